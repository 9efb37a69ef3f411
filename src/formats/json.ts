import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../scenario/input-error';

/** Browsers word `JSON.parse` errors differently and some give no place, so a failure is located afresh. */
function firstFault(text: string): string {
  const onError = (
    code: ParseErrorCode,
    _offset: number,
    _length: number,
    line: number,
    column: number,
  ): never => {
    const what = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new InputError(`${what} at line ${line + 1}, column ${column + 1}`);
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch (error) {
    if (error instanceof InputError) return error.message;
  }
  return 'it is cut short, or nested too deeply';
}

/** @throws InputError */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(`It is not valid JSON: ${firstFault(text)}.`);
  }
}
