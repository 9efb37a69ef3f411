import { HOUR } from '../common/units';
import type { Model } from '../manoeuvre/model';
import type { Interval } from './allowed-times';
import { type Branch, branchStretches } from './crossings';
import type { Encounter } from './encounter';
import { type Family, join } from './join';
import { type Condition, encounterWhere, type Stretch, trim, turningPoints } from './stretch';
import type { Windows } from './windows';

/** In metres: how near to overhead is overhead, and to the swath's edge is on it. */
export const MISS_TOLERANCE = 0.2;

const SHORT_COAST = HOUR;
/** The sine of a slope at which the track is as good as running east and west. */
const NEARLY_LEVEL = 0.02;
const TURN_SAMPLES = 8;

const spareTime = ({ time, course }: Encounter): number => course.spareTime(time);

/**
 * On the mean orbit the miss is monotonic along a stretch. The true one can double back in two places: on a
 * coast of under an hour, where the eccentricity a burn leaves outweighs the ground it gains, and near the
 * orbit's highest latitude, which eccentricity moves off the window's edge. This cuts at those turns.
 */
function splitTurns(stretch: Stretch): Stretch[] {
  const { low, high, at } = stretch;
  const spare = (encounter: Encounter): number => spareTime(encounter) - SHORT_COAST;
  const level = Math.min(Math.abs(low.northward), Math.abs(high.northward)) < NEARLY_LEVEL;
  if (!level && spare(high) >= 0) return [stretch];
  const miss = ({ signedMiss }: Encounter): number => signedMiss;
  const short = spare(high) >= 0 ? high : spare(low) > 0 ? encounterWhere(stretch, spare, 60) : low;
  const points = [
    ...(level && short !== low ? turningPoints({ low, high: short, at }, miss, TURN_SAMPLES) : []),
    ...(short !== high ? turningPoints({ low: short, high, at }, miss, TURN_SAMPLES) : []),
  ];
  return [low, ...points].map((point, k) => ({ low: point, high: points[k] ?? high, at }));
}

/** Cuts a stretch where it passes overhead, so that the size of the miss is monotonic on each part. */
function splitOverhead(stretch: Stretch): Stretch[] {
  const { low, high, at } = stretch;
  if (low.signedMiss > 0 === high.signedMiss > 0) return [stretch];
  const overhead = encounterWhere(stretch, ({ signedMiss }) => signedMiss, MISS_TOLERANCE);
  return [
    { low, high: overhead, at },
    { low: overhead, high, at },
  ];
}

/**
 * Every run of encounters that crosses a window, can be flown, and arrives by the end of `during`.
 * @param during Windows well before its start are passed over.
 * @param narrowest For a picture: the ends need be no nearer than this, in m/s.
 */
export function findStretches(
  model: Model,
  windows: Windows,
  branches: readonly Branch[],
  during: Interval,
  narrowest?: number,
): Stretch[] {
  const [, latest] = during;
  if (windows.byParity.length === 0) return [];
  const inTime: Condition = { margin: ({ time }) => latest - time, tolerance: 1e-3, narrowest };
  const burnsFit: Condition = { margin: spareTime, tolerance: 1e-3, narrowest };
  const kept: Stretch[] = [];
  for (const branch of branches) {
    for (const whole of branchStretches(model, windows, branch, during)) {
      const flyable = trim(whole, burnsFit);
      const timely = flyable && trim(flyable, inTime);
      if (timely) kept.push(timely);
    }
  }
  return kept;
}

/**
 * Every continuous family of flyovers of a point, with no grid in ΔV or in time.
 * @param inView Monotonic in the size of the miss.
 */
export function findFamilies(
  model: Model,
  windows: Windows,
  branches: readonly Branch[],
  during: Interval,
  inView: Condition,
): Family[] {
  const kept: Stretch[] = [];
  for (const stretch of findStretches(model, windows, branches, during)) {
    for (const monotonic of model.wobble > 0 ? splitTurns(stretch) : [stretch]) {
      for (const part of splitOverhead(monotonic)) {
        const seen = trim(part, inView);
        if (seen) kept.push(seen);
      }
    }
  }
  return join(kept);
}
