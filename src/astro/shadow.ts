import { sunPos } from 'satellite.js';
import { quickCos, quickSin, wrapSigned } from '../common/maths';
import { DAY, DEGREE, KM, TURN } from '../common/units';
import { WGS84 } from './earth';
import { gmst, type Instant, julianDate } from './time';

/** The Earth's shadow on a near-circular orbit. */

/** Air this deep blocks the sunlight. */
const OPAQUE_AIR = 20 * KM;
/** The Sun's radius as an angle, a little large. Its edge is hidden this much sooner than its centre. */
const SUN_RADIUS = 0.28 * DEGREE;

/** By day since 1970, at midnight: the longitude under the Sun, its gain on −360° by the next, and the same for tan(declination). */
const sunByDay = new Map<number, readonly [number, number, number, number]>();

function sunAtMidnight(day: number): [longitude: number, tanDeclination: number] {
  const { rtasc, decl } = sunPos(julianDate(day * DAY));
  return [rtasc - gmst(day * DAY), Math.tan(decl)];
}

function sunOn(day: number): readonly [number, number, number, number] {
  let sun = sunByDay.get(day);
  if (!sun) {
    const [from, to] = [sunAtMidnight(day), sunAtMidnight(day + 1)];
    sunByDay.set(day, (sun = [from[0], wrapSigned(to[0] - from[0]), from[1], to[1] - from[1]]));
  }
  return sun;
}

/** Where the Sun stands from an orbit's plane. Mutable, for hot loops. */
export class SunFromOrbit {
  /** The Sun's direction along the node, towards the orbit's apex, and along its normal. It is not a unit vector. */
  private x = 0;
  private y = 0;
  private z = 0;
  private day = NaN;
  private sun: readonly [number, number, number, number] = [0, 0, 0, 0];
  private readonly sinI: number;
  private readonly cosI: number;

  constructor(inclination: number) {
    this.sinI = Math.sin(inclination);
    this.cosI = Math.cos(inclination);
  }

  set(instant: Instant, nodeLongitude: number): this {
    const day = Math.floor(instant / DAY);
    if (day !== this.day) this.sun = sunOn((this.day = day));
    const { sun } = this;
    const part = instant / DAY - day;
    const east = sun[0] + part * (sun[1] - TURN) - nodeLongitude;
    const north = sun[2] + part * sun[3];
    const across = quickSin(east);
    this.x = quickCos(east);
    this.y = across * this.cosI + north * this.sinI;
    this.z = north * this.cosI - across * this.sinI;
    return this;
  }

  /** The argument of latitude nearest the Sun. */
  get noon(): number {
    return Math.atan2(this.y, this.x);
  }

  /** β: the Sun's angle from the plane. */
  get beta(): number {
    return Math.atan2(this.z, Math.hypot(this.x, this.y));
  }
}

/** The angle round an orbit in which any part of the Sun is hidden. It is zero if the orbit is always lit. */
export function shadowAngle(radius: number, beta: number): number {
  const cone = Math.asin(Math.min(1, (WGS84.radius + OPAQUE_AIR) / radius)) + SUN_RADIUS;
  return 2 * Math.acos(Math.min(1, Math.cos(cone) / Math.cos(beta)));
}
