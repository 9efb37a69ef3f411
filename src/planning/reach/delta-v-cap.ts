import { clamp } from '../../common/maths';
import { DAY, HOUR } from '../../common/units';
import { MOST_ECCENTRICITY } from '../../manoeuvre/firings/thruster';
import { propellantOf } from '../../manoeuvre/model';
import type { AccessSearch } from '../../search/access';
import type { Branch } from '../../search/crossings';

const FIT_STEPS = 160;
/** The limits on altitude and propellant move slowly, and are looked at this often. */
const LIMIT_STEP = DAY;

/** The most ΔV that one direction of thrust allows, as a function of the arrival. */
export function deltaVCap(access: AccessSearch, { sign, least, most }: Branch): (arrival: number) => number {
  const { model, latest, search } = access;
  const { maxPropellant = Infinity } = search.filters;
  const fitting = clamp(model.deltaVWithin(latest + HOUR), least, most);
  const sizes = Array.from(
    { length: FIT_STEPS + 1 },
    (_, k) => least + (fitting - least) * (k / FIT_STEPS) ** 1.5,
  );
  const earliest = sizes.map((size) => model.course(sign * size).earliestArrival);
  const byFit = (arrival: number): number => {
    const k = earliest.findIndex((time) => time > arrival);
    if (k <= 0) return k < 0 ? fitting : least;
    const size =
      sizes[k - 1] +
      ((sizes[k] - sizes[k - 1]) * (arrival - earliest[k - 1])) / (earliest[k] - earliest[k - 1]);
    // With a real thruster the time that the burns need grows in jumps.
    return model.course(sign * size).earliestArrival <= arrival + 1 ? size : sizes[k - 1];
  };
  const byLimits = Array.from({ length: Math.ceil(latest / LIMIT_STEP) + 2 }, (_, day) => {
    const allows = (size: number): boolean => {
      const course = model.course(sign * size);
      const arrival = Math.max(course.earliestArrival, Math.min(latest, day * LIMIT_STEP));
      const round = !model.options.spacecraft.limits || course.eccentricity(arrival) <= MOST_ECCENTRICITY;
      return (
        round && access.withinAltitudes(course, arrival) && propellantOf(course, arrival) <= maxPropellant
      );
    };
    if (allows(fitting)) return fitting;
    let [low, high] = [least, fitting];
    for (let step = 0; step < 14; step++)
      [low, high] = allows((low + high) / 2) ? [(low + high) / 2, high] : [low, (low + high) / 2];
    return low;
  });
  return (arrival) => {
    const place = clamp(arrival / LIMIT_STEP, 0, byLimits.length - 1 - 1e-9);
    const day = Math.floor(place);
    return Math.min(byFit(arrival), byLimits[day] + (place - day) * (byLimits[day + 1] - byLimits[day]));
  };
}
