import { type RefObject, useLayoutEffect, useRef, useState } from 'react';
import { KIOSK } from '../state/address';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export function useSize(): [RefObject<HTMLDivElement | null>, Size] {
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) }),
    );
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  return [box, size];
}

/** A cleared context that draws in CSS pixels, sharp on any screen. */
export function freshContext(
  canvas: HTMLCanvasElement,
  { width, height }: Size,
  // A kiosk magnifies its plots. Elsewhere, measuring would only force the page to be laid out early.
  ratio = devicePixelRatio * (KIOSK ? Math.max(1, canvas.getBoundingClientRect().width / width) : 1),
): CanvasRenderingContext2D {
  [canvas.width, canvas.height] = [width * ratio, height * ratio];
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.scale(ratio, ratio);
  return context;
}
