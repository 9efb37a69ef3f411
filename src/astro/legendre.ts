/**
 * Fully normalised associated Legendre functions with the factor cosᵐφ left out. That factor joins
 * e^(imλ) to make (x + iy)ᵐ on the unit sphere, so nothing is singular at the poles (Pines, 1973).
 */
export class Legendre {
  /** The function of degree n and order m is at `m * stride + n`, and is zero where m > n. */
  readonly values: Float64Array;
  readonly stride: number;
  private readonly previousWeight: Float64Array;
  private readonly earlierWeight: Float64Array;

  constructor(private readonly degree: number) {
    const stride = (this.stride = degree + 1);
    this.values = new Float64Array(stride * (stride + 1));
    this.previousWeight = new Float64Array(stride * stride);
    this.earlierWeight = new Float64Array(stride * stride);
    let diagonal = 1;
    for (let m = 0; m <= degree; m++) {
      if (m > 0) diagonal *= Math.sqrt(m === 1 ? 3 : (2 * m + 1) / (2 * m));
      this.values[m * stride + m] = diagonal;
      for (let n = m + 1; n <= degree; n++) {
        const common = (2 * n + 1) / (n * n - m * m);
        this.previousWeight[m * stride + n] = Math.sqrt(common * (2 * n - 1));
        this.earlierWeight[m * stride + n] = Math.sqrt(
          (common * ((n - 1) ** 2 - m * m)) / Math.abs(2 * n - 3),
        );
      }
    }
  }

  /** The slope of function (n, m) with respect to sin φ is this times function (n, m + 1). */
  static slopeFactor(n: number, m: number): number {
    return Math.sqrt(((n - m) * (n + m + 1)) / (m === 0 ? 2 : 1));
  }

  evaluate(sinLatitude: number): void {
    const { degree, stride, values, previousWeight, earlierWeight } = this;
    for (let m = 0; m < degree; m++) {
      let earlier = 0;
      let previous = values[m * stride + m];
      for (let k = m * stride + m + 1, end = m * stride + degree; k <= end; k++) {
        const value = previousWeight[k] * sinLatitude * previous - earlierWeight[k] * earlier;
        values[k] = value;
        earlier = previous;
        previous = value;
      }
    }
  }
}
