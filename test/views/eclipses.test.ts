import { expect, it } from 'vitest';
import { firingsOf } from '../../src/manoeuvre/firing-train';
import { FIRST_SCENARIO } from '../../src/scenario/examples';
import { planTrajectories } from '../../src/views/trajectories';
import { solve } from '../support/scenarios';

it('draws an eclipse each revolution, and no firing of a sunlit thruster inside one', () => {
  const { problem, opportunities } = solve(FIRST_SCENARIO);
  for (const { recommended: plan } of opportunities.slice(0, 6)) {
    const { eclipses, revolution } = planTrajectories(problem, plan);
    const spans = Array.from({ length: eclipses.length / 2 }, (_, k) => [
      eclipses[2 * k],
      eclipses[2 * k + 1],
    ]);
    expect(Math.abs(spans.length - (plan.time - problem.start) / revolution)).toBeLessThan(2);
    // A mid-morning orbit at 786 km is in shadow for about 34 minutes.
    for (const [from, to] of spans.slice(1, -1)) expect((to - from) / 60).toBeCloseTo(34, -0.5);
    const dark = firingsOf(plan.burns).filter(({ start, end }) =>
      spans.some(([from, to]) => start < to && end > from),
    );
    expect(dark).toEqual([]);
  }
});
