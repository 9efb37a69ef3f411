import { type ReactNode, useEffect, useState } from 'react';
import { redo, undo, useEditor } from '../state/editor';
import { bringInAll } from '../state/imports';

const isTyping = ({ target }: Event): boolean =>
  target instanceof Element && target.matches('textarea, input:not([type=checkbox], [type=range])');

/** What the whole page accepts: dropped files, pasted text, and the keys for undo and redo. */
export function PageInput(): ReactNode {
  const [dragging, setDragging] = useState(false);
  const flying = useEditor(({ scenario }) => scenario.flight !== undefined);
  useEffect(() => {
    const controller = new AbortController();
    const on = <K extends keyof WindowEventMap>(
      type: K,
      listener: (event: WindowEventMap[K]) => void,
    ): void => addEventListener(type, listener, { signal: controller.signal });
    const take = (event: Event, data: DataTransfer | null): void => {
      const inputs = data?.files.length
        ? [...data.files]
        : isTyping(event)
          ? []
          : [data?.getData('text/plain') ?? ''].filter((text) => text.trim());
      if (inputs.length === 0) return;
      event.preventDefault();
      void bringInAll(inputs);
    };
    on('dragover', (event) => {
      event.preventDefault();
      setDragging(event.dataTransfer?.types.includes('Files') ?? false);
    });
    on('dragleave', ({ relatedTarget }) => relatedTarget === null && setDragging(false));
    on('drop', (event) => {
      setDragging(false);
      take(event, event.dataTransfer);
    });
    on('paste', (event) => take(event, event.clipboardData));
    on('keydown', (event) => {
      const key = event.key?.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || isTyping(event) || (key !== 'z' && key !== 'y')) return;
      event.preventDefault();
      (key === 'y' || event.shiftKey ? redo : undo)();
    });
    return () => controller.abort();
  }, []);
  const wanted = flying ? 'a newer orbit, to update the flight' : 'orbits, targets or a scenario';
  return dragging && <div className="drop-zone">Drop {wanted}</div>;
}
