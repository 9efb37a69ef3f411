import { type MouseEvent, type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Plan } from '../../../search/plan';
import { wholeView } from '../../../views/surface-view';
import { dateText, distanceText } from '../../../common/words';
import { IconButton } from '../../controls/Icon';
import { Figure } from '../../plots/Figure';
import type { LegendItem } from '../../plots/Legend';
import { INK } from '../../plots/theme';
import { freshContext, useSize } from '../../plots/use-size';
import type { Answer } from './answer';
import { DIRECTION_LEGEND, manoeuvreText } from '../../plan/words';
import { hover, plansOf, planTip, useHover } from './choice';
import { MapHandle } from './DeltaVHandle';
import { drawField, drawRing, SWATH_COLOUR, terrainOf } from './draw-map';
import { DAYLIGHT, drawMargins, layOut } from './map-axes';
import { useZoom } from './map-zoom';
import type { Handle } from './slide';
import { detailOf, missTitle, pairOf, surfaceTable, useSurfaces, viewAround } from './surface-view';

const legendOf = (close: boolean): LegendItem[] => [
  ...DIRECTION_LEGEND,
  close
    ? { label: "Swath's edge", colour: SWATH_COLOUR, shape: 'line' }
    : { label: 'In swath and limits', colour: SWATH_COLOUR, shape: 'area' },
  ...(close ? [{ label: 'Closest', colour: INK.text, shape: 'ring' } as const] : []),
  { label: 'Chosen', colour: INK.chosen, shape: 'ring' },
  { label: 'Cannot be flown', colour: INK.dim, shape: 'hatch' },
  { label: 'Day', colour: DAYLIGHT.day, shape: 'line' },
  { label: 'Night', colour: DAYLIGHT.night, shape: 'line' },
];

const PICK_PIXELS = 18;

interface Props {
  readonly answer: Answer;
  readonly found?: Plan;
  readonly handle?: Handle;
  readonly onPick: (plan: Plan) => void;
}

