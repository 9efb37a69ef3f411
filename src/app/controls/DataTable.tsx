import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { useFitting } from './fitting';
import { GLOSSARY } from './glossary';
import { usePaging } from './parts';

export interface Column<Row> {
  readonly heading: string;
  readonly unit?: string;
  /** The glossary's name for it, if not its heading. */
  readonly term?: string;
  /** What it sorts by. Text is set to the left, and numbers to the right. */
  readonly value: (row: Row) => number | string;
  readonly cell?: (row: Row) => ReactNode;
}

export interface Order {
  readonly heading: string;
  readonly sign: 1 | -1;
}

interface Props<Row> {
  readonly label: string;
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
  /** Given, this many columns are always shown, and of the rest only those that fit whole. */
  readonly essential?: number;
  /** Given, the order is kept by the caller, whose rows may depend on it. */
  readonly ordering?: readonly [Order | undefined, (order: Order) => void];
  readonly selected?: Row;
  readonly marked?: Row;
  readonly onSelect?: (row: Row) => void;
  readonly onHover?: (row: Row | undefined) => void;
}

const collator = new Intl.Collator('en', { numeric: true });
const PAGE = 30;

export function comparing<Row>(
  columns: readonly Column<Row>[],
  order: Order | undefined,
): ((a: Row, b: Row) => number) | undefined {
  const value = columns.find(({ heading }) => heading === order?.heading)?.value;
  if (!value || !order) return undefined;
  const compare = (a: number | string, b: number | string): number =>
    typeof a === 'string' ? collator.compare(a, String(b)) : a - Number(b);
  return (a, b) => order.sign * compare(value(a), value(b));
}

/** Only the table scrolls: `scrollIntoView` would move a phone's whole page. */
function scrollToChosen(box: HTMLElement): void {
  const row = box.querySelector<HTMLElement>('[aria-current]');
  if (!row) return;
  const highest = row.offsetTop - (box.querySelector('thead')?.offsetHeight ?? 0);
  box.scrollTop = Math.min(
    highest,
    Math.max(box.scrollTop, row.offsetTop + row.offsetHeight - box.clientHeight),
  );
}

/** A sortable table. If rows can be chosen, the arrow keys move the choice. */
export function DataTable<Row>({
  label,
  columns: allColumns,
  rows,
  essential,
  ordering,
  selected,
  marked,
  onSelect,
  onHover,
}: Props<Row>): ReactNode {
  const own = useState<Order>();
  const [order, setOrder] = ordering ?? own;
  const sorted = useMemo(() => {
    const compare = comparing(allColumns, order);
    return compare ? rows.toSorted(compare) : rows;
  }, [allColumns, rows, order]);
  const { shown, more } = usePaging(rows.length, PAGE);
  const position = selected === undefined ? -1 : sorted.indexOf(selected);
  const visible = position < shown ? sorted.slice(0, shown) : [...sorted.slice(0, shown), sorted[position]];

  const frame = useRef<HTMLDivElement>(null);
  const columns = useFitting(frame, allColumns, essential);
  useEffect(() => {
    // In the next frame, which has to lay the table out anyway.
    const request = requestAnimationFrame(() => frame.current && scrollToChosen(frame.current));
    return () => cancelAnimationFrame(request);
  }, [selected]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const next = { ArrowDown: position + 1, ArrowUp: position - 1, Home: 0, End: sorted.length - 1 }[
      event.key
    ];
    if (!onSelect || next === undefined) return;
    event.preventDefault();
    if (next in sorted) onSelect(sorted[next]);
  };
  const side = ({ value }: Column<Row>): string | undefined =>
    rows.length > 0 && typeof value(rows[0]) === 'string' ? 'text' : undefined;

  return (
    <div
      className="table-frame"
      ref={frame}
      tabIndex={0}
      role="group"
      aria-label={onSelect ? `${label}. Arrow keys choose a row.` : label}
      onKeyDown={onKeyDown}
    >
      <table aria-label={label} className={onSelect && 'choosable'} onMouseLeave={() => onHover?.(undefined)}>
        <thead>
          <tr>
            {columns.map((column) => {
              const { heading, unit, term = heading } = column;
              const sign = order?.heading === heading ? order.sign : 0;
              return (
                <th
                  key={heading}
                  className={side(column)}
                  aria-sort={sign === 0 ? undefined : sign > 0 ? 'ascending' : 'descending'}
                >
                  <button
                    type="button"
                    title={GLOSSARY[term]}
                    onClick={() => setOrder({ heading, sign: sign > 0 ? -1 : 1 })}
                  >
                    {heading} {unit && <span className="unit">{unit}</span>}
                  </button>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {visible.map((row, k) => (
            <tr
              key={k}
              aria-current={row === selected || undefined}
              className={row === marked ? 'marked' : undefined}
              onClick={() => onSelect?.(row)}
              onMouseEnter={() => onHover?.(row)}
            >
              {columns.map((column) => (
                <td key={column.heading} className={side(column)}>
                  {(column.cell ?? column.value)(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </div>
  );
}
