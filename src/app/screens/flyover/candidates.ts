import { useMemo } from 'react';
import { KM } from '../../../common/units';
import { distanceText, speedText } from '../../../common/words';
import { leadsWithChance } from '../../../formats/write/headline';
import { earthOf } from '../../../manoeuvre/model';
import type { Opportunity, Plan } from '../../../search/plan';
import type { Problem } from '../../../search/problem';
import type { Pass } from '../../../views/fan';
import { type Track, trackEnd } from '../../../views/track';
import { fixAt, groundPath } from '../../globe/paths';
import type { Line, Mark, Path, Scene } from '../../globe/scene';
import { renderer } from '../../globe/webgl';
import { Job, useJob } from '../../jobs/use-job';
import { colourOf, manoeuvreText } from '../../plan/words';
import { INK } from '../../plots/theme';
import { selectPlan } from '../../state/editor';
import type { Answer } from './answer';
import { hover, planTip, useHover } from './choice';
import type { Handle } from './slide';

type Drawn = Pick<Scene, 'lines' | 'marks'>;

/** The soonest this many opportunities are marked. */
const MOST_CANDIDATES = 40;
const GROUND_SPEED = 7 * KM;
/** In pixels: how far along its track each label is from the last, and how wide a fan must be to have labels. */
const LABELS = { stagger: 19, narrowestFan: 60 };

function pathOf(track: Track, { model }: Problem): Path {
  return groundPath(track, earthOf(model), track.start, trackEnd(track));
}

/** From white, for no thrust, to the full colour of raising or lowering. */
function tintOf(pass: Pass, most: number): string {
  const share = Math.abs(pass.signedDeltaV) / most || 0;
  const [from, to] = [INK.text, colourOf(pass)].map((css) =>
    (css.match(/\w\w/g) ?? []).map((pair) => parseInt(pair, 16)),
  );
  return `rgb(${from.map((part, k) => Math.round(part + share * (to[k] - part)))})`;
}

/** The chosen opportunity's pass at round values of ΔV. Labels step along the tracks, so that none hides the next. */
function useFan(handle: Handle | undefined, metresPerPixel: number): Drawn {
  const { fan, problem, astray, slideTo } = handle ?? {};
  return useMemo(() => {
    if (!fan || !problem) return { lines: [], marks: [] };
    const most = Math.max(...fan.passes.map(({ signedDeltaV }) => Math.abs(signedDeltaV)));
    const labelled = Math.max(...fan.passes.map(({ miss }) => miss)) > LABELS.narrowestFan * metresPerPixel;
    const idOf = (pass: Pass): Line['id'] => ({
      tip: `${manoeuvreText(pass)}\nMiss ${distanceText(pass.miss)}`,
      onClick: () => slideTo?.(pass.signedDeltaV),
    });
    // From afar the tracks would run together, and the outermost say enough.
    const drawn = fan.passes.filter((_, k) => labelled || k === 0 || k === fan.passes.length - 1);
    const lines = drawn.map((pass): Line => ({
      path: pathOf(pass.track, problem),
      colour: tintOf(pass, most),
      width: 1.5,
      dashed: pass.signedDeltaV === 0,
      id: labelled ? idOf(pass) : undefined,
    }));
    const marks = (labelled ? fan.passes : []).map((pass, k): Mark => {
      const along = ((k + 2) * LABELS.stagger * metresPerPixel) / GROUND_SPEED;
      return {
        ...fixAt(pass.track, earthOf(problem.model), pass.time - along),
        height: 0,
        colour: tintOf(pass, most),
        size: 4,
        label:
          pass.signedDeltaV === 0 ? 'No thrust' : speedText(Math.abs(pass.signedDeltaV)).replace('.0 ', ' '),
        id: idOf(pass),
      };
    });
    if (astray) lines.push({ path: pathOf(astray.track, problem), colour: INK.chosen, width: 3 });
    return { lines, marks };
  }, [fan, problem, astray, slideTo, metresPerPixel]);
}

const shiftsJob = new Job((solver, { answer, plans }: { answer: Answer; plans: Plan[] }) => {
  const { satellites, targets } = answer.problem;
  return solver.shifts(
    {
      ...answer.problem,
      satellites: plans.map(({ satellite }) => satellites[satellite]),
      targets: plans.map(({ target }) => targets[target]),
    },
    plans.map((plan, k) => ({ ...plan, satellite: k, target: k })),
  );
});

const plansIn = ({ cheapest, closest, recommended }: Opportunity): Plan[] => [cheapest, closest, recommended];

/**
 * Every other opportunity, marked where its revolution would pass without thrust: their plans' own tracks all run
 * through the swath, and could not be told apart. The one under the pointer shows where thrust would take it.
 */
function useOthers(answer: Answer | undefined, chosen: Opportunity | undefined): Drawn {
  const hovered = useHover(({ plan }) => plan);
  const soonest = useMemo(() => {
    const kind = answer && leadsWithChance(answer.problem) ? 'recommended' : 'cheapest';
    return answer?.result.opportunities.slice(0, MOST_CANDIDATES).map((each) => each[kind]) ?? [];
  }, [answer]);
  const extra =
    hovered &&
    !soonest.includes(hovered) &&
    answer?.problem.satellites[hovered.satellite] &&
    answer.problem.targets[hovered.target]
      ? hovered
      : undefined;
  const outcome = useJob(
    shiftsJob,
    useMemo(
      () =>
        answer && renderer() !== 'none'
          ? { answer, plans: extra ? [...soonest, extra] : soonest }
          : undefined,
      [answer, soonest, extra],
    ),
  );
  const others = useMemo(() => {
    if (!outcome?.value) return [];
    const { answer: shown, plans } = outcome.input;
    const earth = earthOf(shown.problem.model);
    return outcome.value.map(({ planned, natural }, k) => {
      const plan = plans[k];
      const { track, time } = natural ?? planned;
      const without =
        natural && plan.signedDeltaV !== 0
          ? `\nWithout thrust it passes here, ${distanceText(natural.miss)} off`
          : '';
      const id = {
        tip: planTip(plan, shown) + without,
        onClick: () => selectPlan(plan),
        onHover: (over: boolean) => hover(over ? plan : undefined),
      };
      return {
        plan,
        planned: { path: pathOf(planned.track, shown.problem), colour: INK.chosen, width: 3.5 },
        natural: { path: pathOf(track, shown.problem), colour: colourOf(plan), width: 1.5, dashed: true },
        mark: { ...fixAt(track, earth, time), height: 0, colour: colourOf(plan), size: 5, id },
      };
    });
  }, [outcome]);
  return useMemo(() => {
    const shown = others.filter(({ plan }) => !chosen || !plansIn(chosen).includes(plan));
    const lit = others.filter(({ plan }) => plan === hovered);
    return {
      lines: lit.flatMap(({ natural, planned }) => [natural, planned]),
      marks: shown.map(({ plan, mark }) =>
        plan === hovered ? { ...mark, colour: INK.chosen, size: 8 } : mark,
      ),
    };
  }, [others, chosen, hovered]);
}

/** What the globe shows of the choice: the chosen opportunity's fan, and the other opportunities. */
export function useCandidates(
  answer: Answer | undefined,
  handle: Handle | undefined,
  metresPerPixel: number,
): Drawn {
  const fan = useFan(handle, metresPerPixel);
  const others = useOthers(answer, handle?.opportunity);
  return useMemo(
    () => ({ lines: [...others.lines, ...fan.lines], marks: [...others.marks, ...fan.marks] }),
    [fan, others],
  );
}
