import { useMemo } from 'react';
import { earthOf } from '../../../manoeuvre/create-model';
import type { Plan } from '../../../search/plan';
import { trackEnd } from '../../../views/track';
import { groundPath } from '../../globe/paths';
import type { Line } from '../../globe/scene';
import { Job, useJob } from '../../jobs/use-job';
import { colourOf } from '../../plan/words';
import { INK } from '../../plots/theme';
import { selectPlan } from '../../state/editor';
import type { Answer } from './answer';
import { hover, plansOf, planTip, useHover } from './choice';

/** The soonest this many opportunities have their last minutes drawn. */
const MOST_CANDIDATES = 40;

const approachesJob = new Job((solver, { answer, plans }: { answer: Answer; plans: Plan[] }) => {
  const satellites = plans.map(({ satellite }) => answer.problem.satellites[satellite]);
  return solver.approaches(
    { ...answer.problem, satellites, targets: [] },
    plans.map((plan, satellite) => ({ ...plan, satellite })),
  );
});

export function useCandidates(answer: Answer | undefined): Line[] {
  const hovered = useHover(({ plan }) => plan);
  const soonest = useMemo(
    () => answer?.result.opportunities.slice(0, MOST_CANDIDATES).map(({ cheapest }) => cheapest) ?? [],
    [answer],
  );
  const extra =
    hovered && !soonest.includes(hovered) && answer && plansOf(answer.result).includes(hovered)
      ? hovered
      : undefined;
  const outcome = useJob(
    approachesJob,
    useMemo(
      () => answer && { answer, plans: extra ? [...soonest, extra] : soonest },
      [answer, soonest, extra],
    ),
  );
  const lines = useMemo(() => {
    if (!outcome?.value) return [];
    const { answer: shown, plans } = outcome.input;
    return outcome.value.map((track, k): Line & { plan: Plan } => {
      const plan = plans[k];
      const id = {
        tip: planTip(plan, shown),
        onClick: () => selectPlan(plan),
        onHover: (over: boolean) => hover(over ? plan : undefined),
      };
      return {
        plan,
        id,
        path: groundPath(track, earthOf(shown.problem.model), track.start, trackEnd(track)),
        colour: colourOf(plan),
        width: 1,
      };
    });
  }, [outcome]);
  return useMemo(
    () => lines.map((line) => (line.plan === hovered ? { ...line, colour: INK.chosen, width: 3.5 } : line)),
    [lines, hovered],
  );
}
