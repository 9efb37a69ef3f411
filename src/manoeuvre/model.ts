import type { Atmosphere } from '../astro/atmosphere';
import { CLASSIC_EARTH, type Earth, WGS84 } from '../astro/earth';
import type { GroundPoint } from '../astro/geodesy';
import type { Instant } from '../astro/time';
import { TURN } from '../common/units';
import type { PlannedBurn } from './firing-train';
import { propellantFor, type Spacecraft } from './spacecraft';

export type ModelName = 'precise' | 'classic' | 'classic-osculating';

export function earthOf(model: ModelName): Earth {
  return model === 'precise' ? WGS84 : CLASSIC_EARTH;
}

/** `free` lets the orbit decay; `compensated` holds it up and charges the ΔV. */
export type DragMode = 'free' | 'compensated';

/**
 * Where the last burn leads: back to the starting orbit, the same but only after the flyover, nowhere (no last
 * burn), or to a mean radius.
 */
export type Ending = 'return' | 'return-after' | 'stay' | number;

/** What thrust has done since the orbit was last measured: its net ΔV, and that ΔV's integral over time. */
export interface ThrustGain {
  readonly speed: number;
  readonly distance: number;
}

/** How far the real miss distance may be from the predicted one, 19 times in 20, if the thrust is as rated. */
export interface ModelError {
  /** From gravity, and from the orbit as given. */
  readonly orbit: number;
  /** From the air, where the track is most sensitive to it. */
  readonly drag: number;
}

export interface ModelOptions {
  /** When thrust may begin. Every `time` and `arrival` below counts seconds from it. */
  readonly start: Instant;
  readonly spacecraft: Spacecraft;
  readonly drag: DragMode;
  readonly atmosphere: Atmosphere;
  readonly ending: Ending;
  /** No firing within this time of the arrival. */
  readonly quiet?: number;
  /** A region takes time to cross, so the thruster is also quiet for this long on either side of its centre. */
  readonly crossing?: number;
  /** No firing before this, since the last manoeuvre's rest or quiet time is not over. */
  readonly delay?: number;
  /** The most time and ΔV that will be asked for. Sunlit firings are sized for the longest shadow within them. */
  readonly envelope?: { readonly duration: number; readonly deltaV: number };
  readonly gain?: ThrustGain;
  /**
   * For a manoeuvre that is under way, in the precise model: the net ΔV still to be made. A course's signed ΔV is then
   * its first burn's alone, and its last burn makes up the rest.
   */
  readonly owed?: number;
}

/** Where a satellite is on its mean orbit. Angles run on without wrapping. Mutable, for hot loops. */
export class Phase {
  /** The Earth-fixed longitude of the ascending node: Ω − GMST. */
  nodeLongitude = 0;
  nodeLongitudeRate = 0;
  argumentOfLatitude = 0;
  argumentRate = 0;
  /** About the largest |d²u/dt²| near this time. Zero promises that both angles are linear. */
  bend = 0;
  /** How far the rate of u may stray from `argumentRate`, as firings come and go with the arrival. */
  rateDoubt = 0;
}

export interface Burn {
  /** Seconds spent firing. */
  readonly duration: number;
  /** Positive along the velocity. */
  readonly acceleration: number;
}

/**
 * Thrust, coast, thrust, at one ΔV. The coast's length is left open: `arrival` is the flyover, and the last
 * burn ends there, or as near it as the thruster's limits and the quiet time allow.
 *
 * With `time` equal to `arrival` the methods describe the end of the manoeuvre as its length varies, which is
 * what the search solves; they stay smooth when the burns overlap, so that it can bracket that edge. With
 * `arrival` held, they describe one flight, during the manoeuvre and after it.
 */
export interface Course {
  readonly model: Model;
  /** Positive to raise, negative to lower, zero for no thrust at all. */
  readonly signedDeltaV: number;

  /** The soonest arrival that leaves room for the burns. */
  readonly earliestArrival: number;
  /** Negative if the burns cannot be flown for this arrival. */
  spareTime(arrival: number): number;
  burns(arrival: number): PlannedBurn[];
  phaseAt(time: number, arrival: number, out: Phase): void;
  groundAt(time: number, arrival: number, out: GroundPoint): void;
  meanRadiusAt(time: number, arrival: number): number;
  lowestAltitude(arrival: number): number;
  highestAltitude(arrival: number): number;
  /** The most on the way. */
  eccentricity(arrival: number): number;
  dragDeltaV(arrival: number): number;
  modelError(arrival: number): ModelError;
  /** At `time`, which is the arrival or later, and counting earlier manoeuvres. */
  thrustGain(time: number, arrival: number): ThrustGain;
  /** When the manoeuvre is over: the arrival, or the end of a burn that follows it. */
  endOf(arrival: number): number;
  /** The satellite as this manoeuvre leaves it, lighter by its propellant, and ready for another. */
  resume(arrival: number, ending: Ending): Model;
}

