/**
 * The three-phase manoeuvre in terms of circular speed, √(μ/a), in which tangential thrust is linear.
 * `final` is undefined when there is no last burn.
 */
export class Speeds {
  constructor(
    readonly initial: number,
    private readonly final: number | undefined,
  ) {}

  get leastChange(): number {
    return Math.abs(this.initial - (this.final ?? this.initial));
  }

  /** McGrath (2018), eq. 2.77. Raising, with a positive change, slows the satellite. */
  coast(signedChange: number): number {
    if (this.final === undefined || signedChange === 0) return this.initial - signedChange;
    return (this.initial + this.final - signedChange) / 2;
  }

  end(signedChange: number): number {
    return this.final === undefined || signedChange === 0 ? this.coast(signedChange) : this.final;
  }

  /** The inverse of `coast`, unsigned. */
  changeToCoastAt(speed: number): number {
    return Math.abs(speed - this.initial) + Math.abs(speed - (this.final ?? speed));
  }
}

/** Speeds closer than this are the same orbit: rounding must not leave a burn of a microsecond. */
export const SAME_SPEED = 1e-9;
