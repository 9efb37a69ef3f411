export interface Spacecraft {
  readonly mass: number;
  readonly thrust: number;
  readonly exhaustSpeed: number;
  /** Cross-section times drag coefficient. */
  readonly effectiveArea: number;
  /** Only for writing the two apart again. */
  readonly dragCoefficient?: number;
}

/** The rocket equation. */
export function propellantFor({ mass, exhaustSpeed }: Spacecraft, deltaV: number): number {
  return -mass * Math.expm1(-deltaV / exhaustSpeed);
}
