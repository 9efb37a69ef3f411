import { countOf } from '../../common/input-error';
import { HOUR, KM } from '../../common/units';
import {
  angleText,
  chanceText,
  clockText,
  coveredText,
  dateText,
  distanceText,
  durationText,
  figure,
  massText,
  speedText,
} from '../../common/words';
import { firingCount, firingTime, type PlannedBurn } from '../../manoeuvre/firing-train';
import type { ModelName } from '../../manoeuvre/model';
import { FORCE_MODELS } from '../../numerical/force-models';
import type { Check } from '../../planning/verification/check';
import { orbitAt } from '../../scenario/orbit-at';
import { CUBESAT } from '../../scenario/presets';
import type { ScenarioOrbit } from '../../scenario/schema/satellite';
import type { Scenario } from '../../scenario/schema/scenario';
import type { ScenarioSpacecraft } from '../../scenario/schema/spacecraft';
import { ACTIVITIES, phasesOf, type PlanPhase } from '../../search/phases';
import type { Plan } from '../../search/plan';
import type { Problem } from '../../search/problem';
import { pointText } from '../read/targets/coordinates';
import { aimOf } from '../read/targets/shapes';
import { isSure } from './headline';

export type Fact = readonly [label: string, value: string];

export interface Section {
  readonly title: string;
  readonly facts: readonly Fact[];
}

const MODEL_TEXT: Readonly<Record<ModelName, string>> = {
  precise: 'Precise: WGS-84, gravity to 18×18, eccentricity and drag',
  classic: 'Classic: McGrath (2018), a spherical Earth with J₂',
  'classic-osculating': 'Classic, over the osculating radius',
};

const given = (facts: readonly (Fact | false | undefined)[]): Fact[] => facts.filter((fact) => !!fact);

/** The causes of a plan's error, largest first. They add as squares. */
function errorText({ errorBudget: { thrust, drag, orbit }, signedDeltaV }: Plan): string {
  // A cause under a twentieth of the largest adds almost nothing.
  const [largest, ...others] = Object.entries({ thrust, air: drag, orbit })
    .filter(([, size]) => size >= Math.max(thrust, drag, orbit) / 20)
    .sort(([, a], [, b]) => b - a)
    .map(
      ([cause, size], k) =>
        `${cause} ± ${k === 0 ? distanceText(size) : distanceText(size).replace(' km', '')}`,
    );
  const rest = [...others, ...(thrust === 0 && signedDeltaV !== 0 ? ['thrust taken as exact'] : [])];
  return `${largest[0].toUpperCase()}${largest.slice(1)}${rest.length > 0 ? ` (${rest.join(', ')})` : ''}`;
}

/** How far a plan can be trusted. */
export function chanceFacts(plan: Plan): Fact[] {
  const { reserve, covered } = plan;
  const corrected = reserve !== undefined;
  return given([
    ['Chance', `${chanceText(plan.successProbability)}${corrected ? ', if corrected on the way' : ''}`],
    [
      'Miss',
      `${distanceText(plan.miss)} ± ${distanceText(plan.missError)}${corrected ? ', uncorrected' : ''}`,
    ],
    ['Largest error', errorText(plan)],
    covered && ['Covered', `${coveredText(covered.share)}%`],
    corrected && ['ΔV in reserve', speedText(reserve)],
  ]);
}

/** The chance counts on the reserve, which the search does not hold within the limit on ΔV. */
export function reserveCaution({ reserve = 0, signedDeltaV }: Plan, { search }: Problem): string | undefined {
  const needed = Math.abs(signedDeltaV) + reserve;
  return reserve > 0 && needed > search.maxDeltaV
    ? `With its reserve, which the chance counts on, this plan takes ${speedText(needed)}; your limit is ${speedText(search.maxDeltaV)}.`
    : undefined;
}

