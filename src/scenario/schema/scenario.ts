import * as z from 'zod';
import { LIMITS } from '../../common/limits';
import { DAY } from '../../common/units';
import {
  angle,
  between,
  flag,
  list,
  mustBe,
  name,
  object,
  oneOf,
  positive,
  text,
  time,
  wholeBetween,
} from './fields';
import { filters } from './filters';
import { flight, rehearsal } from './flight';
import { satellite } from './satellite';
import { spaceWeather } from './space-weather';
import { target } from './target';

export const SCENARIO_VERSION = 1;

const finalRadius = between(6521, 8378.137);

export const search = object({
  days: positive(LIMITS.days),
  swathKm: positive(LIMITS.swathKm).optional(),
  maxOffNadirDeg: positive(89).optional(),
  maxDeltaVMps: between(0, LIMITS.deltaVMps),
  deltaVStepMps: positive(LIMITS.deltaVMps).optional(),
  finalMeanRadiusKm: finalRadius.optional(),
  stayOnNewOrbit: flag.optional(),
  drag: oneOf(['free', 'compensated']).optional(),
  minAltitudeKm: between(0, 2000).optional(),
  maxAltitudeKm: between(150, 2500).optional(),
  quietS: between(0, 10 * DAY).optional(),
  returnAfter: flag.optional(),
  confidence: between(0, 1).optional(),
  updateHours: positive(24 * LIMITS.days).optional(),
  leadS: between(0, 10 * DAY).optional(),
  filters: filters.optional(),
}).superRefine((value, context) => {
  if (value.swathKm === undefined && value.maxOffNadirDeg === undefined)
    context.addIssue('needs swathKm or maxOffNadirDeg');
  if (value.stayOnNewOrbit && value.finalMeanRadiusKm !== undefined) {
    context.addIssue('has both stayOnNewOrbit and finalMeanRadiusKm; a plan can only end one way');
  }
  const otherEnding = value.stayOnNewOrbit
    ? 'stayOnNewOrbit'
    : value.finalMeanRadiusKm && 'finalMeanRadiusKm';
  if (value.returnAfter && otherEnding)
    context.addIssue(`has both returnAfter and ${otherEnding}; a plan can only end one way`);
  if ((value.maxAltitudeKm ?? Infinity) < (value.minAltitudeKm ?? 0))
    context.addIssue('has its maxAltitudeKm below its minAltitudeKm');
});

/** A satellite or a target, by its name or by its position in the list, from 0. */
const reference = z.union(
  [name, wholeBetween(0, LIMITS.orbits)],
  mustBe('a name, or a position in the list from 0'),
);
const weight = between(0, 1000).optional();

/** A satellite, or with `time` one of its plans; for one target, or for all. */
const preference = object({
  satellite: reference,
  target: reference.optional(),
  time: time.optional(),
  signedDeltaVMps: between(-LIMITS.deltaVMps, LIMITS.deltaVMps).optional(),
});

export const reconfigure = object({
  weights: object({ deltaV: weight, time: weight, distance: weight, propellant: weight }).optional(),
  repeat: object({ revolutions: wholeBetween(1, 10_000), days: wholeBetween(1, 500) }).optional(),
  budgetMps: positive(1e5).optional(),
  planeToleranceDeg: positive(180).optional(),
  pin: z.array(preference, mustBe('a list')).max(LIMITS.events).optional(),
  exclude: z.array(preference, mustBe('a list')).max(LIMITS.events).optional(),
});

export const eventDays = positive(LIMITS.days);

const missionEvent = z.discriminatedUnion(
  'kind',
  [
    object({ kind: z.literal('observe'), target: reference, days: eventDays }),
    object({ kind: z.literal('return') }),
    object({ kind: z.literal('wait'), days: eventDays }),
  ],
  { error: () => 'must be one of observe, return, wait' },
);

export const launch = object({
  costPerLaunch: between(0, 1e12).optional(),
  capacity: wholeBetween(1, 10_000).optional(),
  cadenceDays: between(0, 3650).optional(),
  issCostPerSatellite: between(0, 1e12).optional(),
  issAltitudeKm: between(250, 600).optional(),
});

export const phasing = object({
  angle: oneOf(['raan', 'argument']).optional(),
  gainDeg: positive(3600).optional(),
  deltaVMps: positive(LIMITS.deltaVMps / 2).optional(),
  days: positive(3650).optional(),
});

export const deploy = object({
  finalMeanRadiusKm: finalRadius,
  planeOffsetsDeg: list(angle, 'offsets', LIMITS.planes),
  maxDeltaVMps: between(0, LIMITS.deltaVMps),
  lifetimeYears: positive(50).optional(),
  satellitesPerPlane: wholeBetween(1, 1000).optional(),
  launch: launch.optional(),
  phasing: phasing.optional(),
  /** What each plane really took, to show beside the plan. */
  flownDays: z.array(between(0, 1e5).nullable(), mustBe('a list')).max(LIMITS.planes).optional(),
});

export const MODEL_NAMES = ['precise', 'classic', 'classic-osculating'] as const;

/** The one description of a scenario, for files, forms, links and the command line. */
export const scenario = object({
  /** For editors, which find the JSON Schema by it. */
  $schema: text.optional(),
  version: z.literal(SCENARIO_VERSION, mustBe(String(SCENARIO_VERSION))),
  model: oneOf(MODEL_NAMES).optional(),
  start: time.optional(),
  /** Who exported orbit messages are from. */
  originator: name.optional(),
  satellites: list(satellite, 'satellites', LIMITS.orbits),
  targets: list(target, 'targets', LIMITS.targets, 0),
  search,
  spaceWeather: spaceWeather.optional(),
  reconfigure: reconfigure.optional(),
  mission: list(missionEvent, 'events', LIMITS.events).optional(),
  deploy: deploy.optional(),
  tour: object({ order: oneOf(['given', 'best']).optional() }).optional(),
  flight: flight.optional(),
  rehearsal: rehearsal.optional(),
}).superRefine(({ model = 'precise', search, targets, deploy }, context) => {
  if (targets.length === 0 && !deploy)
    context.addIssue({
      code: 'custom',
      path: ['targets'],
      message: 'is empty; it must hold one or more targets',
    });
  if (model !== 'precise' && search.drag === 'free') {
    const message = `is "free", but the ${model} model always compensates drag; use the precise model`;
    context.addIssue({ code: 'custom', path: ['search', 'drag'], message });
  }
});

export type Scenario = z.infer<typeof scenario>;
export type ScenarioSearch = z.infer<typeof search>;
export type ScenarioReconfigure = z.infer<typeof reconfigure>;
export type ScenarioPreference = z.infer<typeof preference>;
export type ScenarioEvent = z.infer<typeof missionEvent>;
export type ScenarioDeploy = z.infer<typeof deploy>;
