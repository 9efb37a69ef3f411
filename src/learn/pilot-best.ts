import { HOUR } from '../common/units';
import { solveFlyover } from '../planning/flyover/solve';
import type { PilotFlight } from './pilot-flight';
import { type FlightSummary, summarise } from './pilot-review';

/** The planner's cheapest plan on any of the level's passes. It knows the thruster as it really is. */
export function bestSummary(flight: PilotFlight): FlightSummary {
  const { problem, launched, natural } = flight;
  const [{ signedDeltaV, time }] = solveFlyover(problem)
    .opportunities.map(({ cheapest }) => cheapest)
    .filter(({ time }) => natural.some(({ arrival }) => Math.abs(problem.start + arrival - time) < HOUR))
    .sort((a, b) => Math.abs(a.signedDeltaV) - Math.abs(b.signedDeltaV));
  return summarise(flight, launched.course(signedDeltaV), time - problem.start, Math.abs(signedDeltaV));
}
