import { formatUtc } from '../../astro/time';
import { DEGREE, HOUR, KM } from '../../common/units';
import { firingsOf, type PlannedBurn } from '../../manoeuvre/firing-train';
import type { ForceModel } from '../../numerical/force-models';
import type { FlyoverResult } from '../../planning/flyover/result';
import type { Check } from '../../planning/verification/check';
import { type Direction, directionOf, type Opportunity, type Plan } from '../../search/plan';
import type { PassDirection, Problem } from '../../search/problem';
import type { Asides } from './asides';

export type Names = Pick<Problem, 'satellites' | 'targets'>;

export interface PlanJson {
  satellite: string;
  target: string;
  direction: Direction;
  pass: PassDirection;
  time: string;
  missKm: number;
  deltaVMps: number;
  dragDeltaVMps: number;
  burns: { start: string; end: string; accelerationMps2: number }[];
  missErrorKm: number;
  nearEdge: boolean;
  propellantKg: number;
  offNadirDeg: number;
  sunElevationDeg: number;
  localTimeHours: number;
  timeInViewS: number;
  lowestAltitudeKm: number;
  passesWeekAfter: number;
  highestAltitudeKm: number;
  successProbability: number;
  /** The parts of `missErrorKm`, which add in quadrature. */
  errorBudgetKm: { orbit: number; drag: number; thrust: number };
  /** Only with `updateHours`: the ΔV to hold back for corrections. */
  reserveDeltaVMps?: number;
  /** Only for a shape. */
  coveredPercent?: number;
}

export interface FlyoverJson extends Asides {
  passes: PlanJson[];
  solutions: PlanJson[];
  opportunities: { cheapest: PlanJson; closest: PlanJson; recommended: PlanJson }[];
}

export interface CheckJson {
  forceModel: ForceModel;
  predicted: { time: string; missKm: number };
  flown: { time: string; missKm: number; propellantKg: number; dragDeltaVMps: number };
  /** Between the two tracks at the target, which may lie on opposite sides of it. */
  missErrorKm: number;
  timeErrorS: number;
}

export function burnsJson(burns: readonly PlannedBurn[]): PlanJson['burns'] {
  return firingsOf(burns).map(({ start, end, acceleration }) => ({
    start: formatUtc(start),
    end: formatUtc(end),
    accelerationMps2: acceleration,
  }));
}

/** The two thrust phases as cells of one row, blank where there is none. */
export function burnCells(phases: readonly PlannedBurn[]): Record<string, string | number | undefined> {
  const burns = burnsJson(phases.map(({ schedule, ...whole }) => whole));
  const cells = (k: number): [string, string | number | undefined][] => [
    [`burn${k + 1}Start`, burns[k]?.start],
    [`burn${k + 1}End`, burns[k]?.end],
    [`burn${k + 1}AccelerationMps2`, burns[k]?.accelerationMps2],
  ];
  return Object.fromEntries([0, 1].flatMap(cells));
}

export function planJson(
  plan: Plan,
  { satellites, targets }: Names,
  burns = burnsJson(plan.burns),
): PlanJson {
  const { orbit, drag, thrust } = plan.errorBudget;
  return {
    satellite: satellites[plan.satellite].name,
    target: targets[plan.target].name,
    direction: directionOf(plan),
    pass: plan.pass,
    time: formatUtc(plan.time),
    missKm: plan.miss / KM,
    deltaVMps: Math.abs(plan.signedDeltaV),
    dragDeltaVMps: plan.dragDeltaV,
    burns,
    missErrorKm: plan.missError / KM,
    nearEdge: plan.nearEdge,
    propellantKg: plan.propellant,
    offNadirDeg: plan.offNadir / DEGREE,
    sunElevationDeg: plan.sunElevation / DEGREE,
    localTimeHours: plan.localTime / HOUR,
    timeInViewS: plan.timeInView,
    lowestAltitudeKm: plan.lowestAltitude / KM,
    passesWeekAfter: plan.passesWeekAfter,
    highestAltitudeKm: plan.highestAltitude / KM,
    successProbability: plan.successProbability,
    errorBudgetKm: { orbit: orbit / KM, drag: drag / KM, thrust: thrust / KM },
    ...(plan.reserve !== undefined && { reserveDeltaVMps: plan.reserve }),
    ...(plan.covered && { coveredPercent: 100 * plan.covered.share }),
  };
}

export function opportunityJson(
  { cheapest, closest, recommended }: Opportunity,
  names: Names,
): FlyoverJson['opportunities'][number] {
  return {
    cheapest: planJson(cheapest, names),
    closest: planJson(closest, names),
    recommended: planJson(recommended, names),
  };
}

export function flyoverJson(result: FlyoverResult, names: Names, asides: Asides): FlyoverJson {
  const write = (plan: Plan): PlanJson => planJson(plan, names);

  return {
    passes: result.passes.map(write),
    solutions: result.solutions.map(write),
    opportunities: result.opportunities.map((each) => opportunityJson(each, names)),
    ...asides,
  };
}

export function checkJson({
  forceModel,
  predicted,
  flown,
  offset,
  propellant,
  dragDeltaV,
}: Check): CheckJson {
  return {
    forceModel,
    predicted: { time: formatUtc(predicted.time), missKm: Math.abs(predicted.signedMiss) / KM },
    flown: {
      time: formatUtc(flown.time),
      missKm: Math.abs(flown.signedMiss) / KM,
      propellantKg: propellant,
      dragDeltaVMps: dragDeltaV,
    },
    missErrorKm: Math.abs(offset.flown.signedMiss - offset.predicted) / KM,
    timeErrorS: flown.time - predicted.time,
  };
}
