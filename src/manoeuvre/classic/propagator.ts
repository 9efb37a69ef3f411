import { CLASSIC_EARTH } from '../../astro/earth';
import type { GroundPoint } from '../../astro/geodesy';
import { UnitCircle } from '../../common/maths';
import { type Burn, Phase } from '../model';
import { SAME_SPEED } from '../speeds';

const { mu, radius: earthRadius, j2 } = CLASSIC_EARTH;
export const Q = 0.75 * j2 * earthRadius ** 2;
const circle = new UnitCircle();
const rates = new Phase();
const GAUSS_NODE = Math.sqrt(3 / 5);

/** What one burn does: how long it takes, and how far Ω and u move meanwhile. */
export interface Arc extends Burn {
  readonly raan: number;
  readonly argument: number;
}

export const NO_ARC: Arc = { duration: 0, acceleration: 0, raan: 0, argument: 0 };

/** The way back passes through the same orbits, for as long in each. */
export function retraced(arc: Arc): Arc {
  const { duration, acceleration, raan, argument } = arc;
  return duration > 0 ? { duration, acceleration: -acceleration, raan, argument } : arc;
}

/** Secular J₂ motion of a circular orbit (McGrath, 2018, §2.2), as functions of circular speed. */
export class ClassicPropagator {
  readonly sinInclination: number;
  readonly cosInclination: number;
  private readonly k1: number;
  private readonly k2: number;
  private readonly k3: number;

  /** @param ripple Eq. 2.45 is ā = a − ripple/a. Zero makes the speeds those of the mean radius. */
  constructor(
    readonly inclination: number,
    private readonly ripple: number,
  ) {
    this.sinInclination = Math.sin(inclination);
    this.cosInclination = Math.cos(inclination);
    this.k1 = Q * (2 - 3 * this.sinInclination ** 2);
    this.k2 = Q * (4 - 5 * this.sinInclination ** 2);
    this.k3 = -2 * Q * this.cosInclination;
  }

  speedAt(meanRadius: number): number {
    return Math.sqrt((2 * mu) / (meanRadius + Math.sqrt(meanRadius ** 2 + 4 * this.ripple)));
  }

  meanRadiusAt(speed: number): number {
    const inverse = speed * speed * (1 / mu);
    return 1 / inverse - this.ripple * inverse;
  }

  /** Eq. 2.49 to 2.51, written to `out` as the rates of its two angles in the inertial frame. */
  ratesAt(speed: number, out: Phase): void {
    const plain = speed * speed * (1 / mu);
    const x = this.ripple * plain * plain;
    // √(a/ā) = 1/√(1 − x). As x is under 0.002, the series is good to 1e-14.
    const root = 1 + x * (1 / 2 + x * (3 / 8)) + x * x * x * (5 / 16 + x * (35 / 128));
    const inverse = plain * root * root;
    const inverse2 = inverse * inverse;
    const meanMotion = speed * root * inverse * (1 + this.k1 * inverse2);
    out.nodeLongitudeRate = meanMotion * this.k3 * inverse2;
    out.argumentRate = meanMotion * (1 + this.k2 * inverse2);
  }

  /** Eq. 2.89 and 2.90, as vectors. It leaves the altitude alone. */
  groundOf(phase: Phase, out: GroundPoint): void {
    const { sinInclination, cosInclination } = this;
    circle.set(phase.argumentOfLatitude);
    const cosU = earthRadius * circle.cos;
    const sinU = earthRadius * circle.sin;
    const { cos: cosNode, sin: sinNode } = circle.set(phase.nodeLongitude);
    out.x = cosNode * cosU - sinNode * cosInclination * sinU;
    out.y = sinNode * cosU + cosNode * cosInclination * sinU;
    out.z = sinInclination * sinU;
    out.vx =
      -phase.argumentRate * (cosNode * sinU + sinNode * cosInclination * cosU) -
      phase.nodeLongitudeRate * out.y;
    out.vy =
      phase.argumentRate * (cosNode * cosInclination * cosU - sinNode * sinU) +
      phase.nodeLongitudeRate * out.x;
    out.vz = phase.argumentRate * sinInclination * cosU;
  }

  /** Three-point Gauss–Legendre quadrature over speed. Eq. 2.46 gives dt = −(1 + k₁/a²) dv/A. */
  arc(from: number, to: number, acceleration: number): Arc {
    if (Math.abs(to - from) < SAME_SPEED) return NO_ARC;
    const half = (to - from) / 2;
    const halfTime = Math.abs(half) / acceleration;
    let duration = 0;
    let raan = 0;
    let argument = 0;
    for (let node = -1; node <= 1; node++) {
      const speed = from + half * (1 + node * GAUSS_NODE);
      const inverse = speed * speed * (1 / mu);
      const dt = (node ? 5 / 9 : 8 / 9) * halfTime * (1 + this.k1 * inverse * inverse);
      this.ratesAt(speed, rates);
      duration += dt;
      raan += rates.nodeLongitudeRate * dt;
      argument += rates.argumentRate * dt;
    }
    return { duration, acceleration: to < from ? acceleration : -acceleration, raan, argument };
  }
}
