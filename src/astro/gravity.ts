import type { Earth } from './earth';
import { egm96, EGM96_MU, EGM96_RADIUS } from './egm96';
import { Legendre } from './legendre';

/** The degree and order of the field that plans are checked against. */
export const FULL_DEGREE = 18;

interface FieldOptions {
  readonly mu: number;
  readonly radius: number;
  readonly degree: number;
  /** Fully normalised C and S, asked for from degree 2. */
  readonly coefficients: (degree: number, order: number) => readonly [number, number];
}

/** A spherical-harmonic gravity field. */
export class GravityField {
  private readonly legendre: Legendre;
  private readonly cosine: Float64Array;
  private readonly sine: Float64Array;
  private readonly slope: Float64Array;
  private readonly falloff: Float64Array;

  private constructor(private readonly options: FieldOptions) {
    const stride = options.degree + 1;
    this.legendre = new Legendre(options.degree);
    this.cosine = new Float64Array(stride * stride);
    this.sine = new Float64Array(stride * stride);
    this.slope = new Float64Array(stride * stride);
    this.falloff = new Float64Array(stride);
    for (let n = 2; n <= options.degree; n++) {
      for (let m = 0; m <= n; m++) {
        [this.cosine[m * stride + n], this.sine[m * stride + n]] = options.coefficients(n, m);
        this.slope[m * stride + n] = Legendre.slopeFactor(n, m);
      }
    }
  }

  /** Degree 0 is a point mass. */
  static egm96(degree: number): GravityField {
    return new GravityField({ mu: EGM96_MU, radius: EGM96_RADIUS, degree, coefficients: egm96 });
  }

  static j2({ mu, radius, j2 }: Earth): GravityField {
    return new GravityField({
      mu,
      radius,
      degree: 2,
      coefficients: (_, m) => [m ? 0 : -j2 / Math.sqrt(5), 0],
    });
  }

  /** Position in and acceleration out are both Earth-fixed. */
  accelerationAt(x: number, y: number, z: number, out: Float64Array): void {
    const { mu, radius, degree } = this.options;
    const { cosine, sine, slope, falloff } = this;
    const { values, stride } = this.legendre;
    const r = Math.sqrt(x * x + y * y + z * z);
    const s = x / r;
    const t = y / r;
    const u = z / r;
    this.legendre.evaluate(u);
    for (let n = 0, power = 1; n <= degree; n++, power *= radius / r) falloff[n] = power;

    // The potential's slopes along s, t and u taken as independent, and along r.
    let byS = 0;
    let byT = 0;
    let byU = 0;
    let byR = 0;
    let real = 1;
    let imaginary = 0;
    let lastReal = 0;
    let lastImaginary = 0;
    for (let m = 0; m <= degree; m++) {
      let c = 0;
      let d = 0;
      for (let n = Math.max(2, m); n <= degree; n++) {
        const k = m * stride + n;
        const term = falloff[n] * values[k];
        const wave = cosine[k] * real + sine[k] * imaginary;
        c += term * cosine[k];
        d += term * sine[k];
        byU += falloff[n] * slope[k] * values[k + stride] * wave;
        byR -= (n + 1) * term * wave;
      }
      byS += m * (c * lastReal + d * lastImaginary);
      byT += m * (d * lastReal - c * lastImaginary);
      lastReal = real;
      lastImaginary = imaginary;
      real = lastReal * s - lastImaginary * t;
      imaginary = lastReal * t + lastImaginary * s;
    }
    const radial = byR - 1 - s * byS - t * byT - u * byU;
    const strength = mu / (r * r);
    out[0] = strength * (byS + radial * s);
    out[1] = strength * (byT + radial * t);
    out[2] = strength * (byU + radial * u);
  }
}
