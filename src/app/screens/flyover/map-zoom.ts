import { select as selectNode } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import { type RefObject, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import type { SurfaceView } from '../../../views/surface-view';
import { prefersStillness } from '../../globe/webgl';
import type { Size } from '../../plots/use-size';
import { layOut } from './map-axes';
import { between, within } from './surface-view';

const SHORTEST_SPAN = 120;
/** A flyover is a ten-thousandth of the time axis but a tenth of the ΔV axis, so ΔV zooms by this power of time's zoom. */
const DELTA_V_ZOOM = 0.25;
const GLIDE_MS = 700;

interface Zoom {
  readonly view: SurfaceView;
  readonly zoomed: boolean;
  /** With no view, to the whole. */
  readonly glideTo: (view?: SurfaceView) => void;
  /** Magnifies about a pixel. */
  readonly zoomBy: (factor: number, at: number[]) => void;
}

/** The part of the solution map that is on show, as the wheel, fingers and buttons move it. */
export function useZoom(canvas: RefObject<HTMLCanvasElement | null>, size: Size, whole: SurfaceView): Zoom {
  const [part, setPart] = useState<SurfaceView>();
  const [glide, setGlide] = useState<{ from: SurfaceView; share: number }>();
  const frame = useRef(0);
  useEffect(() => () => cancelAnimationFrame(frame.current), []);
  const goal = useMemo(() => (part ? within(part, whole) : whole), [part, whole]);
  const view = useMemo(() => (glide ? between(glide.from, goal, glide.share) : goal), [glide, goal]);

  const glideTo = (next?: SurfaceView): void => {
    cancelAnimationFrame(frame.current);
    setPart(next);
    const began = performance.now();
    const step = (): void => {
      const time = prefersStillness() ? 1 : (performance.now() - began) / GLIDE_MS;
      setGlide(time < 1 ? { from: view, share: time * time * (3 - 2 * time) } : undefined);
      if (time < 1) frame.current = requestAnimationFrame(step);
    };
    step();
  };

  const moved = (
    old: SurfaceView | undefined,
    factor: number,
    [atX, atY]: number[],
    [byX, byY] = [0, 0],
  ): SurfaceView | undefined => {
    const before = within(old ?? whole, whole);
    const { x, y } = layOut(size, before, 0);
    const allowed = Math.min(factor, (before.to - before.from) / SHORTEST_SPAN);
    const [from, to] = x.range().map((pixel) => x.invert(atX + (pixel - byX - atX) / allowed));
    const [lowestSignedDeltaV, highestSignedDeltaV] = y
      .range()
      .map((pixel) => y.invert(atY + (pixel - byY - atY) / allowed ** DELTA_V_ZOOM));
    return factor < 1 && to - from >= whole.to
      ? undefined
      : { from, to, lowestSignedDeltaV, highestSignedDeltaV };
  };
  const onGesture = useEffectEvent((factor: number, at: number[], by?: [number, number]) =>
    setPart((old) => moved(old, factor, at, by)),
  );
  useEffect(() => {
    let last = zoomIdentity;
    const gestures = zoom<HTMLCanvasElement, unknown>()
      .clickDistance(4)
      // On a phone one finger scrolls the page, and two move the map.
      .filter((event) =>
        event.type === 'touchstart' ? event.touches.length > 1 : !event.button && event.type !== 'dblclick',
      )
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
        const factor = transform.k / last.k;
        const shift = [transform.x - factor * last.x, transform.y - factor * last.y];
        if (Math.abs(factor - 1) < 1e-3) onGesture(1, [0, 0], [shift[0], shift[1]]);
        else
          onGesture(
            factor,
            shift.map((each) => each / (1 - factor)),
          );
        last = transform;
      });
    if (canvas.current) selectNode(canvas.current).call(gestures);
  }, [canvas]);

  return {
    view,
    zoomed: part !== undefined,
    glideTo,
    zoomBy: (factor, at) => glideTo(moved(part, factor, at)),
  };
}
