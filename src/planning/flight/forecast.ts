import type { Instant } from '../../astro/time';
import { sum } from '../../common/maths';
import { type Firing, gainOf } from '../../manoeuvre/firing-train';
import { CommandedCourse } from '../../manoeuvre/precise/commanded-course';
import type { PreciseModel } from '../../manoeuvre/precise/model';
import type { AccessSearch } from '../../search/access';
import { accessTo } from '../../search/access-to';
import { missPerLead, type Odds, SIGMAS_95 } from '../../search/chance';
import { type Encounter, polish, type Sighting } from '../../search/encounter';
import { type Plan, toPlan } from '../../search/plan';
import type { Search, Target } from '../../search/problem';
import { type Estimate, estimate, leadDoubt, thrustOffset } from './estimate';
import { aimedArrival, commandedFirings, fixesOf, type Flight, latestOrbit } from './flight';
import { modelAt, spacecraftAt } from './flight-model';

/** A flight's pass, if some firings are flown from its latest orbit on. */
export interface Prediction {
  readonly course: CommandedCourse;
  readonly encounter: Encounter;
  readonly sighting: Sighting;
  readonly odds: Odds;
  /** How far inside the swath the target is; negative if it is outside. */
  readonly room: number;
}

/** The best account of a flight at its latest orbit, and what follows from it. */
export class Forecast {
  readonly estimate: Estimate;
  /** At the latest orbit's epoch, with the thrust and drag that were found. */
  readonly model: PreciseModel;
  /** The flight's limits, without its filters: the pass has been chosen. */
  readonly search: Search;
  readonly access: AccessSearch;

  constructor(readonly flight: Flight) {
    const { problem } = flight;
    const orbit = latestOrbit(flight);
    this.estimate = estimate(flight);
    const { lead, speed, thrustScale, dragScale } = this.estimate;
    this.model = modelAt(flight, orbit, spacecraftAt(flight, orbit.epoch, thrustScale, dragScale)).shifted(
      lead,
      speed,
    );
    this.search = { ...problem.search, filters: {}, tracking: undefined, minChance: undefined };
    this.access = accessTo(this.model, this.target, { ...this.search, duration: Infinity, maxDeltaV: 0 }, []);
  }

  get target(): Target {
    return { ...this.flight.problem.targets[0], filters: undefined };
  }

  get epoch(): Instant {
    return this.model.options.start;
  }

  predict(firings: readonly Firing[]): Prediction {
    const { access, model, epoch } = this;
    const course = new CommandedCourse(model, firings);
    const arrival = aimedArrival(this.flight);
    // A pass that is over is traced back from the orbit, less whatever has been fired since.
    const since = thrustOffset(firings, arrival, epoch);
    const { thrustScale } = this.estimate;
    const passing =
      since.lead === 0
        ? course
        : new CommandedCourse(model.shifted(-thrustScale * since.lead, -thrustScale * since.speed), firings);
    const encounter = polish(passing, access.windows.target, arrival - epoch);
    const sighting = access.sighting(encounter);
    const stated = access.odds(encounter);
    const { least, most } = stated;
    const room = Math.min(most, -least);
    // Until there is news, the errors are the ones that the plan was chosen with.
    if (this.flight.updates.length === 0) return { course, encounter, sighting, odds: stated, room };
    const drag = { lead: 3 * course.stateAt(encounter.time).dragDistance, speed: 0 };
    const doubt = leadDoubt(
      this.estimate,
      encounter.time,
      thrustOffset(course.burns(), epoch, epoch + encounter.time),
      drag,
    );
    const sideways = SIGMAS_95 * missPerLead(model, sighting);
    const orbit = Math.hypot(course.modelError(encounter.time).orbit, sideways * doubt.orbit);
    const odds = {
      orbit,
      drag: sideways * doubt.drag,
      thrust: sideways * doubt.thrust,
      least,
      most,
      oneSided: 0,
    };
    return { course, encounter, sighting, odds, room };
  }

  /** Half the swath at the pass. */
  reachOf({ sighting }: Prediction): number {
    return this.access.reachAt(sighting.altitude);
  }

  /** Firings by this model's thrust, as the rated thrust would give them. */
  atRated(firings: readonly Firing[]): Firing[] {
    return firings.map(({ start, end, acceleration }) => ({
      start,
      end,
      acceleration: acceleration / this.estimate.thrustScale,
    }));
  }

  /** Everything that is left to fire, as a plan. Its ΔV is at the rated thrust, as its firings are. */
  planOf({ encounter, odds }: Prediction): Plan {
    const plan = toPlan(this.access, 0, 0, encounter, odds);
    return {
      ...plan,
      signedDeltaV: plan.signedDeltaV / this.estimate.thrustScale,
      burns: this.atRated(plan.burns),
    };
  }

  /** The net ΔV that the thruster has really made by the latest orbit: the change of speed, less drag's share. */
  get achieved(): number {
    const { flight, estimate } = this;
    const fixes = fixesOf(flight);
    const unexpected = sum(
      fixes.map(({ residual, drag }) => residual.speed - (estimate.dragScale - 1) * drag.speed),
    );
    return gainOf(commandedFirings(flight), -Infinity, this.epoch).speed - unexpected - estimate.speed;
  }

  /** The net ΔV that would still be wanting, for the intended orbit, after some firings up to a time. */
  owedAfter(course: CommandedCourse, time: Instant): number {
    const intended = sum(
      this.flight.firings.map(({ start, end, acceleration }) => acceleration * (end - start)),
    );
    return intended - this.achieved - gainOf(course.burns(), -Infinity, time).speed;
  }
}
