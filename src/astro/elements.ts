import { cross, dot, norm, scale, type State, subtract, unit, type Vector } from './vector';

/** Elements that stay well defined on a circular orbit. The name that holds them says mean or osculating. */
export interface Elements {
  /** Semi-major axis. */
  readonly radius: number;
  /** e cos ω and e sin ω. */
  readonly eccentricityX: number;
  readonly eccentricityY: number;
  readonly inclination: number;
  readonly raan: number;
  /** ω + M. */
  readonly argumentOfLatitude: number;
}

export function eccentricityOf({ eccentricityX, eccentricityY }: Elements): number {
  return Math.hypot(eccentricityX, eccentricityY);
}

/** Osculating elements, in the frame of the state. An orbit that escapes has a negative radius. */
export function stateToElements({ position, velocity }: State, mu: number): Elements {
  const momentum = cross(position, velocity);
  const raan = Math.atan2(momentum[0], -momentum[1]);
  const node: Vector = [Math.cos(raan), Math.sin(raan), 0];
  const apex = cross(unit(momentum), node);
  const eccentricity = subtract(scale(cross(velocity, momentum), 1 / mu), unit(position));
  const eccentricityX = dot(eccentricity, node);
  const eccentricityY = dot(eccentricity, apex);
  const e = Math.hypot(eccentricityX, eccentricityY);
  const perigee = Math.atan2(eccentricityY, eccentricityX);
  const trueAnomaly = Math.atan2(dot(position, apex), dot(position, node)) - perigee;
  const eccentricAnomaly = Math.atan2(
    Math.sqrt(1 - e * e) * Math.sin(trueAnomaly),
    e + Math.cos(trueAnomaly),
  );
  return {
    radius: 1 / (2 / norm(position) - dot(velocity, velocity) / mu),
    eccentricityX,
    eccentricityY,
    inclination: Math.atan2(Math.hypot(momentum[0], momentum[1]), momentum[2]),
    raan,
    argumentOfLatitude: perigee + eccentricAnomaly - e * Math.sin(eccentricAnomaly),
  };
}
