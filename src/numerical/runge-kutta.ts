/** Writes dy/dt at (t, y) to `out`. */
export type Derivative = (time: number, y: Float64Array, out: Float64Array) => void;

/** Fehlberg's embedded pair of orders 7 and 8 (NASA TR R-287, 1968). */
const NODES = [0, 2 / 27, 1 / 9, 1 / 6, 5 / 12, 1 / 2, 5 / 6, 1 / 6, 2 / 3, 1 / 3, 1, 0, 1];
// prettier-ignore
const STAGES = [
  [],
  [2 / 27],
  [1 / 36, 1 / 12],
  [1 / 24, 0, 1 / 8],
  [5 / 12, 0, -25 / 16, 25 / 16],
  [1 / 20, 0, 0, 1 / 4, 1 / 5],
  [-25 / 108, 0, 0, 125 / 108, -65 / 27, 125 / 54],
  [31 / 300, 0, 0, 0, 61 / 225, -2 / 9, 13 / 900],
  [2, 0, 0, -53 / 6, 704 / 45, -107 / 9, 67 / 90, 3],
  [-91 / 108, 0, 0, 23 / 108, -976 / 135, 311 / 54, -19 / 60, 17 / 6, -1 / 12],
  [2383 / 4100, 0, 0, -341 / 164, 4496 / 1025, -301 / 82, 2133 / 4100, 45 / 82, 45 / 164, 18 / 41],
  [3 / 205, 0, 0, 0, 0, -6 / 41, -3 / 205, -3 / 41, 3 / 41, 6 / 41, 0],
  [-1777 / 4100, 0, 0, -341 / 164, 4496 / 1025, -289 / 82, 2193 / 4100, 51 / 82, 33 / 164, 12 / 41, 0, 1],
].map((row) => Float64Array.from(row));
const WEIGHTS = Float64Array.of(
  0,
  0,
  0,
  0,
  0,
  34 / 105,
  9 / 35,
  9 / 35,
  9 / 280,
  9 / 280,
  0,
  41 / 840,
  41 / 840,
);

/** An adaptive eighth-order Runge–Kutta integrator, forwards or backwards in time. */
export class RungeKutta {
  private readonly slopes: Float64Array;
  private readonly slope: Float64Array;
  private readonly trial: Float64Array;
  private stepSize: number;

  /** @param tolerances The error allowed in each component on one step. */
  constructor(
    private readonly tolerances: readonly number[],
    private readonly longestStep: number,
  ) {
    this.slopes = new Float64Array(NODES.length * tolerances.length);
    this.slope = new Float64Array(tolerances.length);
    this.trial = new Float64Array(tolerances.length);
    this.stepSize = longestStep / 4;
  }

  /** Moves `y` one accepted step from `time` towards `end`, and returns the time it reached. */
  step(derivative: Derivative, time: number, y: Float64Array, end: number): number {
    for (;;) {
      const reaches = Math.abs(end - time) <= this.stepSize;
      const step = reaches ? end - time : Math.sign(end - time) * this.stepSize;
      const error = this.attempt(derivative, time, y, step);
      if (Number.isNaN(error)) throw new RangeError('The integration diverged.');
      const factor = Math.min(4, Math.max(0.2, 0.9 * error ** (-1 / 8)));
      if (!reaches || error > 1) this.stepSize = Math.min(this.longestStep, Math.abs(step) * factor);
      if (error <= 1) {
        y.set(this.trial);
        return reaches ? end : time + step;
      }
    }
  }

  /** Leaves the result in `trial`, and returns its error as a multiple of the tolerance. */
  private attempt(derivative: Derivative, time: number, y: Float64Array, step: number): number {
    const { slopes, slope, trial } = this;
    const size = y.length;
    for (let stage = 0; stage < NODES.length; stage++) {
      this.combine(y, step, STAGES[stage]);
      derivative(time + NODES[stage] * step, trial, slope);
      for (let k = 0; k < size; k++) slopes[stage * size + k] = slope[k];
    }
    this.combine(y, step, WEIGHTS);
    let error = 0;
    for (let k = 0; k < size; k++) {
      const difference = slopes[k] + slopes[10 * size + k] - slopes[11 * size + k] - slopes[12 * size + k];
      error = Math.max(error, Math.abs((41 / 840) * step * difference) / this.tolerances[k]);
    }
    return error;
  }

  private combine(y: Float64Array, step: number, weights: Float64Array): void {
    const size = y.length;
    for (let k = 0; k < size; k++) {
      let sum = 0;
      for (let stage = 0; stage < weights.length; stage++)
        sum += weights[stage] * this.slopes[stage * size + k];
      this.trial[k] = y[k] + step * sum;
    }
  }
}