/** What a plan costs, and what its pass is like. */
export function passFacts(plan: Plan): Fact[] {
  return given([
    ['Closest approach', `${dateText(plan.time)} UTC`],
    ['ΔV', speedText(Math.abs(plan.signedDeltaV))],
    plan.dragDeltaV > 0 && ['ΔV against drag', speedText(plan.dragDeltaV)],
    ['Propellant', massText(plan.propellant)],
    ['Off nadir', angleText(plan.offNadir)],
    ['Time in view', durationText(plan.timeInView)],
    ['Pass', plan.pass === 'ascending' ? 'Ascending (northward)' : 'Descending (southward)'],
    ['Sun elevation', angleText(plan.sunElevation)],
    ['Local solar time', clockText(plan.localTime)],
    ['Lowest altitude', distanceText(plan.lowestAltitude)],
    ['Highest altitude', distanceText(plan.highestAltitude)],
    ['Passes in the week after', String(plan.passesWeekAfter)],
  ]);
}

/** The burn that a phase is, with its ΔV and, if it is broken into firings, " in 12 firings". */
export function burnIn(
  burns: readonly PlannedBurn[],
  { activity, end }: PlanPhase,
): { deltaV: number; inFirings: string } | undefined {
  const thrusting = activity === 'raise' || activity === 'lower';
  const burn = thrusting ? burns.find((each) => Math.abs(each.end - end) < 0.01) : undefined;
  return (
    burn && {
      deltaV: Math.abs(burn.acceleration) * firingTime(burn),
      inFirings: firingCount([burn]) > 1 ? ` in ${countOf(firingCount([burn]), 'firing')}` : '',
    }
  );
}

export function checkVerdict({ flown, reach }: Check): { inside: boolean; text: string } {
  const room = reach - Math.abs(flown.signedMiss);
  return {
    inside: room >= 0,
    text: `When flown, the target is ${distanceText(Math.abs(room))} ${room >= 0 ? 'inside' : 'outside'} the swath.`,
  };
}

export function checkFacts({ forceModel, predicted, flown, offset }: Check): Fact[] {
  const late = flown.time - predicted.time;
  const km = (length: number): string => `${figure(Math.abs(length) / KM, 2)} km`;
  return [
    ['Forces', FORCE_MODELS[forceModel]],
    ['Predicted', `${dateText(predicted.time)} UTC, miss ${km(predicted.signedMiss)}`],
    ['Flown', `${dateText(flown.time)} UTC, miss ${km(flown.signedMiss)}`],
    [
      'Difference',
      `${km(offset.flown.signedMiss - offset.predicted)} sideways, ${figure(Math.abs(late), 1)} s ${late < 0 ? 'early' : 'late'}`,
    ],
  ];
}

function orbitFacts(orbit: ScenarioOrbit): Fact[] {
  if (orbit.kind === 'tle')
    return [
      ['TLE line 1', orbit.line1],
      ['TLE line 2', orbit.line2],
    ];
  const { kind, ...values } = orbit.kind === 'omm' ? { kind: 'OMM', ...orbit.fields } : orbit;
  return [
    [
      `Orbit (${kind})`,
      Object.entries(values)
        .map(([key, value]) => `${key} ${value}`)
        .join('; '),
    ],
  ];
}

const listOf = (parts: readonly (string | number | false | undefined)[]): string =>
  parts.filter(Boolean).join(', ');

/** Empty for an ideal thruster. */
export function firingLimitsText({
  maxBurnS,
  minGapS,
  dutyCycle = 1,
  sunlitOnly,
}: ScenarioSpacecraft): string {
  return listOf([
    maxBurnS && `firings of at most ${maxBurnS} s`,
    minGapS && `rests of at least ${minGapS} s`,
    dutyCycle < 1 && `at most ${+(100 * dutyCycle).toFixed(2)}% of a revolution`,
    sunlitOnly && 'in sunlight only',
  ]);
}

function thrusterText(spacecraft: ScenarioSpacecraft): string {
  const { thrustErrorPercent } = spacecraft;
  return `Limits: ${firingLimitsText(spacecraft) || 'none'}. Thrust error: ${thrustErrorPercent ? `${thrustErrorPercent}%, one standard deviation` : 'none'}.`;
}

