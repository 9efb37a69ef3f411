import { temeToEme2000 } from '../../astro/frames';
import { add, cross, dot, norm, scale, type State, subtract, unit, type Vector } from '../../astro/vector';
import { sum } from '../../common/maths';
import { DAY } from '../../common/units';
import { preciseTwin } from '../../manoeuvre/create-model';
import type { PlannedBurn } from '../../manoeuvre/firing-train';
import { followsHeading } from '../../manoeuvre/model';
import { dragDoubt } from '../../manoeuvre/precise/miss-error';
import { NumericalPropagator } from '../../numerical/propagator';
import { SIGMAS_95 } from '../../search/chance';
import type { Problem } from '../../search/problem';
import type { TruthModel } from './truth-model';

/** Of position then velocity in EME2000: the lower triangle, row by row. */
export type Covariance = number[][];

/** The share of a standard deviation that is flown: small enough for its effect to be linear. */
const NUDGE = 0.02;
/** The Earth turns a 15th as fast as the satellite, so an error in the miss stands for 15 times as much along the orbit. */
const LEAD_PER_MISS = 15;
const NONE: Vector = [0, 0, 0];

const scaled = ({ position, velocity }: State, factor: number): State => ({
  position: scale(position, factor),
  velocity: scale(velocity, factor),
});

/**
 * A plan's error budget as the covariance of its numerical flight, with no corrections on the way. Each cause moves
 * the state by a vector for one standard deviation, and the covariance is the sum of their squares.
 */
export class FlightCovariance {
  /** Standard deviations: shares of the thrust and of drag, and the orbit's in metres and metres a second. */
  readonly sigmas: { thrust: number; drag: number; position: number; drift: number };
  /** The orbit's, at the start. */
  private readonly age: number;
  private readonly nudged: NumericalPropagator[] = [];

  /** For the problem's first satellite. @throws Reentry */
  constructor(problem: Problem, truth: TruthModel, burns: readonly PlannedBurn[]) {
    const [satellite] = problem.satellites;
    const twin = preciseTwin(problem, satellite);
    const age = (this.age = satellite.history ? 0 : problem.start - satellite.orbit.epoch);
    const [atEpoch, dayOn] = [0, DAY].map((time) => twin.course(0).modelError(time - age).orbit / SIGMAS_95);
    const { forces } = truth;
    const dragged = !forces.cancelDrag && forces.effectiveArea !== 0;
    const { thrust, drag } = (this.sigmas = {
      thrust: satellite.spacecraft.thrustError ?? 0,
      drag: dragged
        ? dragDoubt(satellite.orbit.kind === 'sgp4', followsHeading(twin.options)) / SIGMAS_95
        : 0,
      position: atEpoch,
      drift: (LEAD_PER_MISS * (dayOn - atEpoch)) / DAY,
    });
    if (thrust > 0) this.nudged.push(truth.launch(burns, { thrustScale: 1 + NUDGE * thrust }));
    if (drag === 0) return;
    // Drag has been in doubt since the orbit's epoch, which may be days before the start.
    const thicker = { ...forces, effectiveArea: forces.effectiveArea * (1 + NUDGE * drag) };
    const flight = new NumericalPropagator(
      thicker,
      problem.start,
      truth.launch([]).flyTo(-age).teme,
      truth.mass,
    );
    flight.time = -age;
    flight.flyTo(0).command(truth.arcsOf(burns, 1));
    this.nudged.push(flight);
  }

  /** The six free motions about a circular orbit. They are independent, so the sum is positive definite. */
  private orbitErrors({ position, velocity }: State, time: number): State[] {
    const [up, across] = [unit(position), unit(cross(position, velocity))];
    const along = cross(across, up);
    const rate = norm(velocity) / norm(position);
    const { position: size, drift } = this.sigmas;
    const [higher, ahead] = [(-2 * drift) / (3 * rate), drift * (this.age + time)];
    const inPlane = (x: number, y: number, vx: number, vy: number): State => ({
      position: add(scale(up, x), scale(along, y)),
      velocity: add(scale(up, rate * vx), scale(along, rate * vy)),
    });
    return [
      inPlane(0, size, -size, 0),
      inPlane(higher, ahead, -ahead, -higher / 2),
      inPlane(size / 2, 0, 0, -size / 2),
      inPlane(0, -size, size / 2, 0),
      { position: scale(across, size), velocity: NONE },
      { position: NONE, velocity: scale(across, rate * size) },
    ];
  }

  /** @param flight The plan's own, as far as it has been flown. @throws Reentry */
  at({ teme, time, origin }: NumericalPropagator): Covariance {
    const errors = this.orbitErrors(teme, time);
    for (const flight of this.nudged) {
      const { position, velocity } = flight.flyTo(time).teme;
      const gap = {
        position: subtract(position, teme.position),
        velocity: subtract(velocity, teme.velocity),
      };
      errors.push(scaled(gap, 1 / NUDGE));
    }
    // Far ahead or behind, the orbit curves away from its tangent by half the angle squared, whose mean square is 3σ⁴/4.
    const along = scale(unit(teme.velocity), 1 / norm(teme.position));
    const angleVariance = sum(errors.map(({ position }) => dot(position, along) ** 2));
    errors.push(scaled(teme, Math.sqrt(3 / 4) * angleVariance));
    const columns = errors.map((error) => {
      const { position, velocity } = temeToEme2000(error, origin + time);
      return [...position, ...velocity];
    });
    return columns[0].map((_, row) =>
      Array.from({ length: row + 1 }, (_, column) => sum(columns.map((each) => each[row] * each[column]))),
    );
  }
}
