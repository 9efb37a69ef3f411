import { LIMITS } from '../../common/limits';
import { DAY, DEGREE, TURN } from '../../common/units';
import { angleText, figure, speedText } from '../../common/words';
import type { PlannedBurn } from '../../manoeuvre/firing-train';
import { MOST_ECCENTRICITY } from '../../manoeuvre/firings/thruster';
import { type Course, type Model, phaseOf } from '../../manoeuvre/model';
import { branchesOf } from '../../search/access';
import type { Branch } from '../../search/crossings';
import { type Deployment, injected } from './deployment';
import { direct, minimise, timeToSeparate } from './separation';

export const STRATEGIES = ['cheapest', 'fastest', 'balanced'] as const;
export type Strategy = (typeof STRATEGIES)[number];

/** One way to reach a plane. */
export interface Drift {
  readonly signedDeltaV: number;
  readonly offset: number;
  readonly duration: number;
  /** Eq. 6.5: the manoeuvre and its drag, less the upkeep that the final orbit would have taken meanwhile. */
  readonly deltaV: number;
}

export interface PlanePlan {
  readonly offset: number;
  readonly drift?: Drift & { readonly burns: readonly PlannedBurn[]; readonly lowestAltitude: number };
  /** Why there is no drift, or why the one given is not within the budget. */
  readonly reason?: string;
}

export type Schedules = Record<Strategy, PlanePlan[]>;

/** The ways from one injection orbit to planes of one final orbit (McGrath, 2018, §6.2.5). */
export class PlaneSpacing {
  readonly model: Model;
  readonly reference: Course;
  /** The ΔV that holds the final orbit against drag for a while. */
  readonly upkeepOver: (duration: number) => number;
  /** Bounded by the altitude floor, not by the budget. */
  readonly branches: readonly Branch[];

  /** @throws Unplannable */
  constructor(readonly deployment: Deployment) {
    this.model = injected(deployment, deployment.finalRadius);
    this.reference = direct(this.model);
    const settled = this.reference.resume(this.reference.earliestArrival, 'return');
    const idle = settled.course(0);
    const steady = idle.dragDeltaV(1);
    this.upkeepOver = (duration) =>
      deployment.problem.search.weather ? idle.dragDeltaV(duration) : steady * duration;
    this.branches = branchesOf(this.model, { ...deployment.problem.search, maxDeltaV: LIMITS.deltaVMps });
  }

  /** Its duration is NaN if this ΔV cannot give the offset. */
  drift(signedDeltaV: number, offset: number): Drift {
    const course = this.model.course(signedDeltaV);
    const time = timeToSeparate(course, this.reference, 'raan', offset);
    const flyable =
      !this.model.options.spacecraft.limits ||
      (time >= 0 && course.spareTime(time) >= 0 && course.eccentricity(time) <= MOST_ECCENTRICITY);
    const duration = flyable ? time : NaN;
    return {
      signedDeltaV,
      offset,
      duration,
      deltaV: Math.abs(signedDeltaV) + course.dragDeltaV(duration) - this.upkeepOver(duration),
    };
  }

  /** Lowering moves the node the way that it already drifts, and raising the other way. */
  private branchFor(offset: number): Branch | undefined {
    return this.branches.find(({ sign }) => sign * Math.cos(this.model.inclination) * offset > 0);
  }

  /** The best drift by some cost. */
  private best(offset: number, cost: (drift: Drift) => number, seed?: Drift): Drift | undefined {
    if (offset === 0) return this.drift(this.reference.signedDeltaV, 0);
    const branch = this.branchFor(offset);
    if (!branch) return undefined;
    const { sign, least, most } = branch;
    const costAt = (size: number): number => {
      const drift = this.drift(sign * size, offset);
      return drift.duration <= this.deployment.lifetime ? cost(drift) : NaN;
    };
    const size = minimise(costAt, least, most, seed && [sign * seed.signedDeltaV]);
    return size === undefined ? undefined : this.drift(sign * size, offset);
  }

