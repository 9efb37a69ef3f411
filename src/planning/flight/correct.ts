import { WGS84 } from '../../astro/earth';
import type { Instant } from '../../astro/time';
import { sum } from '../../common/maths';
import { DAY, MINUTE } from '../../common/units';
import { deltaVOfFirings, type Firing, firingsBetween, firingsOf } from '../../manoeuvre/firing-train';
import { type Ending, revolutionOf } from '../../manoeuvre/model';
import type { CommandedCourse } from '../../manoeuvre/precise/commanded-course';
import type { PreciseModel } from '../../manoeuvre/precise/model';
import { accessTo } from '../../search/access-to';
import type { Encounter } from '../../search/encounter';
import type { Family } from '../../search/join';
import { type Plan, toPlan } from '../../search/plan';
import { recommend } from '../../search/recommend';
import { encounterWhere, restrict, type Stretch } from '../../search/stretch';
import { aimedArrival, commandedFirings, type Flight, flownFirings } from './flight';
import type { Forecast, Prediction } from './forecast';

/** In seconds: a pass this near the committed time is the same pass. */
const SAME_PASS = 1500;
/** A correction aims this many times as far inside the swath as it must, so that the next update can leave it alone. */
export const SPARE_ROOM = 1.25;

/** The moment from which firings can be changed, and the satellite then. */
export interface Handover {
  readonly from: Instant;
  readonly model: PreciseModel;
}

/** @param soonest No firing is changed before this. One that is under way on a real thruster is left to finish. */
export function handoverAt(forecast: Forecast, course: CommandedCourse, soonest: Instant): Handover {
  const { flight, epoch } = forecast;
  const { limits } = forecast.model.options.spacecraft;
  const last = commandedFirings(flight).findLast(({ start }) => start < soonest);
  const rests = limits && (limits.maxBurn < Infinity || limits.minGap > 0 || limits.dutyCycle < 1);
  const from = rests && last && last.end - last.start < DAY / 4 ? Math.max(soonest, last.end) : soonest;
  const model = course.resume(from - epoch, 'return');
  // The allowances cover the change of period that the rest of the flight may make.
  const forDuty = rests && limits.dutyCycle < 1 ? revolutionOf(course) * (1.02 - 0.98 * limits.dutyCycle) : 0;
  const delay =
    rests && last ? Math.max(0, Math.min(last.end, from) + Math.max(limits.minGap + 1, forDuty) - from) : 0;
  const duration = Math.max(DAY, aimedArrival(flight) - from);
  const envelope = { duration, deltaV: deltaVOfFirings(flight.firings) * 1.5 + 5 };
  return { from, model: model.with({ delay, envelope, owed: forecast.owedAfter(course, from) }) };
}

/** The most ΔV that a flight may deliver in all: the search's limit, or a margin over a plan that was near it. */
function allowanceOf({ problem, firings, updates }: Flight): number {
  const untilNewPass = updates.slice(0, updates.findLastIndex(({ arrival }) => arrival !== undefined) + 1);
  const planned = commandedFirings({ firings, updates: untilNewPass });
  return Math.max(problem.search.maxDeltaV, 1.25 * deltaVOfFirings(planned) + 1);
}

/**
 * New firings from a handover that bring the same pass as little as they must towards the target.
 * One burn is made at once, and another makes up what is owed to the intended orbit.
 *
 * @param ending When that other burn comes.
 * @param wanted How far inside the swath to be. If that is out of reach, it is as far inside as it can be.
 */
