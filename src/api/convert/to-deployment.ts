import type { Instant } from '../../astro/time';
import { countOf, InputError } from '../../common/input-error';
import { DAY, DEGREE, KM } from '../../common/units';
import type { Deployment } from '../../planning/deployment/deployment';
import { surveyAges } from '../../planning/flyover/cautions';
import { type Warning, warningsOf } from '../../planning/flyover/warnings';
import type { Scenario, ScenarioDeploy } from '../../scenario/schema/scenario';
import { DEFAULT_LIFETIME_YEARS } from '../../scenario/weather';
import { toProblem } from './to-problem';

export const YEAR = 365.25 * DAY;

/** The launcher, the mission's life and the phasing question of McGrath (2018), chapters 3 and 6. */
const DEPLOY_DEFAULTS = {
  lifetimeYears: DEFAULT_LIFETIME_YEARS,
  satellitesPerPlane: 6,
  launch: {
    costPerLaunch: 5_760_000,
    capacity: 24,
    cadenceDays: 91,
    issCostPerSatellite: 240_000,
    issAltitudeKm: 396,
  },
  phasing: { angle: 'argument', gainDeg: 90, deltaVMps: 30, days: 7 },
} as const;

type Filled<T> = {
  [K in keyof T]-?: NonNullable<T[K]> extends unknown[] ? NonNullable<T[K]> : Filled<NonNullable<T[K]>>;
};

export function withDefaults(deploy: ScenarioDeploy): Filled<ScenarioDeploy> {
  const given = <T extends object>(values?: T): T =>
    Object.fromEntries(Object.entries(values ?? {}).filter(([, value]) => value !== undefined)) as T;
  const { launch, phasing } = DEPLOY_DEFAULTS;
  return {
    ...DEPLOY_DEFAULTS,
    flownDays: [],
    ...given(deploy),
    launch: { ...launch, ...given(deploy.launch) },
    phasing: { ...phasing, ...given(deploy.phasing) },
  } as Filled<ScenarioDeploy>;
}

/** @throws InputError if the scenario has nothing to deploy. */
export function toDeployment(scenario: Scenario): Deployment {
  if (!scenario.deploy)
    throw new InputError(
      'deploy is missing; it must give finalMeanRadiusKm, planeOffsetsDeg and maxDeltaVMps.',
    );
  const {
    finalMeanRadiusKm,
    planeOffsetsDeg,
    maxDeltaVMps,
    lifetimeYears,
    satellitesPerPlane,
    launch,
    phasing,
  } = withDefaults(scenario.deploy);
  const problem = toProblem({ ...scenario, satellites: scenario.satellites.slice(0, 1), targets: [] });
  return {
    problem: {
      ...problem,
      search: {
        ...problem.search,
        drag: 'compensated',
        ending: 'return',
        quiet: undefined,
        envelope: undefined,
      },
    },
    finalRadius: finalMeanRadiusKm * KM,
    offsets: planeOffsetsDeg.map((offset) => offset * DEGREE),
    budget: maxDeltaVMps,
    lifetime: lifetimeYears * YEAR,
    perPlane: satellitesPerPlane,
    launcher: {
      cost: launch.costPerLaunch,
      capacity: launch.capacity,
      cadence: launch.cadenceDays * DAY,
      issCostEach: launch.issCostPerSatellite,
      issAltitude: launch.issAltitudeKm * KM,
    },
    phasing: {
      angle: phasing.angle,
      gain: phasing.gainDeg * DEGREE,
      deltaV: phasing.deltaVMps,
      duration: phasing.days * DAY,
    },
  };
}

/** What is said beside a deployment's answer. Its drag is compensated, so its satellite cannot decay. */
export function deploymentWarnings(
  { satellites }: Scenario,
  { problem, lifetime }: Deployment,
  now?: Instant,
  duration = lifetime,
): Warning[] {
  const text = `Only the first of the ${countOf(satellites.length, 'satellite')} is used: ${satellites[0].name}.`;
  const warnings = warningsOf(problem, surveyAges(problem), { now, duration });
  return satellites.length > 1 ? [...warnings, { kind: 'note', text }] : warnings;
}
