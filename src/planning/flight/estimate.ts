import { Matrix } from 'ml-matrix';
import type { Instant } from '../../astro/time';
import { clamp, sum } from '../../common/maths';
import { DAY, HOUR } from '../../common/units';
import { deltaVOfFirings, type Firing, firingsBetween, gainOf } from '../../manoeuvre/firing-train';
import { dragDoubt } from '../../manoeuvre/precise/miss-error';
import { type ErrorBudget, SIGMAS_95 } from '../../search/chance';
import {
  commandedFirings,
  type Fix,
  fixesOf,
  type Flight,
  flownFirings,
  type Offset,
  type Span,
} from './flight';

/**
 * What a flight's orbits say of the satellite: a Kalman filter on its lead, its speed, and the errors in its thrust
 * and its drag. One orbit fixes the speed poorly, but two fix it well, by the lead gained between them.
 *
 * How good the orbits are, how wrong the thrust may be, and whether firings were lost are not known, so a filter is
 * run for each account of them, and the account that explains the orbits best is believed.
 */
export interface Estimate extends Offset {
  readonly thrustScale: number;
  readonly dragScale: number;
  /** Of the lead, the speed and the two scales, in that order. */
  readonly covariance: readonly (readonly number[])[];
  /** Stretches between two orbits in which firings seem to have been lost, and how much ΔV. */
  readonly outages: readonly (Span & { readonly deltaV: number })[];
}

/** One standard deviation of an orbit's error, and of the share by which thrust seems to vary from day to day. */
interface Noise extends Offset {
  readonly uneven: number;
  /** In seconds: by how much the orbit may trail the thrust. */
  readonly lag: number;
}

/** Thrust that comes and goes from day to day, as real climbs do in TLEs. Its pauses are part of its mean, and no outage. */
const ERRATIC = {
  mean: { lead: 150, speed: 0.15, uneven: 0.005, lag: 0 },
  sgp4: { lead: 3000, speed: 0.05, uneven: 0.3, lag: 4 * HOUR },
};

/**
 * By the orbit's kind, for orbits that are good, middling and poor. A TLE is fitted over days as if nothing fired,
 * so during a climb it lags behind the thrust and catches up.
 */
const NOISE: Record<Fix['orbit']['kind'], Noise>[] = [
  {
    mean: { lead: 100, speed: 0.01, uneven: 0.005, lag: 0 },
    sgp4: { lead: 700, speed: 0.015, uneven: 0.01, lag: 0 },
  },
  {
    mean: { lead: 150, speed: 0.15, uneven: 0.005, lag: 0 },
    sgp4: { lead: 1500, speed: 0.05, uneven: 0.01, lag: 0 },
  },
  {
    mean: { lead: 1200, speed: 0.05, uneven: 0.005, lag: 0 },
    sgp4: { lead: 2000, speed: 0.05, uneven: 0.03, lag: HOUR },
  },
  ERRATIC,
];

/** @param acceleration The mean since the orbit before. */
function errorOf({ lead, speed, lag }: Noise, acceleration: number): Offset {
  return {
    lead: Math.hypot(lead, 3 * acceleration * lag * DAY),
    speed: Math.hypot(speed, acceleration * lag),
  };
}
/** A thruster is taken to be within this of its rating, or its stated error if that is more. One in five is far out. */
const THRUST_DOUBT = { usual: 0.07, faulty: 0.35, faultyShare: 0.2 };
/** The share of an interval's firing that an outage loses, its spread, and how often one happens. */
const OUTAGES = [
  { share: 0, spread: 0, chance: 0.94 },
  { share: 0.2, spread: 0.12, chance: 0.03 },
  { share: 0.7, spread: 0.3, chance: 0.03 },
];
/** How far each of the four wanders in a day, for reasons that the model lacks. */
const WANDER = { lead: 80, speed: 0.001, thrust: 0.003, drag: 0.06 };
const MOST_ACCOUNTS = 5;

