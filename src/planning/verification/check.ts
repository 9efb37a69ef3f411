import { WGS84 } from '../../astro/earth';
import { GroundPoint, placeToEarthFixed } from '../../astro/geodesy';
import { inTurn, type Task } from '../../common/task';
import { DEGREE, HOUR } from '../../common/units';
import type { Course } from '../../manoeuvre/model';
import type { ForceModel } from '../../numerical/force-models';
import type { AccessSearch } from '../../search/access';
import { accessOf } from '../../search/access-to';
import { missAbreast, polish } from '../../search/encounter';
import { arrivalOf, courseOf, type PlanKey } from '../../search/plan';
import type { Problem } from '../../search/problem';
import type { Leg } from '../leg';
import { type FlownApproach, flyOver, flyToClosest, groundUnder } from './flown-pass';
import { TruthModel } from './truth-model';

export interface Check {
  readonly forceModel: ForceModel;
  readonly predicted: FlownApproach;
  readonly flown: FlownApproach;
  /** The signed miss of the target, or of a region's middle. A track that crosses a region misses it by nothing, however far it strays. */
  readonly offset: { readonly predicted: number; readonly flown: FlownApproach };
  /** Half the swath at the flyover. */
  readonly reach: number;
  readonly propellant: number;
  readonly dragDeltaV: number;
  /** Pairs of instant and distance between the predicted and the flown point under the satellite. */
  readonly gap: Float64Array;
  /** The last revolution: instant, longitude and latitude in degrees, and altitude. */
  readonly track: Float64Array;
}

const GAP_SAMPLES = 600;
const TRACK_STEP = 30;
const TRACK_BEFORE = 5400;
const TRACK_AFTER = 300;

/** Flies a course's burns and compares the flight, all along, with what the closed form said. */
export function* flyAndCompare(
  truth: TruthModel,
  course: Course,
  arrival: number,
  access: AccessSearch,
): Task<Omit<Check, 'forceModel'>> {
  const { earth, options } = course.model;
  const flight = truth.launch(course.burns(arrival));
  const predicted = new GroundPoint();
  const gap: number[] = [];
  const track: number[] = [];
  const gapTimes = new Set(Array.from({ length: GAP_SAMPLES + 1 }, (_, k) => arrival * (k / GAP_SAMPLES)));
  const trackTimes = new Set<number>();
  for (let time = Math.max(0, arrival - TRACK_BEFORE); time <= arrival + TRACK_AFTER; time += TRACK_STEP)
    trackTimes.add(time);

  for (const time of new Set([...gapTimes, ...trackTimes].sort((a, b) => a - b))) {
    const ground = groundUnder(flight.flyTo(time));
    if (trackTimes.has(time)) {
      const { longitude, latitude } = ground.place(WGS84);
      track.push(options.start + time, longitude / DEGREE, latitude / DEGREE, ground.altitude);
    }
    if (gapTimes.has(time)) {
      course.groundAt(time, arrival, predicted);
      gap.push(options.start + time, ground.distanceTo(placeToEarthFixed(WGS84, predicted.place(earth))));
    }
    yield time / (arrival + TRACK_AFTER);
  }
  const { mass, dragDeltaV } = flight.flyTo(course.endOf(arrival));
  course.groundAt(arrival, arrival, predicted);
  const signedMiss = missAbreast(predicted, access.windows.target, 0);
  const sighting = access.sighting({
    ...polish(course, access.windows.target, arrival),
    time: arrival,
    signedMiss,
    altitude: predicted.altitude,
  });
  return {
    predicted: { time: options.start + sighting.time, signedMiss: sighting.signedMiss },
    offset: {
      predicted: signedMiss,
      flown: flyToClosest(flight.flyTo(arrival), placeToEarthFixed(WGS84, access.centre)),
    },
    flown: flyOver(flight.flyTo(arrival), access),
    reach: access.reachAt(sighting.altitude),
    propellant: options.spacecraft.mass - mass,
    dragDeltaV,
    gap: Float64Array.from(gap),
    track: Float64Array.from(track),
  };
}

/** @throws Reentry */
export function* checkPlan(problem: Problem, plan: PlanKey, forceModel: ForceModel): Task<Check> {
  const access = accessOf(problem, plan.satellite, plan.target);
  const course = courseOf(access.model, plan);
  const truth = new TruthModel(problem, plan.satellite, forceModel);
  return { forceModel, ...(yield* flyAndCompare(truth, course, arrivalOf(plan, problem.start), access)) };
}

/** Flies one satellite through all its legs with no correction between them. Precondition: the truth model is the first leg's. */
export function* flyLegs(truth: TruthModel, legs: readonly Leg[]): Task<FlownApproach[]> {
  const flight = truth.launch(legs.flatMap(({ plan }) => plan.burns));
  const whole = legs[legs.length - 1].plan.time - flight.origin;
  const approaches: FlownApproach[] = [];
  for (const { problem, plan } of legs) {
    const arrival = arrivalOf(plan, flight.origin);
    while (flight.time < arrival) yield flight.flyTo(Math.min(arrival, flight.time + 6 * HOUR)).time / whole;
    approaches.push(flyOver(flight.flyTo(arrival), accessOf(problem, 0, 0)));
  }
  return approaches;
}

/** Flies each satellite through its legs. The approaches are in the order of the legs. */
export function* checkRoute(
  legs: readonly (Leg & { satellite: number })[],
  forceModel: ForceModel,
): Task<FlownApproach[]> {
  const satellites = [...new Set(legs.map(({ satellite }) => satellite))];
  const flown = yield* inTurn(satellites, (satellite) => {
    const own = legs.filter((leg) => leg.satellite === satellite);
    return flyLegs(new TruthModel(own[0].problem, 0, forceModel), own);
  });
  return legs.flatMap(({ satellite }) => flown[satellites.indexOf(satellite)].shift() ?? []);
}
