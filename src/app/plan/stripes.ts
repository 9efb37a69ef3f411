import { LIMITS } from '../../common/limits';
import { firingCount, firingsOf } from '../../manoeuvre/firing-train';
import { ACTIVITIES, phasesOf, type PlanPhase } from '../../search/phases';
import type { Plan } from '../../search/plan';
import { epilogueOf } from '../../views/epilogue';
import type { Span, Stripe } from '../globe/Playback';
import type { Traced } from './trajectories';

type Burning = Pick<Plan, 'burns' | 'time'>;

const expanded = new WeakMap<Burning['burns'], Burning['burns']>();

/** As `phasesOf`, but each firing is a phase and each rest a coast. Too many firings to list stay as whole burns. */
export function firingPhasesOf({ burns, time }: Burning, start: number, epilogue = 0): PlanPhase[] {
  const firings = expanded.get(burns) ?? (firingCount(burns) <= LIMITS.firings ? firingsOf(burns) : burns);
  expanded.set(burns, firings);
  return phasesOf({ burns: firings, time }, start, epilogue);
}

/** A plan on the time bar, firing by firing. */
export function stripesOf(plan: Burning, start: number, epilogue = 0): Stripe[] {
  const count = firingCount(plan.burns);
  let fired = 0;
  return firingPhasesOf(plan, start, epilogue).map((phase): Stripe => {
    const { label, colour } = ACTIVITIES[phase.activity];
    if (count === plan.burns.length || count > LIMITS.firings) return { ...phase, label, colour };
    if (phase.activity === 'raise' || phase.activity === 'lower')
      return { ...phase, colour, label: `Firing ${++fired} of ${count}` };
    const burn = plan.burns.find(({ start: from, end }) => from < phase.start && phase.start < end - 0.01);
    if (!burn) return { ...phase, label, colour };
    return {
      ...phase,
      label: 'Resting',
      colour: `${ACTIVITIES[burn.acceleration > 0 ? 'raise' : 'lower'].colour}40`,
    };
  });
}

/** What the time bar shows of one plan, which runs on past the flyover if the burn back comes after it. */
export function timelineOf({ plan, problem, trajectories }: Traced): {
  span: Span;
  stripes: Stripe[];
  eclipses: Float64Array;
} {
  const stripes = stripesOf(plan, problem.start, epilogueOf(plan));
  return {
    span: { start: problem.start, end: stripes[stripes.length - 1].end, climax: plan.time },
    stripes,
    eclipses: trajectories.eclipses,
  };
}