export default function SolutionMap({ answer, found, handle, onPick }: Props): ReactNode {
  const { problem, archive } = answer;
  const [box, size] = useSize();
  const [base, overlay] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  const [tip, setTip] = useState<{ text: string; x: number; y: number }>();
  const hovered = useHover(({ plan }) => plan);
  const whole = wholeView(problem);
  const { view, zoomed, glideTo, zoomBy } = useZoom(overlay, size, whole);
  const weight = detailOf(view);
  const layout = useMemo(() => layOut(size, view, problem.start), [size, view, problem]);
  const { satellite, target } = pairOf(answer, found);
  const { surfaces, busy } = useSurfaces(answer, { satellite, target }, view);
  const surface = (weight > 0.5 ? surfaces?.detail : undefined) ?? surfaces?.chances ?? surfaces?.detail;
  const terrain = useMemo(() => terrainOf(surfaces ?? {}), [surfaces]);
  const mine = useMemo(() => {
    const result = archive.pair(satellite, target);
    return { families: result.opportunities, grid: result.solutions, plans: plansOf(result) };
  }, [archive, satellite, target]);

  useLayoutEffect(() => {
    if (!base.current || size.width === 0) return;
    const context = freshContext(base.current, size);
    drawField(context, layout, terrain, weight, mine);
    drawMargins(context, layout, problem.targets[target], missTitle(problem, target), weight < 0.5);
  }, [base, size, layout, terrain, weight, mine, problem, target]);
  useLayoutEffect(() => {
    if (!overlay.current || size.width === 0) return;
    const context = freshContext(overlay.current, size);
    if (hovered?.satellite === satellite && hovered.target === target)
      drawRing(context, layout, hovered, INK.text);
    if (found) drawRing(context, layout, found, INK.chosen);
  }, [overlay, size, layout, satellite, target, hovered, found]);

  const planAt = ({ nativeEvent: { offsetX, offsetY } }: MouseEvent): Plan | undefined => {
    const gap = (plan: Plan): number =>
      Math.hypot(layout.x(plan.time) - offsetX, layout.y(plan.signedDeltaV) - offsetY);
    return mine.plans.reduce<Plan | undefined>(
      (best, plan) => (gap(plan) < (best ? gap(best) : PICK_PIXELS) ? plan : best),
      undefined,
    );
  };
  const groundText = (x: number, y: number): string | undefined => {
    const { frame } = layout;
    if (!surface || x < frame.left || x >= frame.right || y < frame.top || y > frame.bottom) return undefined;
    const { from, to, lowestSignedDeltaV, highestSignedDeltaV } = surface.view;
    const column = Math.floor((surface.columns * (layout.x.invert(x) - problem.start - from)) / (to - from));
    const row = Math.round(
      ((surface.rows - 1) * (layout.y.invert(y) - lowestSignedDeltaV)) /
        (highestSignedDeltaV - lowestSignedDeltaV),
    );
    if (column < 0 || column >= surface.columns || row < 0 || row >= surface.rows) return undefined;
    const miss = surface.miss[row * surface.columns + column];
    const edge = (k: number): string =>
      dateText(problem.start + from + ((to - from) * k) / surface.columns).slice(5, 16);
    const when =
      surface === surfaces?.chances
        ? `${edge(column)} to ${edge(column + 1)}`
        : dateText(layout.x.invert(x)).slice(0, 16);
    const verdict = Number.isNaN(miss)
      ? 'Cannot be flown'
      : `${surface === surfaces?.chances ? 'Nearest pass' : 'Miss'} ${miss >= surface.ceiling - 1 ? 'over ' : ''}${distanceText(miss)}`;
    return `${manoeuvreText({ signedDeltaV: layout.y.invert(y) })}\n${when} UTC\n${verdict}`;
  };
  const onMouseMove = (event: MouseEvent): void => {
    const [plan, { offsetX: x, offsetY: y }] = [planAt(event), event.nativeEvent];
    const text = plan ? planTip(plan, answer) : groundText(x, y);
    hover(plan);
    setTip(text ? { text, x, y } : undefined);
  };
  const inView = found && found.time - problem.start >= view.from && found.time - problem.start <= view.to;
  const centre = inView
    ? [layout.x(found.time), layout.y(found.signedDeltaV)]
    : [size.width / 2, size.height / 2];
  const tools = (
    <>
      {zoomed ? (
        <button type="button" className="quiet" onClick={() => glideTo()}>
          Show all
        </button>
      ) : (
        found && (
          <button type="button" className="quiet" onClick={() => glideTo(viewAround(problem, found))}>
            Zoom to plan
          </button>
        )
      )}
      <IconButton icon="plus" label="Zoom the map in" onClick={() => zoomBy(3, centre)} />
      <IconButton
        icon="minus"
        label="Zoom the map out"
        disabled={!zoomed}
        onClick={() => zoomBy(1 / 3, centre)}
      />
    </>
  );
  const subject =
    satellite < problem.satellites.length
      ? `: ${problem.satellites[satellite].name} over ${problem.targets[target].name}`
      : '';
  return (
    <Figure
      title={`Solution map${subject}`}
      legend={legendOf(weight > 0.5)}
      tools={tools}
      table={() => surfaceTable(surface)}
    >
      <div className="fill" ref={box} aria-busy={busy}>
        <canvas ref={base} className="fill" />
        <canvas
          ref={overlay}
          className="fill map-overlay"
          role="img"
          aria-label="Miss distance over arrival time and ΔV, with every plan marked. The table of plans lists the same."
          style={{ cursor: hovered ? 'pointer' : undefined }}
          onMouseMove={onMouseMove}
          onMouseLeave={() => [hover(undefined), setTip(undefined)]}
          onClick={(event) => [planAt(event)].forEach((plan) => plan && onPick(plan))}
        />
        {handle && found && size.width > 0 && <MapHandle handle={handle} found={found} layout={layout} />}
        {tip && (
          <div
            className={tip.x > size.width - 200 ? 'tip flipped' : 'tip'}
            style={{ left: tip.x, top: Math.min(tip.y, size.height - 76) }}
          >
            {tip.text}
          </div>
        )}
      </div>
    </Figure>
  );
}
