import { findRoot } from '../../common/maths';
import { circularOrbit, createModel, modelOrReason } from '../../manoeuvre/create-model';
import type { Problem } from '../../search/problem';
import { earthOf, phaseOf, withEnding } from '../../manoeuvre/model';
import { ORBIT_LIMITS } from '../../astro/orbit';
import { InputError } from '../../common/input-error';
import type { Repeat } from './campaign';

export interface RepeatOrbit extends Repeat {
  readonly meanRadius: number;
}

/** How often a circular orbit comes round for each turn of the Earth under its plane. */
function revolutionsPerDay(problem: Problem, inclination: number, radius: number): number {
  const held: Problem = { ...problem, search: { ...problem.search, drag: 'compensated', ending: 'return' } };
  const { name, spacecraft } = problem.satellites[0];
  const { argumentRate, nodeLongitudeRate } = phaseOf(
    createModel(held, { name, spacecraft, orbit: circularOrbit(problem.start, radius, inclination) }),
  );
  return -argumentRate / nodeLongitudeRate;
}

function radiusFor(problem: Problem, inclination: number, { revolutions, days }: Repeat): number | undefined {
  const [low, high] = [ORBIT_LIMITS.lowest, ORBIT_LIMITS.highest].map(
    (altitude) => earthOf(problem.model).radius + altitude,
  );
  // Nearly linear in the radius.
  const excess = (radius: number): number =>
    (revolutions / days / revolutionsPerDay(problem, inclination, radius)) ** (2 / 3) - 1;
  const [atLow, atHigh] = [excess(low), excess(high)];
  return atLow > 0 || atHigh < 0 ? undefined : findRoot(excess, low, atLow, high, atHigh, 1e-10);
}

/**
 * The mean radius whose ground track repeats, in the problem's model.
 * @throws InputError if it is outside the models' range.
 */
export function repeatRadius(problem: Problem, inclination: number, repeat: Repeat): number {
  const radius = radiusFor(problem, inclination, repeat);
  if (radius !== undefined) return radius;
  throw new InputError(
    `No orbit from 150 to 2,000 km makes ${repeat.revolutions} revolutions in ${repeat.days} d; they make from about 11.3 to 16.2 a day.`,
  );
}

const commonFactor = (a: number, b: number): number => (b === 0 ? a : commonFactor(b, a % b));

/** For each cycle up to five days, the repeat orbits just below and just above a radius. The nearest come first. */
function repeatOrbitsNear(problem: Problem, inclination: number, radius: number): RepeatOrbit[] {
  const present = revolutionsPerDay(problem, inclination, radius);
  return [1, 2, 3, 4, 5]
    .flatMap((days) => [0, 1].map((more) => ({ revolutions: Math.floor(present * days) + more, days })))
    .filter(({ revolutions, days }) => commonFactor(revolutions, days) === 1)
    .flatMap((repeat) => {
      const meanRadius = radiusFor(problem, inclination, repeat);
      return meanRadius === undefined ? [] : [{ ...repeat, meanRadius }];
    })
    .sort((a, b) => Math.abs(a.meanRadius - radius) - Math.abs(b.meanRadius - radius));
}

/** The repeat orbits nearest the fleet's first plannable satellite, with the ΔV that reaches each. */
export function repeatOrbitsFor(problem: Problem): (RepeatOrbit & { deltaV: number })[] {
  for (const satellite of problem.satellites) {
    const model = modelOrReason(problem, satellite);
    if (typeof model === 'string') continue;
    return repeatOrbitsNear(problem, model.inclination, model.meanRadius).map((orbit) => ({
      ...orbit,
      deltaV: withEnding(model, orbit.meanRadius).minDeltaV,
    }));
  }
  return [];
}