  /** The same plane reached the other way round, if that is sooner within the budget. */
  shortCut(offset: number, fastest: Drift | undefined): Drift | undefined {
    const cheapest = offset === 0 ? undefined : this.cheapest(offset - Math.sign(offset) * TURN);
    const other = cheapest && this.fastest(cheapest);
    return other && other.duration < 0.95 * (fastest?.duration ?? Infinity) ? other : undefined;
  }

  cheapest(offset: number): Drift | undefined {
    return this.best(offset, ({ deltaV }) => deltaV);
  }

  fastest(cheapest: Drift, budget = this.deployment.budget): Drift | undefined {
    return cheapest.deltaV > budget
      ? undefined
      : this.best(cheapest.offset, ({ deltaV, duration }) => (deltaV <= budget ? duration : NaN), cheapest);
  }

  /** The cheapest that is done by a deadline, which `quick` is known to meet. */
  cheapestBy(deadline: number, quick: Drift): Drift {
    return (
      this.best(quick.offset, ({ deltaV, duration }) => (duration <= deadline ? deltaV : NaN), quick) ?? quick
    );
  }

  private whyNever(): string {
    const { model, deployment, branches } = this;
    if (branches.length < 2) return 'The injection orbit or the final one is below the altitude floor.';
    const nodeRate = phaseOf(model).nodeLongitudeRate + model.earth.rotationRate;
    const life = `${figure(deployment.lifetime / (365.25 * DAY), 1)} years`;
    if (Math.abs(model.inclination - Math.PI / 2) < 0.05 * DEGREE)
      return "A polar orbit's node does not drift, so changing altitude cannot move its plane.";
    return `At ${angleText(model.inclination)} the node drifts ${angleText(Math.abs(nodeRate) * DAY, 2)} a day, and no altitude above the floor gains this offset within the ${life} of the mission.`;
  }

  whyOverBudget({ signedDeltaV, deltaV }: Drift): string | undefined {
    const { budget } = this.deployment;
    if (deltaV <= budget) return undefined;
    const limit = `the budget is ${speedText(budget)}`;
    if (this.model.minDeltaV > budget)
      return `Reaching the final orbit at all takes ${speedText(this.model.minDeltaV)}; ${limit}.`;
    if (Math.abs(signedDeltaV) > budget) return `This plane takes at least ${speedText(deltaV)}; ${limit}.`;
    return `Drag eats the budget: it adds ${speedText(deltaV - Math.abs(signedDeltaV))} during the drift, making ${speedText(deltaV)}, and ${limit}.`;
  }

  private plan(offset: number, drift: Drift | undefined, cheapest: Drift | undefined): PlanePlan {
    const reason = cheapest ? this.whyOverBudget(cheapest) : this.whyNever();
    if (!drift) return { offset, reason };
    const course = this.model.course(drift.signedDeltaV);
    return {
      offset,
      reason,
      drift: {
        ...drift,
        burns: course.burns(drift.duration),
        lowestAltitude: course.lowestAltitude(drift.duration),
      },
    };
  }

  schedules(): Schedules {
    const { offsets } = this.deployment;
    const cheapest = offsets.map((offset) => this.cheapest(offset));
    const fastest = cheapest.map((drift) => drift && this.fastest(drift));
    const finish = Math.max(...fastest.map((drift) => drift?.duration ?? 0));
    const balanced = fastest.map((drift) => drift && this.cheapestBy(finish, drift));
    const plans = (drifts: (Drift | undefined)[]): PlanePlan[] =>
      drifts.map((drift, k) => this.plan(offsets[k], drift, cheapest[k]));
    return { cheapest: plans(cheapest), fastest: plans(fastest), balanced: plans(balanced) };
  }

  /** Time against ΔV for one plane, from the least ΔV for its altitude changes up to `limit`. */
  curve(offset: number, limit: number, count = 80): Drift[] {
    const branch = this.branchFor(offset);
    if (!branch) return [];
    const { sign, least } = branch;
    const most = Math.max(least, Math.min(branch.most, limit));
    const drifts = Array.from({ length: count + 1 }, (_, k) =>
      this.drift(sign * (least + (most - least) * (k / count) ** 2), offset),
    );
    return drifts.filter(({ duration }) => duration <= this.deployment.lifetime);
  }
}
