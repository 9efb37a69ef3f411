import { createReadStream } from 'node:fs';
import { Option } from 'commander';
import { InputError, printable } from '../common/input-error';
import { slicesOf } from '../common/slices';
import { figure } from '../common/words';
import { requireSize } from '../formats/read/syntax/text';
import type { Row } from '../formats/write/csv';

export interface OutputFlags {
  readonly json?: boolean;
  readonly csv?: boolean;
}

export const outputOptions = (): Option[] => [
  new Option('--json', 'print JSON').conflicts('csv'),
  new Option('--csv', 'print the rows as CSV'),
];

const FILE_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder, not a file.',
  EACCES: 'You do not have permission to read it.',
};

async function bytesOf(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === '-'
      ? process.stdin
      : createReadStream(file, { highWaterMark: 2 ** 20 })) {
      requireSize((size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new InputError(FILE_ERRORS[code] ?? `It cannot be read (${code}).`) : error;
  }
  return Buffer.concat(chunks);
}

const nameOf = (file: string): string => (file === '-' ? 'Standard input' : file);

/** Reads a file, or standard input for `-`, and puts its name on any refusal. */
export async function readFile<T>(file: string, read: (bytes: Uint8Array) => T): Promise<T> {
  try {
    return read(await bytesOf(file));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${nameOf(file)}: ${error.message}`) : error;
  }
}

/** Sentences about a file, each with its name in front. */
export function about(file: string, remarks: readonly string[]): string[] {
  return remarks.map((text) => `${nameOf(file)}: ${text}`);
}

export function warn(lines: readonly string[]): void {
  if (lines.length > 0) process.stderr.write(`${lines.map(printable).join('\n')}\n`);
}

/** Lines for a terminal, with nothing in them that it would obey. */
export function printLines(lines: readonly string[]): void {
  process.stdout.write(`${lines.map(printable).join('\n')}\n`);
}

/** As a part of JSON that is set out at some depth. */
export function indented(part: unknown, depth: number): string {
  return JSON.stringify(part, null, 2).replaceAll('\n', `\n${'  '.repeat(depth)}`);
}

/** A list at the top is written item by item: a million plans are longer than any one string can be. */
export function printJson(value: object): void {
  Object.entries(value)
    .filter(([, part]) => part !== undefined)
    .forEach(([key, part], position) => {
      process.stdout.write(`${position ? ',' : '{'}\n  ${JSON.stringify(key)}: `);
      if (!Array.isArray(part) || part.length === 0) return void process.stdout.write(indented(part, 1));
      let lead = '[';
      for (const slice of slicesOf(part, 1000)) {
        process.stdout.write(`${lead}\n    ${slice.map((item) => indented(item, 2)).join(',\n    ')}`);
        lead = ',';
      }
      process.stdout.write('\n  ]');
    });
  process.stdout.write('\n}\n');
}

/** Writes any amount of text, and waits for a slow reader so that it never piles up in memory. */
export async function printAll(pieces: Iterable<string>, encoding: BufferEncoding = 'utf8'): Promise<void> {
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length < 2 ** 16) continue;
    if (!process.stdout.write(text, encoding))
      await new Promise((resolve) => process.stdout.once('drain', resolve));
    text = '';
  }
  process.stdout.write(text, encoding);
}

/** How a table's column is set. One that holds only quantities is set to the right. */
export interface Alignment {
  width: number;
  right: boolean;
}

/** Makes room in the columns for one more row. */
export function fitRow(columns: Alignment[], row: readonly string[]): void {
  row.forEach((cell, k) => {
    const column = (columns[k] ??= { width: 0, right: true });
    column.width = Math.max(column.width, cell.length);
    column.right &&= /^([−-]?\d|$)/.test(cell);
  });
}

export function alignRow(columns: readonly Alignment[], row: readonly string[]): string {
  return columns
    .map(({ width, right }, k) => (right ? row[k].padStart(width) : row[k].padEnd(width)))
    .join('  ')
    .trimEnd();
}

export function tableLines(header: readonly string[], rows: readonly (readonly string[])[]): string[] {
  const columns = header.map(({ length }): Alignment => ({ width: length, right: true }));
  for (const row of rows) fitRow(columns, row);
  if (header.length === 0) for (const column of columns) column.right = false;
  return (header.length > 0 ? [header, ...rows] : rows).map((row) => alignRow(columns, row));
}

/** Rows of data as a table, under headings by key. In a column with fractions, each number gets two places. */
export function rowLines(rows: readonly Row[], headings: Readonly<Record<string, string>>): string[] {
  const columns = Object.keys(headings).map((key) => {
    const places = rows.some((row) => typeof row[key] === 'number' && !Number.isInteger(row[key])) ? 2 : 0;
    return (row: Row): string =>
      typeof row[key] === 'number' ? figure(row[key], places) : String(row[key] ?? '');
  });
  return tableLines(
    Object.values(headings),
    rows.map((row) => columns.map((cell) => cell(row))),
  );
}