export function airText({ spaceWeather }: Scenario): string {
  if (!spaceWeather) return 'A fixed table of density';
  return spaceWeather.days
    ? `Daily space weather, ${countOf(spaceWeather.days.length, 'day')} of it`
    : `F10.7 ${spaceWeather.f107}, Ap ${spaceWeather.ap}`;
}

/** Everything that someone needs to judge a plan and to work it out again. */
export function planSheet(scenario: Scenario, problem: Problem, plan: Plan, check?: Check): Section[] {
  const { name, spacecraft = CUBESAT } = scenario.satellites[plan.satellite];
  const orbit = orbitAt(scenario.satellites[plan.satellite], problem.start);
  const target = scenario.targets[plan.target];
  const {
    days,
    swathKm,
    maxOffNadirDeg,
    maxDeltaVMps,
    finalMeanRadiusKm,
    stayOnNewOrbit,
    returnAfter,
    filters = {},
  } = scenario.search;
  const sensor = [swathKm && `${swathKm} km swath`, maxOffNadirDeg && `${maxOffNadirDeg}° off nadir`]
    .filter(Boolean)
    .join(', ');
  const ending = stayOnNewOrbit
    ? 'stay on the new orbit'
    : finalMeanRadiusKm
      ? `end at mean radius ${finalMeanRadiusKm} km`
      : `return to the starting orbit${returnAfter ? ' after the flyover' : ''}`;
  const schedule = phasesOf(plan, problem.start).map((phase): Fact => {
    const { activity, start, end } = phase;
    const burn = burnIn(plan.burns, phase);
    const size = burn ? `, ${figure(burn.deltaV, 3)} m/s${burn.inFirings}` : '';
    return [
      ACTIVITIES[activity].label,
      `${dateText(start)} to ${dateText(end)} UTC (${durationText(end - start)}${size})`,
    ];
  });
  const { minAltitude, maxAltitude, quiet, tracking } = problem.search;
  const overdrawn = reserveCaution(plan, problem);
  const caution = given([
    overdrawn !== undefined && ['Caution', overdrawn],
    plan.nearEdge &&
      !isSure(plan, problem) && [
        'Caution',
        "The miss is within its error estimate of the swath's edge, so the target may fall outside.",
      ],
  ]);
  return [
    { title: 'Flyover', facts: [...chanceFacts(plan), ...passFacts(plan), ...caution] },
    { title: 'Schedule', facts: schedule },
    ...(check ? [{ title: 'Numerical check', facts: checkFacts(check) }] : []),
    {
      title: 'Inputs',
      facts: [
        ['Satellite', name],
        ...orbitFacts(orbit),
        [
          'Spacecraft',
          `${spacecraft.massKg} kg, ${spacecraft.thrustN} N, ${spacecraft.specificImpulseS} s, ${spacecraft.dragAreaM2} m², drag coefficient ${spacecraft.dragCoefficient}`,
        ],
        ['Thruster', thrusterText(spacecraft)],
        ['Target', `${target.name} (${pointText(aimOf(target))})`],
        [
          'Limits',
          listOf([
            `${days} days from ${dateText(problem.start)} UTC`,
            sensor,
            `${maxDeltaVMps} m/s`,
            `above ${minAltitude / KM} km`,
            maxAltitude && `below ${maxAltitude / KM} km`,
            quiet && `no firing within ${quiet} s of the flyover`,
            ending,
          ]),
        ],
        [
          'Filters',
          Object.entries(filters)
            .filter(([, value]) => value !== undefined)
            .map((pair) => pair.join(' '))
            .join(', ') || 'None',
        ],
        ['Model', `${MODEL_TEXT[problem.model]}; drag ${problem.search.drag}`],
        ['Air', airText(scenario)],
        [
          'Error estimate',
          `Flown as written, the real miss is within the ± figure at least 19 times in 20${spacecraft.thrustErrorPercent ? '' : ', if the thrust is as given'}.${tracking ? ` The chance counts on a new orbit and a correction every ${tracking.interval / HOUR} h.` : ''}`,
        ],
      ],
    },
  ];
}
