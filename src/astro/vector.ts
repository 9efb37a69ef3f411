export type Vector = readonly [x: number, y: number, z: number];

/** Position and velocity. The name that holds one says its frame. */
export interface State {
  readonly position: Vector;
  readonly velocity: Vector;
}

export function add(a: Vector, b: Vector): Vector {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
}

export function subtract(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function scale(a: Vector, factor: number): Vector {
  return [a[0] * factor, a[1] * factor, a[2] * factor];
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function norm(a: Vector): number {
  return Math.sqrt(dot(a, a));
}

export function unit(a: Vector): Vector {
  return scale(a, 1 / norm(a));
}

/** The vector's components after the axes turn by `angle` about axis 0 (x), 1 (y) or 2 (z). */
export function turnAxes(a: Vector, axis: 0 | 1 | 2, angle: number): Vector {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  if (axis === 0) return [a[0], cos * a[1] + sin * a[2], cos * a[2] - sin * a[1]];
  if (axis === 1) return [cos * a[0] - sin * a[2], a[1], cos * a[2] + sin * a[0]];
  return [cos * a[0] + sin * a[1], cos * a[1] - sin * a[0], a[2]];
}
