import { expRemainder } from '../common/maths';

/** What a real thruster may not do. */
export interface ThrusterLimits {
  /** Infinite if there is no limit. */
  readonly maxBurn: number;
  readonly minGap: number;
  /** The greatest share of any span of one revolution spent firing. */
  readonly dutyCycle: number;
  readonly sunlitOnly: boolean;
}

export interface Spacecraft {
  readonly mass: number;
  readonly thrust: number;
  readonly exhaustSpeed: number;
  /** Cross-section times drag coefficient. */
  readonly effectiveArea: number;
  /** Only for writing the two apart again. */
  readonly dragCoefficient?: number;
  /** With none, the thruster can fire for as long as it is asked to. */
  readonly limits?: ThrusterLimits;
  /** One standard deviation of a steady error in thrust, as a share of it. */
  readonly thrustError?: number;
}

/** The rocket equation. */
export function propellantFor({ mass, exhaustSpeed }: Spacecraft, deltaV: number): number {
  const share = deltaV / exhaustSpeed;
  // The series is exact to rounding here, and quicker.
  return mass * (Math.abs(share) < 0.1 ? share - share * share * expRemainder(-share) : -Math.expm1(-share));
}
