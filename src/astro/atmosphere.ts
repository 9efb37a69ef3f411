import { clamp, sum } from '../common/maths';
import { DAY, KM } from '../common/units';
import { activityAt, type SpaceWeather } from './space-weather';
import { FITTED_ALTITUDES, thermosphereLogDensity, thermosphereTerms } from './thermosphere';
import type { Instant } from './time';

/** Vallado's exponential atmosphere: base altitude in km, density there in kg/m³, scale height in km. */
// prettier-ignore
const BANDS = [
  [150, 2.07e-9, 22.523], [180, 5.464e-10, 29.74], [200, 2.789e-10, 37.105], [250, 7.248e-11, 45.546],
  [300, 2.418e-11, 53.628], [350, 9.518e-12, 53.298], [400, 3.725e-12, 58.515], [450, 1.585e-12, 60.828],
  [500, 6.967e-13, 63.822], [600, 1.454e-13, 71.835], [700, 3.614e-14, 88.667], [800, 1.17e-14, 124.64],
  [900, 5.245e-15, 181.05], [1000, 3.019e-15, 268],
];

/** Every base is a multiple of this, so interpolating the logarithm on this grid follows the bands. */
const STEP = 10 * KM;
const PER_STEP = 1 / STEP;
const STEPS = 300;

const LOG_DENSITY = Float64Array.from({ length: STEPS + 1 }, (_, k) => {
  const altitudeKm = (k * STEP) / KM;
  const [base, density, scaleHeight] = BANDS.findLast(([floor]) => floor <= altitudeKm) ?? BANDS[0];
  return Math.log(density) - (altitudeKm - base) / scaleHeight;
});

/** The slope of that over a step to either side, which is also straight between the grid's points. */
const FALLOFF = LOG_DENSITY.map((_, k) => {
  const inside = clamp(k, 1, STEPS - 1);
  return (LOG_DENSITY[inside - 1] - LOG_DENSITY[inside + 1]) * 0.5 * PER_STEP;
});

function lookUp(table: Float64Array, altitude: number): number {
  const place = clamp(altitude * PER_STEP, 0, STEPS - 1e-9);
  const k = place | 0;
  return table[k] + (place - k) * (table[k + 1] - table[k]);
}

function fittedLogDensity(terms: readonly number[], altitude: number): number {
  const fitted = clamp(altitude, FITTED_ALTITUDES.lowest, FITTED_ALTITUDES.highest);
  // Beyond the fit, the air thins as the table's does.
  const beyond = fitted === altitude ? 0 : lookUp(LOG_DENSITY, altitude) - lookUp(LOG_DENSITY, fitted);
  return thermosphereLogDensity(terms, fitted) + beyond;
}

function fittedFalloff(terms: readonly number[], altitude: number): number {
  // Off the table it keeps the value at the nearer end: zero would let decay run away without bound.
  const inside = clamp(altitude, STEP, (STEPS - 1) * STEP);
  return (fittedLogDensity(terms, inside - STEP) - fittedLogDensity(terms, inside + STEP)) * 0.5 * PER_STEP;
}

/** The air's density against altitude, at one time or for all time. */
export class DensityProfile {
  /** @param terms From `thermosphereTerms`. With none it is the fixed table. */
  constructor(private readonly terms?: readonly number[]) {}

  logDensity(altitude: number): number {
    return this.terms ? fittedLogDensity(this.terms, altitude) : lookUp(LOG_DENSITY, altitude);
  }

  density(altitude: number): number {
    return Math.exp(this.logDensity(altitude));
  }

  /** The reciprocal of the scale height, smoothed so that it does not jump where two bands meet. */
  falloff(altitude: number): number {
    return this.terms ? fittedFalloff(this.terms, altitude) : lookUp(FALLOFF, altitude);
  }
}

const FIXED_TABLE = new DensityProfile();
/** A TLE's drag is fitted over about this many days before its epoch. */
const RECENT_DAYS = 3;

/** The air through time. It changes at each midnight, UTC. */
export class Atmosphere {
  private readonly days = new Map<number, DensityProfile>();

  /** @param weather With none, it is the fixed table. */
  constructor(readonly weather?: SpaceWeather) {}

  private termsOn(weather: SpaceWeather, day: number): number[] {
    const noon = (day + 0.5) * DAY;
    return thermosphereTerms(activityAt(weather, noon), noon);
  }

  at(instant: Instant): DensityProfile {
    if (!this.weather) return FIXED_TABLE;
    const day = Math.floor(instant / DAY);
    let profile = this.days.get(day);
    if (!profile) this.days.set(day, (profile = new DensityProfile(this.termsOn(this.weather, day))));
    return profile;
  }

  /** The mean of the last few days: the air in which drag was measured, for an orbit of this epoch. */
  before(epoch: Instant): DensityProfile {
    const { weather } = this;
    if (!weather) return FIXED_TABLE;
    const days = Array.from({ length: RECENT_DAYS }, (_, k) =>
      this.termsOn(weather, Math.round(epoch / DAY) - 1 - k),
    );
    return new DensityProfile(days[0].map((_, term) => sum(days.map((terms) => terms[term])) / RECENT_DAYS));
  }
}

export const FIXED_ATMOSPHERE = new Atmosphere();