interface Account {
  readonly noise: (typeof NOISE)[number];
  readonly logWeight: number;
  readonly mean: Matrix;
  readonly covariance: Matrix;
  readonly outages: Estimate['outages'];
}

const square = (value: number): number => value * value;

/** Thrust along the velocity slows the satellite, and puts it behind by three times the distance. */
export function thrustOffset(firings: readonly Firing[], from: Instant, to: Instant): Offset {
  const { speed, distance } = gainOf(firings, from, to);
  return { lead: -3 * distance, speed: -speed };
}

/** Lead grows at three times the extra circular speed. */
function transition(elapsed: number, thrust: Offset, drag: Offset): Matrix {
  return new Matrix([
    [1, 3 * elapsed, thrust.lead, drag.lead],
    [0, 1, thrust.speed, drag.speed],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ]);
}

/** What an interval adds to the covariance. @param spread Of the share of its firing that is lost. */
function processNoise(elapsed: number, thrust: Offset, drag: Offset, spread: number, timing: number): Matrix {
  const days = elapsed / DAY;
  const lost = Matrix.columnVector([spread * thrust.lead, spread * thrust.speed, 0, 0]);
  const weather = Matrix.columnVector([drag.lead / 3, drag.speed / 2, 0, 1]).mul(
    WANDER.drag * Math.sqrt(days),
  );
  const wander = [
    square(WANDER.lead) * days + square(timing),
    square(WANDER.speed) * days,
    square(WANDER.thrust) * days,
    0,
  ];
  return Matrix.diag(wander).add(lost.mmul(lost.transpose())).add(weather.mmul(weather.transpose()));
}

/** The state is the truth less the latest orbit, so that orbit is a measurement of zero. */
function measure(
  mean: Matrix,
  covariance: Matrix,
  noise: Offset,
): Pick<Account, 'mean' | 'covariance' | 'logWeight'> {
  let logWeight = 0;
  [noise.lead, noise.speed].forEach((sigma, k) => {
    const column = covariance.getColumnVector(k);
    const variance = covariance.get(k, k) + square(sigma);
    logWeight -= (square(mean.get(k, 0)) / variance + Math.log(variance)) / 2;
    mean = Matrix.sub(mean, Matrix.mul(column, mean.get(k, 0) / variance));
    covariance = Matrix.sub(covariance, column.mmul(column.transpose()).div(variance));
  });
  return { mean, covariance, logWeight };
}

function firstAccounts(flight: Flight): Account[] {
  const { thrustError = 0 } = flight.problem.satellites[0].spacecraft;
  const drag = dragDoubt(flight.orbit.kind === 'sgp4', true) / SIGMAS_95;
  return NOISE.flatMap((noise) =>
    [
      [Math.max(thrustError, THRUST_DOUBT.faulty), THRUST_DOUBT.faultyShare],
      ...(noise === ERRATIC
        ? []
        : [[Math.max(thrustError, THRUST_DOUBT.usual), 1 - THRUST_DOUBT.faultyShare]]),
    ].map(([thrust, chance]) => ({
      noise,
      logWeight: Math.log(chance),
      mean: Matrix.zeros(4, 1),
      covariance: Matrix.diag(
        [noise[flight.orbit.kind].lead, noise[flight.orbit.kind].speed, thrust, drag].map(square),
      ),
      outages: [],
    })),
  );
}

