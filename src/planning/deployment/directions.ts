import { LIMITS } from '../../common/limits';
import { findRoot } from '../../common/maths';
import type { Course, Model } from '../../manoeuvre/model';
import type { Branch } from '../../search/crossings';
import type { Angle } from './deployment';
import { direct, minimise, separation, timeToSeparate } from './separation';

/** The time that the outermost two take to part, for the ΔV of both together. Drag is left out. */
export interface Parting {
  readonly deltaV: number;
  readonly duration: number;
  /** What the other angle changes by meanwhile. */
  readonly sideEffect: number;
}

export interface Way {
  readonly curve: readonly Parting[];
  /** Where the burns fill the time, or the altitude limits stop it. */
  readonly quickest?: Parting;
}

/** Co-directional: one goes straight to the final orbit and the other lowers. Contra-directional: one lowers and one raises, equally. */
export interface Directions {
  readonly span: number;
  readonly co: Way;
  readonly contra: Way;
  /** The ΔV past which the other way is quicker, and whether both are within the altitude limits there. */
  readonly crossover?: { readonly deltaV: number; readonly flyable: boolean };
}

const SAMPLES = 90;

export function parting(
  model: Model,
  way: 'co' | 'contra',
  angle: Angle,
  span: number,
  deltaV: number,
): Parting {
  const [lower, other]: Course[] =
    way === 'co'
      ? [model.course(model.minDeltaV - deltaV), direct(model)]
      : [model.course(-deltaV / 2), model.course(deltaV / 2)];
  const sign = Math.sign(separation(lower, other, lower.earliestArrival + 1e7)[angle]) || 1;
  const duration = timeToSeparate(lower, other, angle, sign * span);
  return {
    deltaV,
    duration,
    sideEffect: separation(lower, other, duration)[angle === 'raan' ? 'argument' : 'raan'],
  };
}

/** McGrath (2018), §6.2.2. */
export function compareDirections(
  model: Model,
  branches: readonly Branch[],
  angle: Angle,
  span: number,
): Directions {
  const least = 2 * model.minDeltaV;
  const [lowering, raising] = [-1, 1].map(
    (sign) => branches.find((branch) => branch.sign === sign)?.most ?? 0,
  );
  const limits = { co: lowering + model.minDeltaV, contra: 2 * Math.min(lowering, raising) };
  const time = (way: 'co' | 'contra', deltaV: number): number =>
    parting(model, way, angle, span, deltaV).duration;
  const wayOf = (way: 'co' | 'contra'): Way => {
    const most =
      limits[way] > least && span > 0
        ? minimise((deltaV) => time(way, deltaV), least, limits[way])
        : undefined;
    if (most === undefined) return { curve: [] };
    const curve = Array.from({ length: SAMPLES + 1 }, (_, k) =>
      parting(model, way, angle, span, k === SAMPLES ? most : least + (most - least) * (k / SAMPLES) ** 2.5),
    );
    return { curve: curve.filter(({ duration }) => duration > 0), quickest: curve[SAMPLES] };
  };
  const lead = (deltaV: number): number => Math.log(time('co', deltaV) / time('contra', deltaV));
  const trials = Array.from({ length: 40 }, (_, k) => least + ((k + 1) * (LIMITS.deltaVMps - least)) / 40);
  const leads = trials.map(lead);
  const k = leads.findIndex((value, at) => at > 0 && value * leads[at - 1] < 0);
  const deltaV = k < 0 ? undefined : findRoot(lead, trials[k - 1], leads[k - 1], trials[k], leads[k], 1e-7);
  return {
    span,
    co: wayOf('co'),
    contra: wayOf('contra'),
    crossover:
      deltaV === undefined ? undefined : { deltaV, flyable: deltaV <= Math.min(limits.co, limits.contra) },
  };
}
