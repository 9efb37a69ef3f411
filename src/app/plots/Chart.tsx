import { type Plot, plot, type PlotOptions } from '@observablehq/plot';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { INK } from './theme';
import { freshContext, useSize } from './use-size';

/** Dots by the thousand, each an x, a y and a colour. They are painted on a canvas, where SVG would be slow. */
export type Cloud = readonly (readonly [number, number, string])[];

interface Props<Datum> {
  readonly cloud?: Cloud;
  readonly label: string;
  /** Memoised, or the chart is rebuilt on every render. */
  readonly options: PlotOptions;
  /** A point to ring, in the data's units. Moving it does not rebuild the chart. */
  readonly marker?: readonly [number, number];
  /** Told what the chart's pointer mark is on. */
  readonly onHover?: (datum: Datum | undefined) => void;
  readonly onPick?: (datum: Datum) => void;
}

export const TIP = { fill: INK.panel, stroke: INK.line, fontSize: 11.5 };

export function Chart<Datum>({ label, options, cloud, marker, onHover, onPick }: Props<Datum>): ReactNode {
  const [box, { width, height }] = useSize();
  const [drawn, setDrawn] = useState<Plot>();
  const hovered = useEffectEvent((datum?: Datum) => onHover?.(datum));
  const picked = useEffectEvent((datum?: Datum) => datum && onPick?.(datum));
  useEffect(() => {
    if (width === 0 || height === 0) return;
    const chart = plot({
      ...{ width, height, marginLeft: 60, marginRight: 18, marginTop: 12, marginBottom: 38 },
      style: { color: INK.dim, fontSize: '11px', fontFamily: '"Inter Variable", system-ui, sans-serif' },
      ...options,
      x: { labelAnchor: 'center', labelArrow: 'none', labelOffset: 33, ...options.x },
      y: { grid: true, labelAnchor: 'center', labelArrow: 'none', ...options.y },
    });
    // The box is the image. Plot labels each group of marks too, which a group with no role may not have.
    chart.setAttribute('aria-hidden', 'true');
    chart.addEventListener('input', () => hovered(chart.value ?? undefined));
    chart.addEventListener('click', () => picked(chart.value ?? undefined));
    // Plot would otherwise pin its tip on a click, and stop following the pointer.
    chart.addEventListener('pointerdown', (event) => event.stopImmediatePropagation(), true);
    box.current?.append(chart);
    setDrawn(chart);
    return () => chart.remove();
  }, [box, options, width, height]);
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const [x, y] = [drawn?.scale('x'), drawn?.scale('y')];
    if (!canvas.current || !cloud || !x || !y) return;
    const context = freshContext(canvas.current, { width, height });
    for (const [across, up, colour] of cloud) {
      context.fillStyle = colour;
      context.fillRect(x.apply(across) - 1.5, y.apply(up) - 1.5, 3, 3);
    }
  }, [cloud, drawn, width, height]);
  return (
    <div className="fill" ref={box} role="img" aria-label={label}>
      {cloud && <canvas ref={canvas} className="fill" />}
      {marker && drawn && (
        <span
          className="chart-marker"
          style={{ left: drawn.scale('x')?.apply(marker[0]), top: drawn.scale('y')?.apply(marker[1]) }}
        />
      )}
    </div>
  );
}