export function estimate(flight: Flight): Estimate {
  const [commanded, flown] = [commandedFirings(flight), flownFirings(flight)];
  let accounts = firstAccounts(flight).sort((a, b) => b.logWeight - a.logWeight);
  let start = flight.orbit.epoch;
  for (const { orbit, residual, drag } of fixesOf(flight)) {
    const end = orbit.epoch;
    const [thrust, told] = [flown, commanded].map((firings) => thrustOffset(firings, start, end));
    const firings = firingsBetween(flown, start, end);
    const span = firings.length > 0 ? firings[firings.length - 1].end - firings[0].start : 0;
    const step = transition(end - start, thrust, drag);
    const known = Matrix.columnVector([
      thrust.lead - told.lead - residual.lead,
      thrust.speed - told.speed - residual.speed,
      0,
      0,
    ]);
    const missed = 0.005 * Math.abs(thrust.lead - told.lead);
    const cases = NOISE.map((noise) =>
      OUTAGES.slice(0, span > 0 && noise[orbit.kind] !== ERRATIC.sgp4 ? undefined : 1).map(
        ({ share, spread, chance }) => {
          const uneven = noise[orbit.kind].uneven * Math.sqrt(DAY / Math.max(DAY / 4, end - start));
          // Which of the firings fell short is not known, so nor is when.
          const timing =
            3 * deltaVOfFirings(firings) * Math.hypot(uneven, Math.sqrt(share) * (1 - share)) * (span / 4);
          return {
            share,
            chance,
            added: processNoise(
              end - start,
              thrust,
              drag,
              Math.hypot(uneven, spread),
              Math.hypot(timing, missed),
            ),
          };
        },
      ),
    );
    accounts = accounts
      .flatMap((account) => {
        const carried = step.mmul(account.mean).add(known);
        const spread = step.mmul(account.covariance).mmul(step.transpose());
        return cases[NOISE.indexOf(account.noise)].map(({ share, chance, added }): Account => {
          const expected = Matrix.sub(
            carried,
            Matrix.columnVector([share * thrust.lead, share * thrust.speed, 0, 0]),
          );
          const { mean, covariance, logWeight } = measure(
            expected,
            Matrix.add(spread, added),
            errorOf(account.noise[orbit.kind], thrust.speed / (end - start)),
          );
          const deltaV = Math.abs(mean.get(1, 0) - carried.get(1, 0));
          return {
            noise: account.noise,
            logWeight: account.logWeight + logWeight + Math.log(chance),
            mean,
            covariance,
            outages: share > 0 ? [...account.outages, { start, end, deltaV }] : account.outages,
          };
        });
      })
      .sort((a, b) => b.logWeight - a.logWeight);
    // An account that starts badly may yet prove right, so the best few of each kind are kept.
    const ranked = accounts;
    accounts = ranked.filter(
      (account, k) =>
        ranked.slice(0, k).filter(({ noise }) => noise === account.noise).length < MOST_ACCOUNTS,
    );
    start = end;
  }
  const [{ mean, covariance, outages }] = accounts;
  const [lead, speed, thrust, drag] = mean.getColumn(0);
  return {
    lead,
    speed,
    thrustScale: clamp(1 + thrust, 0.05, 3),
    dragScale: Math.max(0, 1 + drag),
    covariance: covariance.to2DArray(),
    outages,
  };
}

/** One standard deviation of the lead after a further while, by cause. */
export function leadDoubt(
  { covariance, thrustScale, dragScale }: Estimate,
  elapsed: number,
  thrust: Offset,
  drag: Offset,
): ErrorBudget {
  const slopes = [1, 3 * elapsed, thrust.lead / thrustScale, drag.lead / (dragScale || 1)];
  const own = slopes.map((slope, k) => Math.abs(slope) * Math.sqrt(covariance[k][k]));
  const whole = Math.sqrt(
    Math.max(0, sum(slopes.flatMap((a, j) => slopes.map((b, k) => a * b * covariance[j][k])))),
  );
  // The four are correlated, so their own sizes say only how the whole is shared out.
  const share = whole / (Math.hypot(...own) || 1);
  const days = Math.abs(elapsed) / DAY;
  return {
    orbit: share * Math.hypot(own[0], own[1]),
    thrust: Math.hypot(share * own[2], NOISE[0].mean.uneven * thrust.lead),
    drag: Math.hypot(share * own[3], WANDER.drag * Math.sqrt(days / 5) * slopes[3]),
  };
}
