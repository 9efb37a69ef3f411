import type { Atmosphere, DensityProfile } from '../../astro/atmosphere';
import { WGS84 } from '../../astro/earth';
import { eccentricityOf, type Elements } from '../../astro/elements';
import type { Instant } from '../../astro/time';
import { quickExp } from '../../common/maths';
import { TURN } from '../../common/units';
import { DensityHistory } from '../density-history';
import type { MeanState } from '../mean-state';
import { oblateShrink } from './rates';

const { mu, radius: earthRadius, polarRadius, rotationRate, j2 } = WGS84;
const SAMPLES = 12;

/** Drag averaged over a revolution, known on one orbit and scaled to others by the atmosphere's density. */
export class DragProfile {
  /** The air that matters lies this far inside the mean radius. */
  private readonly depth: number;
  private readonly logDensity: number;
  private readonly perSpeed2: number;
  private readonly altitude: number;

  /** @param acceleration On the orbit `mean`. */
  constructor(
    mean: Elements,
    acceleration: number,
    readonly air: DensityProfile,
  ) {
    // An eccentric orbit meets most of its air near perigee.
    const swing = mean.radius * eccentricityOf(mean);
    const sharpness = swing * air.falloff(mean.radius - earthRadius);
    this.depth = meanDepth(mean) + (swing * sharpness) / Math.hypot(2, sharpness);
    this.altitude = mean.radius - this.depth;
    this.logDensity = air.logDensity(this.altitude);
    this.perSpeed2 = (acceleration * mean.radius) / mu;
  }

  /** At a circular speed. */
  at(speed: number): number {
    const speed2 = speed * speed;
    return (
      this.perSpeed2 * speed2 * quickExp(this.air.logDensity(mu / speed2 - this.depth) - this.logDensity)
    );
  }

  /**
   * Gives a state its drag and that drag's growth, as `at` and `growthAt` would, in one look at the air.
   * @param change In circular speed, by a burn that is about to begin. The air is then taken at its middle.
   */
  settle(state: MeanState, change: number): void {
    const speed = state.speed + change / 2;
    const radius = mu / (speed * speed);
    const altitude = radius - this.depth;
    const growth = growthOn(radius, speed, this.air.falloff(altitude));
    const thickening = this.air.logDensity(altitude) - this.logDensity - (growth * change) / 2;
    state.drag = this.perSpeed2 * speed * speed * state.dragFactor * quickExp(thickening);
    state.dragGrowth = growth;
  }

  /** Undefined if the air never changes. */
  historyIn(atmosphere: Atmosphere, epoch: Instant): DensityHistory | undefined {
    return atmosphere.weather && new DensityHistory(atmosphere, this.air, epoch, this.altitude);
  }

  /** The height of the air that matters, at a circular speed. */
  altitudeAt(speed: number): number {
    return mu / (speed * speed) - this.depth;
  }

  /** d ln(drag) / d speed. */
  growthAt(speed: number): number {
    const radius = mu / (speed * speed);
    return growthOn(radius, speed, this.air.falloff(radius - this.depth));
  }
}

function growthOn(radius: number, speed: number, falloff: number): number {
  return (radius * falloff + 1) * radius * speed * (2 / mu);
}

/** The mean radius less the mean height above the ellipsoid. */
function meanDepth(mean: Elements): number {
  const bulge = (earthRadius - polarRadius) * Math.sin(mean.inclination) ** 2;
  return earthRadius - bulge / 2 + mean.radius * oblateShrink(mean);
}

/** The mean drag on an orbit for each m²/kg of effective area over mass, in air that turns with the Earth. */
export function dragPerBallistic(mean: Elements, air: DensityProfile): number {
  const { radius, eccentricityX, eccentricityY, inclination } = mean;
  const sin2 = Math.sin(inclination) ** 2;
  const speed = Math.sqrt(mu / radius) * (1 + oblateShrink(mean));
  const altitude = radius - meanDepth(mean);
  const ripple = sin2 * ((0.25 * j2 * earthRadius ** 2) / radius - (earthRadius - polarRadius) / 2);
  const wind = rotationRate * radius;
  let sum = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const cos = Math.cos((TURN * sample) / SAMPLES);
    const sin = Math.sin((TURN * sample) / SAMPLES);
    const eCos = eccentricityX * cos + eccentricityY * sin;
    const along = speed * (1 + eCos) - wind * Math.cos(inclination);
    const airspeed = Math.sqrt(along * along + wind * wind * sin2 * cos * cos);
    const height = altitude - radius * (eCos - (eccentricityX * sin - eccentricityY * cos) ** 2);
    sum += air.density(height + ripple * (cos * cos - sin * sin)) * airspeed * along * (1 + eCos);
  }
  return (0.5 * sum) / SAMPLES;
}
