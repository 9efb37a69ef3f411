import { type RefObject, useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';

/** In pixels. */
const NARROWEST_COLUMN = 50;

/**
 * The first columns of a table, as many as fit whole in its frame. The rest are not drawn at all, since a table is
 * slow to lay out and is drawn again at every edit.
 * @param essential This many are kept however narrow the frame. With none, every column is.
 */
export function useFitting<Column extends { readonly heading: string }>(
  frame: RefObject<HTMLElement | null>,
  columns: readonly Column[],
  essential: number | undefined,
): readonly Column[] {
  const headings = columns.map(({ heading }) => heading).join();
  const [count, setCount] = useState(essential);
  useLayoutEffect(() => {
    const [box, table] = [frame.current, frame.current?.querySelector('table')];
    if (!box || !table || essential === undefined) return;
    let [width, request] = [0, 0];
    const shown = (): number => table.rows[0].cells.length;
    const overflows = (): boolean => table.offsetWidth > box.clientWidth + 1;
    const fit = (): void => {
      // More columns are tried only when the frame changes. When it is the figures that grow, the last gives way.
      if (box.offsetWidth !== width) {
        width = box.offsetWidth;
        if (!overflows()) flushSync(() => setCount(Math.ceil(width / NARROWEST_COLUMN)));
      }
      if (!overflows()) return;
      const whole = [...table.rows[0].cells].filter(
        (cell) => cell.offsetLeft + cell.offsetWidth <= box.clientWidth + 1,
      );
      flushSync(() => setCount(Math.max(essential, Math.min(whole.length, shown() - 1))));
    };
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(request);
      request = requestAnimationFrame(fit);
    });
    for (const element of [box, table]) observer.observe(element);
    return () => [observer.disconnect(), cancelAnimationFrame(request)][0];
  }, [frame, headings, essential]);
  return essential === undefined ? columns : columns.slice(0, Math.max(essential, count ?? 0));
}