/** One satellite, ready to thrust. This is all that the search knows of a model. */
export interface Model {
  readonly earth: Earth;
  readonly options: ModelOptions;
  readonly inclination: number;
  /** At the start. */
  readonly meanRadius: number;
  readonly eccentricity: number;
  /** What reaching the ending takes with no detour. */
  readonly minDeltaV: number;
  /** How far the true track may pass from where the mean orbit puts it. */
  readonly wobble: number;
  /** When the satellite, left alone, would have decayed out of the model's range. */
  readonly lifetime: number;
  /** Precondition: `signedDeltaV` is zero, or at least `minDeltaV` in size. */
  course(signedDeltaV: number): Course;
  /** The same satellite at the same moment, with other options. */
  with(change: Partial<ModelOptions>): Model;
  /** The same, with its orbit taken to have been measured again at the start, so that errors count from there. */
  remeasured(): Model;
  /** The ΔV, in either direction, whose coast is flown at this mean radius. */
  deltaVToCoastAt(meanRadius: number): number;
  /** No manoeuvre with more ΔV than this fits its burns into the duration. */
  deltaVWithin(duration: number): number;
}

export function propellantOf(
  course: Course,
  arrival: number,
  dragDeltaV = course.dragDeltaV(arrival),
): number {
  return propellantFor(course.model.options.spacecraft, Math.abs(course.signedDeltaV) + dragDeltaV);
}

/** @param rested When the thruster may fire again. */
export function optionsAfter(course: Course, arrival: number, ending: Ending, rested = 0): ModelOptions {
  const { options } = course.model;
  const { start, spacecraft, quiet = 0, crossing = 0, delay = 0 } = options;
  const end = course.endOf(arrival);
  return {
    ...options,
    start: start + end,
    spacecraft: { ...spacecraft, mass: spacecraft.mass - propellantOf(course, arrival) },
    ending,
    crossing: 0,
    delay: Math.max(end, delay, rested, arrival > 0 ? arrival + quiet + crossing : 0) - end,
    gain: course.thrustGain(end, arrival),
  };
}

/** The gain at a time, with more ΔV added at earlier moments. */
export function gainAt(
  { gain }: ModelOptions,
  time: number,
  ...impulses: [deltaV: number, at: number][]
): ThrustGain {
  let speed = gain?.speed ?? 0;
  let distance = (gain?.distance ?? 0) + speed * time;
  for (const [deltaV, at] of impulses) {
    speed += deltaV;
    distance += deltaV * (time - at);
  }
  return { speed, distance };
}

/** Whether thrust has to be fitted round a limit or a flyover, or can simply run from each end of the manoeuvre. */
export function needsSchedule({ spacecraft, ending, quiet, crossing, delay, owed }: ModelOptions): boolean {
  return Boolean(
    spacecraft.limits || ending === 'return-after' || quiet || crossing || delay || owed !== undefined,
  );
}

/** The same satellite at the same moment, bound for another orbit. */
export function withEnding(model: Model, ending: Ending): Model {
  return ending === model.options.ending ? model : model.with({ ending });
}

/** Where a satellite left alone is on its mean orbit. */
export function phaseOf(model: Model, time = 0): Phase {
  const phase = new Phase();
  model.course(0).phaseAt(time, time, phase);
  return phase;
}

/** How long the satellite takes to come round again at the start. */
export function revolutionOf(course: Course): number {
  const phase = new Phase();
  course.phaseAt(0, Infinity, phase);
  return TURN / phase.argumentRate;
}

/**
 * Whether errors are worked out for the track's own heading. A scenario that names neither a thrust error nor the
 * weather keeps a simpler bound, in which drag's error is always as for a track that runs due north.
 */
export function followsHeading({ spacecraft, atmosphere }: ModelOptions): boolean {
  return Boolean(spacecraft.thrustError || atmosphere.weather);
}