export function retarget(
  forecast: Forecast,
  { from, model }: Handover,
  ending: Ending,
  now: Prediction,
  wanted: number,
): Firing[] | undefined {
  const { flight, search, target } = forecast;
  const arrival = aimedArrival(flight) - from;
  if (arrival < MINUTE) return undefined;
  const { owed = 0 } = model.options;
  const spent =
    deltaVOfFirings(firingsBetween(flownFirings(flight), -Infinity, from)) * forecast.estimate.thrustScale;
  const left = Math.max(
    Math.abs(owed),
    allowanceOf(flight) - spent + sum(forecast.estimate.outages.map(({ deltaV }) => deltaV)),
  );
  const costOf = ({ course }: Encounter): number =>
    Math.abs(course.signedDeltaV) + (ending === 'stay' ? 0 : Math.abs(owed - course.signedDeltaV));
  const access = accessTo(
    model.with({ ending }),
    target,
    { ...search, duration: arrival + SAME_PASS, maxDeltaV: left },
    [[Math.max(1, arrival - SAME_PASS), arrival + SAME_PASS]],
  );
  const roomOf = (encounter: Encounter): number => {
    const { least, most } = access.odds(encounter);
    return Math.min(most, -least);
  };
  const stretches = restrict(access.families().flat(), [
    { margin: (e) => left + 1e-6 - costOf(e), tolerance: 1e-3 },
  ]);
  const endsOf = (parts: Stretch[]): Encounter[] => parts.flatMap(({ low, high }) => [low, high]);
  const flyable = ({ course, time }: Encounter): boolean => course.spareTime(time) >= 0;
  const best = Math.max(...endsOf(stretches).filter(flyable).map(roomOf));
  if (!(best >= 0)) return undefined;
  const enough = restrict(stretches, [
    { margin: (e) => roomOf(e) - Math.min(SPARE_ROOM * wanted, best - 1), tolerance: 10 },
  ]);
  const change = ({ signedMiss }: Encounter): number => signedMiss - now.encounter.signedMiss;
  const unmoved = enough
    .filter(({ low, high }) => change(low) * change(high) < 0)
    .map((part) => encounterWhere(part, change, 10));
  const [chosen] = [...endsOf(enough), ...unmoved]
    .filter(flyable)
    .sort((a, b) => Math.abs(change(a)) - Math.abs(change(b)));
  return chosen && forecast.atRated(firingsOf(chosen.course.burns(chosen.time)));
}

/** The firings that reach the intended orbit as soon as they can, with no thought for the pass. */
export function wayHome(forecast: Forecast, { model }: Handover): Firing[] {
  const { owed = 0 } = model.options;
  if (forecast.flight.problem.search.ending === 'stay') return [];
  const course = model.with({ ending: 'stay', quiet: 0, envelope: undefined }).course(owed);
  return forecast.atRated(firingsOf(course.burns(course.earliestArrival)));
}

/** The next flyovers from where the satellite is, each ending on the intended orbit. The soonest come first. */
export function alternativesFrom(forecast: Forecast, { model }: Handover, most: number): Plan[] {
  const { problem } = forecast.flight;
  const { search } = problem;
  const { owed = 0 } = model.options;
  const ending =
    search.ending === 'stay' ? 'stay' : WGS84.mu / (Math.sqrt(WGS84.mu / model.meanRadius) - owed) ** 2;
  const maxDeltaV = Math.max(search.maxDeltaV, Math.abs(owed) + 1);
  const fresh = model
    .with({ ending, owed: undefined, envelope: { duration: search.duration, deltaV: maxDeltaV } })
    .remeasured();
  const filters = { ...search.filters, earliest: undefined, latest: undefined };
  const access = accessTo(fresh, forecast.target, { ...search, filters, maxDeltaV });
  const firstTime = (family: Family): number => Math.min(...family.map(({ low }) => low.time));
  return access
    .families()
    .sort((a, b) => firstTime(a) - firstTime(b))
    .slice(0, most)
    .map((family) => toPlan(access, 0, 0, recommend(access, family)))
    .map((plan) => ({
      ...plan,
      signedDeltaV: plan.signedDeltaV / forecast.estimate.thrustScale,
      burns: forecast.atRated(firingsOf(plan.burns)),
    }));
}
