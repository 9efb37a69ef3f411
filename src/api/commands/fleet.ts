import { inTurn, subtask, type Task } from '../../common/task';
import { DAY, KM } from '../../common/units';
import { asideLines, type Asides } from '../../formats/write/asides';
import {
  comparisonRows,
  type CoverageJson,
  coverageJson,
  moveJson,
  type SectionJson,
  sectionRows,
} from '../../formats/write/mission';
import { type CheckJson, checkJson, type PlanJson } from '../../formats/write/plan-json';
import { earthOf } from '../../manoeuvre/model';
import type { Campaign } from '../../planning/constellation/campaign';
import { compareCoverage, staticCoverage } from '../../planning/constellation/coverage-comparison';
import { type Mission, type Move, runMission } from '../../planning/constellation/mission';
import { repeatOrbitsFor } from '../../planning/constellation/repeat';
import { totalsOf } from '../../planning/constellation/totals';
import { survey } from '../../planning/flyover/cautions';
import { checkPlan } from '../../planning/verification/check';
import type { Scenario } from '../../scenario/schema/scenario';
import type { PassDirection } from '../../search/problem';
import { lookAhead } from '../../views/mission-overview';
import { toCampaign } from '../convert/to-campaign';
import { toProblem } from '../convert/to-problem';
import type { Request } from '../request';
import { asidesOf } from './asides';

export interface FleetOptions {
  /** Flies every plan numerically, and gives the result beside it. */
  readonly check?: boolean;
}

export type MoveJson = PlanJson & { plane: number; utility?: number; check?: CheckJson };

export interface FleetAnswer {
  readonly campaign: Campaign;
  readonly mission: Mission;
  /** Section by section. */
  readonly plans: readonly MoveJson[][];
  readonly asides: Asides;
}

export interface ReconfigureJson extends Asides {
  assignments: MoveJson[];
  unfilled: { plane: number; pass: PassDirection; reason: string }[];
}

export interface MissionJson extends Asides {
  days: number;
  deltaVMps: number;
  spreadMps: number;
  sections: (Pick<
    SectionJson,
    'section' | 'kind' | 'start' | 'days' | 'totalDays' | 'deltaVMps' | 'totalDeltaVMps'
  > & { plans: MoveJson[] })[];
  satellites: { name: string; deltaVMps: number }[];
  coverage: (CoverageJson & { target: string; fleet: string })[];
}

/** Its warnings also name what was skipped, as they did before it had a list of that. */
export interface RegionsJson extends Asides {
  regions: (CoverageJson & { target: string })[];
}

export interface RepeatJson extends Asides {
  orbits: {
    revolutions: number;
    days: number;
    meanRadiusKm: number;
    altitudeKm: number;
    deltaVMps: number;
  }[];
}

function emptySlots({ problem }: Campaign, { sections }: Mission): string[] {
  return sections.flatMap(({ unfilled, target = 0 }) =>
    unfilled.map(
      ({ plane, pass, reason }) =>
        `${problem.targets[target].name}, plane ${plane + 1}, ${pass} slot is empty: ${reason}`,
    ),
  );
}

/** Flies the scenario's events. */
export function* answerMission(request: Request, { check }: FleetOptions): Task<FleetAnswer> {
  const campaign = toCampaign(request.scenario);
  const mission = yield* subtask(runMission(campaign), (share) => (check ? share / 10 : share));
  function* describe(move: Move): Task<MoveJson> {
    return {
      ...moveJson(move),
      check: check ? checkJson(yield* checkPlan(move.problem, move.plan, 'full')) : undefined,
    };
  }
  const plans = yield* subtask(
    inTurn(mission.sections, ({ moves }) => inTurn(moves, describe)),
    (share) => (1 + 9 * share) / 10,
  );
  const { problem } = campaign;
  const own = [...emptySlots(campaign, mission), ...mission.warnings];
  const duration = lookAhead(problem, mission.sections);
  return { campaign, mission, plans, asides: asidesOf(request, problem, survey(problem), { own, duration }) };
}

/** Into the repeat orbit over the first target. */
export function answerReconfigure(request: Request, options: FleetOptions): Task<FleetAnswer> {
  const scenario: Scenario = { ...request.scenario, mission: [{ kind: 'observe', target: 0, days: 0 }] };
  return answerMission({ ...request, scenario }, options);
}

export function reconfigureJson({ mission, plans, asides }: FleetAnswer): ReconfigureJson {
  const unfilled = mission.sections[0].unfilled.map((slot) => ({ ...slot, plane: slot.plane + 1 }));
  return { assignments: plans[0], unfilled, ...asides };
}

/** The mission's totals, with the coverage that it gains. */
export function* missionJson({ campaign, mission, plans, asides }: FleetAnswer): Task<MissionJson> {
  const { problem } = campaign;
  const { duration, deltaV, spread, deltaVs } = totalsOf(mission.sections, mission.fleet.skipped);
  return {
    days: duration / DAY,
    deltaVMps: deltaV,
    spreadMps: spread,
    sections: sectionRows(mission.sections, problem).map((row, k) => ({ ...row, plans: plans[k] })),
    satellites: problem.satellites.map(({ name }, k) => ({ name, deltaVMps: deltaVs[k] })),
    coverage: comparisonRows(yield* compareCoverage(campaign, mission), problem),
    ...asides,
  };
}

export function* answerCoverage(request: Request): Task<RegionsJson> {
  const { scenario } = request;
  const campaign = toCampaign({ ...scenario, mission: [], reconfigure: undefined });
  const { coverages } = yield* staticCoverage(campaign);
  // Coverage aims at nothing: it takes each region whole.
  const problem = { ...campaign.problem, targets: [] };
  const asides = asidesOf(request, problem, survey(problem));
  return {
    regions: coverages.map((each, k) => ({ target: scenario.targets[k].name, ...coverageJson(each) })),
    warnings: asideLines(asides),
    skipped: asides.skipped,
  };
}

export function answerRepeat(request: Request): RepeatJson {
  const problem = toProblem({ ...request.scenario, targets: [] });
  const orbits = repeatOrbitsFor(problem).map(({ revolutions, days, meanRadius, deltaV }) => ({
    revolutions,
    days,
    meanRadiusKm: meanRadius / KM,
    altitudeKm: (meanRadius - earthOf(problem.model).radius) / KM,
    deltaVMps: deltaV,
  }));
  return { orbits, ...asidesOf(request, problem, survey(problem)) };
}
