import { WGS84 } from '../../astro/earth';
import { attempt, InputError } from '../../common/input-error';
import { normalFrom, randomFrom } from '../../common/random';
import type { Task } from '../../common/task';
import { followsHeading } from '../../manoeuvre/model';
import { dragDoubt } from '../../manoeuvre/precise/miss-error';
import type { ForceModel } from '../../numerical/force-models';
import { accessOf } from '../../search/access-to';
import { SIGMAS_95 } from '../../search/chance';
import { polish } from '../../search/encounter';
import { arrivalOf, courseOf, type PlanKey } from '../../search/plan';
import type { Problem } from '../../search/problem';
import { type FlownApproach, flyOver } from './flown-pass';
import { type Dispersion, TruthModel } from './truth-model';

/** One flight of a plan, with its errors. */
export interface SpreadFlight extends Required<Dispersion> {
  /** Null if it re-entered. */
  readonly flown: FlownApproach | null;
  readonly inside: boolean;
}

export interface Spread {
  readonly flights: readonly SpreadFlight[];
  /** Half the swath. */
  readonly reach: number;
}

/**
 * Flies a plan as written, many times, each with a steady error in thrust and another in the air's density,
 * drawn as its error estimate assumes. The orbit is taken as given.
 */
export function* flySpread(
  problem: Problem,
  key: PlanKey,
  forceModel: ForceModel,
  count: number,
  seed = 1,
): Task<Spread> {
  const access = accessOf(problem, key.satellite, key.target);
  const { orbit, spacecraft } = problem.satellites[key.satellite];
  const arrival = arrivalOf(key, problem.start);
  const course = courseOf(access.model, key);
  const burns = course.burns(arrival);
  const reach = access.reachAt(access.sighting(polish(course, access.windows.target, arrival)).altitude);
  const truth = new TruthModel(problem, key.satellite, forceModel);
  const random = randomFrom(seed);
  const lead = course.thrustGain(arrival, arrival).distance;
  const flights: SpreadFlight[] = [];
  while (flights.length < count) {
    yield flights.length / count;
    const thrustScale = Math.max(0, 1 + (spacecraft.thrustError ?? 0) * normalFrom(random));
    const dragScale = Math.max(
      0,
      1 +
        (dragDoubt(orbit.kind === 'sgp4', followsHeading(access.model.options)) / SIGMAS_95) *
          normalFrom(random),
    );
    // More thrust makes a raised satellite later, by three times the distance that the speed gained covers.
    const late = (3 * (thrustScale - 1) * lead) / Math.sqrt(WGS84.mu / access.model.meanRadius);
    const flight = truth.launch(burns, { thrustScale, dragScale });
    const flown = attempt(() => flyOver(flight.flyTo(Math.max(0, arrival + late)), access));
    const inside = !(flown instanceof InputError) && Math.abs(flown.signedMiss) <= reach;
    flights.push({ thrustScale, dragScale, flown: flown instanceof InputError ? null : flown, inside });
  }
  return { flights, reach };
}
