import { WGS84 } from '../../astro/earth';
import { UnitCircle } from '../../common/maths';
import type { Pose } from '../mean-state';

/** x, y, z, then their rates. */
export type Cartesian = Float64Array;

const circle = new UnitCircle();

/**
 * Turns a pose into an Earth-fixed position: Kepler's equation as a series to e³, then the first-order J₂
 * short-period terms that SGP4 uses. The velocity leaves out the rates of the smallest terms, so it is
 * good to about a metre a second.
 */
export class ShortPeriod {
  private readonly sinI: number;
  private readonly cosI: number;

  constructor(inclination: number) {
    this.sinI = Math.sin(inclination);
    this.cosI = Math.cos(inclination);
  }

  toEarthFixed(pose: Pose, argumentRate: number, nodeLongitudeRate: number, out: Cartesian): void {
    const { sinI, cosI } = this;
    const { eccentricityX, eccentricityY, radius } = pose;
    const { cos: cosMean, sin: sinMean } = circle.set(pose.argumentOfLatitude);
    const eCos = eccentricityX * cosMean + eccentricityY * sinMean;
    const eSin = eccentricityX * sinMean - eccentricityY * cosMean;
    const e2 = eCos * eCos + eSin * eSin;
    const centre = eSin * (2 + 2.5 * eCos + 3 * e2 - (13 / 3) * eSin * eSin) + pose.advance;
    const cosCentre = 1 - centre * centre * (0.5 - (centre * centre) / 24);
    const sinCentre = centre * (1 - (centre * centre) / 6);
    const cosTrue = cosMean * cosCentre - sinMean * sinCentre;
    const sinTrue = sinMean * cosCentre + cosMean * sinCentre;

    const cos2u = 1 - 2 * sinTrue * sinTrue;
    const sin2u = 2 * sinTrue * cosTrue;
    const semiLatus = radius * (1 - e2);
    const oblate = (0.5 * WGS84.j2 * WGS84.radius * WGS84.radius) / (semiLatus * semiLatus);
    const ripple = 0.25 * oblate * sinI * sinI;
    const keplerian = 1 - eCos + eSin * eSin * (1 + 1.5 * eCos);
    const distance =
      radius * keplerian * (1 - 1.5 * oblate * (3 * cosI * cosI - 1)) + 2 * ripple * semiLatus * cos2u;
    const cosU = cosTrue - ripple * sin2u * sinTrue;
    const sinU = sinTrue + ripple * sin2u * cosTrue;
    const tilt = pose.tilt - 1.5 * oblate * cosI * sinI;
    const normal = tilt * sinU - pose.swing * cosU;

    const turning = argumentRate * ((1 - e2 / 2) / (keplerian * keplerian) + 2 * ripple * cos2u) * distance;
    const climbing =
      (argumentRate * (radius * eSin * (1 + 2 * eCos) - 4 * ripple * semiLatus * sin2u)) / distance;
    const normalRate = turning * (tilt * cosU + pose.swing * sinU);

    // In axes whose x points at the node, then turned to Earth-fixed ones.
    const x = distance * cosU;
    const y = distance * (cosI * sinU - sinI * normal);
    const vx = climbing * x - turning * sinU - nodeLongitudeRate * y;
    const vy = climbing * y + turning * cosI * cosU - sinI * normalRate + nodeLongitudeRate * x;
    const { cos: cosNode, sin: sinNode } = circle.set(pose.nodeLongitude);
    out[0] = cosNode * x - sinNode * y;
    out[1] = sinNode * x + cosNode * y;
    out[2] = distance * (sinI * sinU + cosI * normal);
    out[3] = cosNode * vx - sinNode * vy;
    out[4] = sinNode * vx + cosNode * vy;
    out[5] = climbing * out[2] + turning * sinI * cosU + cosI * normalRate;
  }
}
