import { clamp } from '../../common/maths';
import type { AccessSearch } from '../../search/access';
import type { Branch } from '../../search/crossings';
import { type Encounter, polish } from '../../search/encounter';
import { MISS_TOLERANCE } from '../../search/families';
import type { Family } from '../../search/join';
import { cheapestOf, deltaVOf, encounterWhere } from '../../search/stretch';

/** In m/s: the step that finds how the miss goes with ΔV. */
const PROBE = 0.01;
const MOST_STEPS = 8;

/** The cheapest encounter with a signed miss, or failing that the nearest to it. */
function aimedAt(families: readonly Family[], aim: number): Encounter | undefined {
  const nearest = families.flat().map((stretch) => {
    const [low, high] = [stretch.low.signedMiss - aim, stretch.high.signedMiss - aim];
    if (low * high < 0) return encounterWhere(stretch, ({ signedMiss }) => signedMiss - aim, MISS_TOLERANCE);
    return Math.abs(low) < Math.abs(high) ? stretch.low : stretch.high;
  });
  const off = (encounter: Encounter): number =>
    Math.max(10 * MISS_TOLERANCE, Math.abs(encounter.signedMiss - aim));
  return nearest.sort((a, b) => off(a) - off(b) || deltaVOf(a) - deltaVOf(b))[0];
}

/** The secant method along one revolution. It gives up where any limit but the swath is met. */
function follow(access: AccessSearch, deltaV: number, time: number, aim?: number): Encounter | undefined {
  let [slope, last] = [0, undefined as Encounter | undefined];
  for (let count = 0; count < MOST_STEPS; count++) {
    const fits = ({ sign, least, most }: Branch): boolean => sign * deltaV >= least && sign * deltaV <= most;
    if (!access.branches.some(fits)) return undefined;
    const encounter = polish(access.model.course(deltaV), access.windows.target, last?.time ?? time);
    const { signedMiss } = encounter;
    if (last) slope = (signedMiss - last.signedMiss) / (deltaV - last.course.signedDeltaV);
    last = encounter;
    const edge = access.aimRange(encounter) - MISS_TOLERANCE;
    // The cheapest aim is the nearest to where no thrust would put the track.
    const wanted = aim ?? signedMiss - slope * deltaV;
    const off = clamp(wanted, -edge, edge) - signedMiss;
    const known = count > 0 || aim !== undefined || deltaV === 0;
    if (known && aim === undefined && deltaV !== 0 && Math.abs(wanted) < edge) deltaV = 0;
    else if (known && Math.abs(off) <= MISS_TOLERANCE)
      return access.allows(encounter) ? encounter : undefined;
    else deltaV += count > 0 ? off / slope : deltaV > 0 ? -PROBE : PROBE;
  }
  return undefined;
}

/**
 * The encounter with a signed miss, or with none given the cheapest, in a search narrowed to one pass.
 * @param deltaV With `time`, an encounter on that pass from a slightly different start. Following it spares a search.
 */
export function aimAt(
  access: AccessSearch,
  deltaV: number,
  time: number,
  aim?: number,
): Encounter | undefined {
  return (
    follow(access, deltaV, time, aim) ??
    (aim === undefined ? cheapestOf(access.families()) : aimedAt(access.families(), aim))
  );
}
