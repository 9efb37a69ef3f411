import * as Plot from '@observablehq/plot';
import { type ReactNode, useMemo } from 'react';
import { Archive } from '../../../api/transport/archive';
import { DAY } from '../../../common/units';
import { distanceText, durationText, speedText } from '../../../common/words';
import { aimOf } from '../../../formats/read/targets/shapes';
import { lessonScenario } from '../../../learn/scenarios';
import { unbeaten } from '../../../planning/flyover/choices';
import type { Scenario } from '../../../scenario/schema/scenario';
import type { Plan } from '../../../search/plan';
import { noonAt } from '../../globe/scene';
import { Job, useJob } from '../../jobs/use-job';
import { FLIGHT_LEGEND, flightOf, swathOf } from '../../plan/plan-scene';
import { type Traced, useTrajectories } from '../../plan/trajectories';
import { colourOf, DIRECTION_LEGEND, manoeuvreText } from '../../plan/words';
import { Chart } from '../../plots/Chart';
import { Figure } from '../../plots/Figure';
import type { LegendItem } from '../../plots/Legend';
import { INK } from '../../plots/theme';
import { problemOf } from '../../state/problem';
import type { Answer } from '../flyover/answer';
import { Altitude } from '../flyover/charts';
import type { ViewProps } from './orbit-steps';
import { type Staged, useStage } from './stage';
import SolutionMap from '../flyover/SolutionMap';

/** The three steps about manoeuvres. */

const FIVE_DAYS = lessonScenario({ days: 5 });
export const TWELVE_DAYS = lessonScenario();
export const TOWN = { ...aimOf(FIVE_DAYS.targets[0]), label: FIVE_DAYS.targets[0].name };

/** Puts a plan's last revolution over the town on the globe. */
function useFlyoverOnStage(traced: Traced | undefined, reading: string | undefined): void {
  useStage(
    useMemo((): Staged => {
      // A moment after the flyover, so that the satellite does not hide the town.
      const flight = traced && flightOf(traced, traced.plan.time + 100);
      const { signedDeltaV = 0, time } = traced?.plan ?? {};
      return {
        scene: {
          time: noonAt(TOWN.longitudeDeg),
          lines: flight?.lines ?? [],
          marks: [{ ...TOWN, colour: INK.target, size: 9, labelBelow: true }, ...(flight?.marks ?? [])],
          areas: traced ? [swathOf(traced)] : [],
          focus: { ...TOWN, range: 3.6e6 },
        },
        legend: FLIGHT_LEGEND,
        reading,
        selection: time === undefined ? undefined : { satellite: 0, target: 0, signedDeltaV, time },
      };
    }, [traced, reading]),
  );
}

const passJob = new Job((solver, signedDeltaV: number) =>
  solver.movedPass(problemOf(FIVE_DAYS), signedDeltaV),
);

export function PhasesView({ value }: ViewProps): ReactNode {
  const traced = useTrajectories(problemOf(FIVE_DAYS), useJob(passJob, value)?.value);
  const outcome =
    traced &&
    (traced.plan.miss <= traced.trajectories.reach
      ? `${TOWN.label} is in the picture!`
      : `The track misses ${TOWN.label} by ${distanceText(traced.plan.miss)}.`);
  useFlyoverOnStage(traced, traced && `${manoeuvreText(traced.plan)}. ${outcome}`);
  return traced && <Altitude traced={traced} />;
}

const answerJob = new Job(async (solver, scenario: Scenario): Promise<Answer & { plans: Plan[] }> => {
  const problem = problemOf(scenario);
  const batch = { problem, satellite: 0, target: 0 };
  const archive = new Archive().with(batch, await solver.solve(batch));
  const result = archive.excerpt;
  return {
    scenario,
    problem,
    result,
    archive,
    complete: true,
    plans: result.opportunities.map(({ cheapest }) => cheapest),
  };
});

const sizeOf = ({ signedDeltaV }: Plan): number => Math.abs(signedDeltaV);
const WAITING_LEGEND: LegendItem[] = [
  ...DIRECTION_LEGEND.slice(0, 2),
  { label: 'Your limit', colour: INK.chosen, shape: 'dashed' },
  { label: 'The soonest within it', colour: INK.chosen, shape: 'ring' },
];

export function WaitingView({ value: limit }: ViewProps): ReactNode {
  const answer = useJob(answerJob, TWELVE_DAYS)?.value;
  const front = unbeaten(answer?.plans ?? [], ({ time }) => time, sizeOf);
  const soonest = front.find((plan) => sizeOf(plan) <= limit);
  const sooner = front.findLast((plan) => sizeOf(plan) > limit);
  const { start, search } = problemOf(TWELVE_DAYS);
  const now = soonest
    ? `Scout is there in ${durationText(soonest.time - start)}, and uses ${speedText(sizeOf(soonest))}.`
    : `That is too little to get there in ${search.duration / DAY} days.`;
  const next = sooner
    ? `Nothing changes until you allow ${speedText(sizeOf(sooner))}.`
    : 'Allowing more gets it there no sooner.';
  useFlyoverOnStage(useTrajectories(answer?.problem, soonest), answer && `${now} ${next}`);
  const options = useMemo(() => {
    const xy = { x: ({ time }: Plan) => (time - start) / DAY, y: sizeOf };
    return {
      x: { label: 'Days until the flyover', domain: [0, search.duration / DAY] },
      y: { label: 'ΔV, m/s', domain: [0, search.maxDeltaV] },
      marks: [
        Plot.ruleY([limit], { stroke: INK.chosen, strokeDasharray: '5 4' }),
        Plot.dot(answer?.plans ?? [], {
          ...xy,
          fill: colourOf,
          r: 4.5,
          fillOpacity: (plan: Plan) => (sizeOf(plan) <= limit ? 1 : 0.3),
        }),
        Plot.dot(soonest ? [soonest] : [], { ...xy, stroke: INK.chosen, r: 10, strokeWidth: 2 }),
      ],
    };
  }, [answer, limit, soonest, start, search]);
  const rows = answer?.plans.map((plan) => [(plan.time - start) / DAY, sizeOf(plan)]) ?? [];
  return (
    <Figure
      title="Every chance, by time and ΔV"
      legend={WAITING_LEGEND}
      table={() => ({ headings: [options.x.label, options.y.label], rows })}
    >
      <Chart label="Each chance of a flyover: the later ones need less ΔV" options={options} />
    </Figure>
  );
}

/** The slider is a day, and the plan is the one that arrives nearest to it. */
export function MapView({ value: day, onValue }: ViewProps): ReactNode {
  const answer = useJob(answerJob, TWELVE_DAYS)?.value;
  const dayOf = ({ time }: Plan): number => (time - problemOf(TWELVE_DAYS).start) / DAY;
  const found = answer?.plans.toSorted((a, b) => Math.abs(dayOf(a) - day) - Math.abs(dayOf(b) - day))[0];
  const side =
    found &&
    (found.signedDeltaV > 0 ? 'above the middle, so Scout climbs' : 'below the middle, so Scout drops');
  useFlyoverOnStage(
    useTrajectories(answer?.problem, found),
    found &&
      `The ringed dot is ${side}. It spends ${speedText(sizeOf(found))} and arrives in ${durationText(dayOf(found) * DAY)}.`,
  );
  return answer && <SolutionMap answer={answer} found={found} onPick={(plan) => onValue(dayOf(plan))} />;
}
