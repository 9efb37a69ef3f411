import type { Earth } from './earth';
import { clamp, quickSin } from '../common/maths';
import { type State, type Vector } from './vector';

/** Geodetic on an ellipsoid, and simply as given on a sphere. */
export interface Place {
  readonly latitude: number;
  readonly longitude: number;
}

/** IUGG mean radius. It only turns chords into arcs, where its error is under a metre at 500 km. */
const MEAN_RADIUS = 6_371_000;

/** The unit vector straight up from a place, Earth-fixed. */
function zenith({ latitude, longitude }: Place): Vector {
  const cos = Math.cos(latitude);
  return [cos * Math.cos(longitude), cos * Math.sin(longitude), Math.sin(latitude)];
}

export function placeToEarthFixed(earth: Earth, place: Place, height = 0): Vector {
  const [x, y, z] = zenith(place);
  const a2 = earth.radius ** 2;
  const b2 = earth.polarRadius ** 2;
  const size = Math.sqrt(a2 * (x * x + y * y) + b2 * z * z);
  return [x * (a2 / size + height), y * (a2 / size + height), z * (b2 / size + height)];
}

export function chordToArc(chord: number): number {
  const sine = chord * (0.5 / MEAN_RADIUS);
  // Within a swath, the series is good to a micrometre.
  if (sine < 0.02) return chord * (1 + sine * sine * (1 / 6 + sine * sine * (3 / 40)));
  return 2 * MEAN_RADIUS * Math.asin(Math.min(1, sine));
}

/** The point under a satellite and how it moves, Earth-fixed. Mutable, because searches fill millions. */
export class GroundPoint {
  x = 0;
  y = 0;
  z = 0;
  vx = 0;
  vy = 0;
  vz = 0;
  /** Of the satellite, above this point. */
  altitude = 0;

  /** Drops a satellite's Earth-fixed position and velocity onto the surface, along the normal. */
  setUnder(earth: Earth, x: number, y: number, z: number, vx: number, vy: number, vz: number): this {
    const a = earth.radius;
    const squash = (a / earth.polarRadius) ** 2;
    const equatorial2 = x * x + y * y;
    // The foot of the normal is (x, y)/(1 + λ), z/(1 + squash·λ). Each pass gains three digits of λ.
    let lambda = Math.sqrt(equatorial2 + squash * z * z) / a - 1;
    if (squash !== 1) {
      for (let pass = 0; pass < 2; pass++) {
        const ratio = (1 + lambda) / (1 + squash * lambda);
        lambda = Math.sqrt(equatorial2 + squash * z * z * ratio * ratio) / a - 1;
      }
    }
    const across = 1 / (1 + lambda);
    const polar = 1 / (1 + squash * lambda);
    this.x = x * across;
    this.y = y * across;
    this.z = z * polar;
    const nz = squash * this.z;
    const side2 = this.x * this.x + this.y * this.y;
    this.altitude = lambda * Math.sqrt(side2 + nz * nz);
    // λ changes at whatever rate keeps the point on the surface.
    const climb =
      ((this.x * vx + this.y * vy) * across + nz * vz * polar) / (side2 * across + nz * nz * polar);
    this.vx = (vx - climb * this.x) * across;
    this.vy = (vy - climb * this.y) * across;
    this.vz = (vz - climb * nz) * polar;
    return this;
  }

  setUnderState(earth: Earth, { position, velocity }: State): this {
    return this.setUnder(earth, ...position, ...velocity);
  }

  place(earth: Earth): Place {
    const up = this.z * (earth.radius / earth.polarRadius) ** 2;
    return { latitude: Math.atan2(up, Math.hypot(this.x, this.y)), longitude: Math.atan2(this.y, this.x) };
  }

  /** Along the ground, to another point on the surface. */
  distanceTo(point: Vector): number {
    const dx = point[0] - this.x;
    const dy = point[1] - this.y;
    const dz = point[2] - this.z;
    return chordToArc(Math.sqrt(dx * dx + dy * dy + dz * dz));
  }
}

/** The angle between straight down and a point `range` away along the ground. */
export function offNadirAngle(range: number, altitude: number): number {
  const arc = range / MEAN_RADIUS;
  return Math.atan2(quickSin(arc), altitude / MEAN_RADIUS + 2 * quickSin(arc / 2) ** 2);
}

/** How far along the ground a line of sight lands; the horizon, if it would pass above the limb. */
export function rangeAtOffNadir(angle: number, altitude: number): number {
  const height = 1 + altitude / MEAN_RADIUS;
  const sine = height * Math.sin(angle);
  return MEAN_RADIUS * (sine >= 1 ? Math.acos(Math.min(1, 1 / height)) : Math.asin(sine) - angle);
}

/** The length of straight track that lies within `reach` of a point it misses by `miss`. */
export function trackWithinReach(reach: number, miss: number): number {
  // The right triangle's cos c = cos a cos b, in haversines.
  const whole = quickSin(reach * (0.5 / MEAN_RADIUS)) ** 2;
  const across = quickSin(miss * (0.5 / MEAN_RADIUS)) ** 2;
  return 2 * chordToArc(2 * MEAN_RADIUS * Math.sqrt(clamp((whole - across) / (1 - 2 * across), 0, 1)));
}

/** How far along the ground a satellite can be and still stand at an elevation. */
export function rangeAtElevation(elevation: number, altitude: number): number {
  return (
    MEAN_RADIUS * (Math.acos(Math.min(1, Math.cos(elevation) / (1 + altitude / MEAN_RADIUS))) - elevation)
  );
}
