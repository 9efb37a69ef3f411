import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createModel } from '../../src/manoeuvre/create-model';
import { cases, RUNS } from '../support/cases';
import { scan } from '../support/scan';
import { solve } from '../support/scenarios';

const WEEK = 7 * 86400;

it('counts the passes in the week after a manoeuvre as a plain scan does', () => {
  let counted = 0;
  fc.assert(
    fc.property(cases, (scenario) => {
      const { problem, opportunities } = solve(scenario);
      const model = createModel(problem, problem.satellites[0]);
      for (const { closest: plan } of opportunities.slice(0, 3)) {
        const [course, arrival] = [model.course(plan.signedDeltaV), plan.time - problem.start];
        const end = Math.min(arrival + WEEK, model.lifetime);
        // An orbit that is coming down has no flyovers to speak of.
        if (course.meanRadiusAt(end, arrival) < model.earth.radius + 200_000) continue;
        const after = {
          model,
          earliestArrival: arrival + 1800,
          groundAt: (time, _, out) => course.groundAt(time, Math.min(time, arrival), out),
        };
        expect(plan.passesWeekAfter).toBe(
          scan(after, problem.targets[0], problem.search.sensor.halfSwath, end).length,
        );
        counted += plan.passesWeekAfter;
      }
    }),
    { numRuns: RUNS, seed: 7, endOnFailure: true },
  );
  expect(counted).toBeGreaterThan(10 * RUNS);
});
