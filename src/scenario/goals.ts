import type { Scenario } from './schema/scenario';

/** What the best plan of an answer may be best at. */
export const GOALS = ['soonest', 'cheapest', 'closest', 'recommended'] as const;

export type Goal = (typeof GOALS)[number];

/** The plan that work opens on. A scenario that says nothing of chance opens on the soonest, as it always has. */
export function openingGoal({ satellites, search }: Pick<Scenario, 'satellites' | 'search'>): Goal {
  const weighsChance =
    (search.confidence ?? search.updateHours) !== undefined ||
    satellites.some(({ spacecraft }) => spacecraft?.thrustErrorPercent);
  return weighsChance ? 'recommended' : 'soonest';
}
