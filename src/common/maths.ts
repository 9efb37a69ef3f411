import { TURN } from './units';

export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

/** For a hot sort, which would box a difference that is not a whole number. */
export function ascending(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The same angle in [0, 2π). */
export function wrapTurn(angle: number): number {
  return angle - TURN * Math.floor(angle / TURN);
}

/** The same angle in [−π, π). */
export function wrapSigned(angle: number): number {
  return wrapTurn(angle + Math.PI) - Math.PI;
}

const MAX_ROOT_STEPS = 80;

/**
 * Finds where `f` is within `tolerance` of zero, by false position with the Anderson–Björck correction.
 *
 * Preconditions: `f` is continuous between `a` and `b`, and `fa` and `fb`, its values there, differ in sign.
 * Where it jumps across zero instead, the search stops once the bracket is `narrowest` wide.
 * The result is always the last point at which `f` was called, so a caller may keep what `f` computed.
 */
export function findRoot(
  f: (x: number) => number,
  a: number,
  fa: number,
  b: number,
  fb: number,
  tolerance: number,
  narrowest = 0,
): number {
  let x = b;
  for (let step = 0; step < MAX_ROOT_STEPS; step++) {
    // The periodic bisection bounds the cost on a badly curved function.
    x = step % 6 === 5 ? (a + b) / 2 : (a * fb - b * fa) / (fb - fa);
    const fx = f(x);
    if (Math.abs(fx) <= tolerance || Math.abs(b - a) <= narrowest + 1e-14 * Math.abs(x)) break;
    if (fx > 0 === fb > 0) {
      const shrink = 1 - fx / fb;
      fa *= shrink > 0 ? shrink : 0.5;
    } else {
      a = b;
      fa = fb;
    }
    b = x;
    fb = fx;
  }
  return x;
}

/** (eˣ − 1 − x)/x², which has no cancellation near zero. The series is good to 1e-10, and far quicker than `exp`. */
export function expRemainder(x: number): number {
  if (!(Math.abs(x) < 0.5)) return (Math.exp(x) - 1 - x) / (x * x);
  const x2 = x * x;
  const high = 1 / 720 + x * (1 / 5040) + x2 * (1 / 40_320 + x * (1 / 362_880) + x2 * (1 / 3_628_800));
  return 1 / 2 + x * (1 / 6) + x2 * (1 / 24 + x * (1 / 120)) + x2 * x2 * high;
}

export function quickExp(x: number): number {
  return Math.abs(x) < 0.5 ? 1 + x + x * x * expRemainder(x) : Math.exp(x);
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** The chance that a standard normal variable is below `z`, to 1.5e-7 (Abramowitz and Stegun, 26.2.19). */
export function normalBelow(z: number): number {
  const x = Math.abs(z);
  if (x > 8) return z > 0 ? 1 : 0;
  const high = 0.0000380036 + x * (0.0000488906 + x * 0.000005383);
  let power = 1 + x * (0.049867347 + x * (0.0211410061 + x * (0.0032776263 + x * high)));
  for (let squarings = 0; squarings < 4; squarings++) power *= power;
  return z > 0 ? 1 - 0.5 / power : 0.5 / power;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where a function with one peak between two points is highest, by golden section. */
export function findPeak(f: (x: number) => number, from: number, to: number, steps: number): number {
  let inner = to - GOLDEN * (to - from);
  let outer = from + GOLDEN * (to - from);
  let atInner = f(inner);
  let atOuter = f(outer);
  for (let step = 0; step < steps; step++) {
    if (atInner >= atOuter) {
      to = outer;
      outer = inner;
      atOuter = atInner;
      atInner = f((inner = to - GOLDEN * (to - from)));
    } else {
      from = inner;
      inner = outer;
      atInner = atOuter;
      atOuter = f((outer = from + GOLDEN * (to - from)));
    }
  }
  return atInner >= atOuter ? inner : outer;
}

/** Precondition: the angle is within a quarter-turn of zero. */
function sineNearZero(x: number): number {
  const x2 = x * x;
  const x4 = x2 * x2;
  const high = 1 / 362_880 - x2 * (1 / 39_916_800) + x4 * (1 / 6_227_020_800);
  return x * (1 - x2 * (1 / 6) + x4 * (1 / 120 - x2 * (1 / 5040)) + x4 * x4 * high);
}

/** The sine to 1e-9, about three times as quick as `Math.sin`. */
export function quickSin(angle: number): number {
  const halfTurns = Math.floor(angle * (1 / Math.PI) + 0.5);
  return (1 - 2 * (halfTurns & 1)) * sineNearZero(angle - halfTurns * Math.PI);
}

export function quickCos(angle: number): number {
  return quickSin(angle + Math.PI / 2);
}

/** An angle's cosine and sine to 1e-9, for little more than the cost of one. Mutable, for hot loops. */
export class UnitCircle {
  cos = 0.5;
  sin = 0.5;

  set(angle: number): this {
    const halfTurns = Math.floor(angle * (1 / Math.PI) + 0.5);
    const x = angle - halfTurns * Math.PI;
    const x2 = x * x;
    const x4 = x2 * x2;
    const sign = 1 - 2 * (halfTurns & 1);
    const high = 1 / 40_320 - x2 * (1 / 3_628_800) + x4 * (1 / 479_001_600 - x2 * (1 / 87_178_291_200));
    this.cos = sign * (1 - x2 * (1 / 2) + x4 * (1 / 24 - x2 * (1 / 720)) + x4 * x4 * high);
    this.sin = sign * sineNearZero(x);
    return this;
  }
}
