import { WGS84 } from '../../astro/earth';
import { temeToEme2000 } from '../../astro/frames';
import { placeToEarthFixed } from '../../astro/geodesy';
import { formatUtcMicroseconds, type Instant } from '../../astro/time';
import { KM, MINUTE } from '../../astro/units';
import type { Plan } from '../../flyover/plan';
import { EPILOGUE } from '../../flyover/story';
import { flyToClosest, Testbed } from '../../numerical/check';
import type { Flight } from '../../numerical/flight';
import { FORCE_MODELS } from '../../numerical/force-models';
import type { Scenario, ScenarioOrbit } from '../../scenario/schema';
import { CUBESAT } from '../../scenario/presets';
import { toProblem } from '../../scenario/to-problem';
import { parseTle } from '../orbits/tle-lines';

/** Orbit data messages (CCSDS 502.0-B-3) in keyword = value form. Both describe the same numerical flight. */

const STEP = MINUTE;

/** The standard allows printable ASCII only, in lines of at most 254 characters. */
function ascii(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/°/g, ' deg')
    .replace(/×/g, 'x')
    .replace(/[^ -~]/g, '?')
    .slice(0, 220)
    .trim();
}

const entry = (keyword: string, value: string): string => `${keyword.padEnd(18)} = ${value}`;
const comment = (text: string): string => `COMMENT ${ascii(text)}`;

function designatorOf(orbit: ScenarioOrbit): string {
  if (orbit.kind === 'omm') return ascii(String(orbit.fields.OBJECT_ID ?? '')) || 'UNKNOWN';
  const parts =
    orbit.kind === 'tle' &&
    /^(\d\d)(\d{3}[A-Z]{1,3}) *$/.exec(parseTle(orbit.line1, orbit.line2).line1.slice(9, 17));
  return parts ? `${+parts[1] < 57 ? 20 : 19}${parts[1]}-${parts[2]}` : 'UNKNOWN';
}

function header(
  kind: 'OPM' | 'OEM',
  scenario: Scenario,
  plan: Plan,
  now: Instant,
  notes: string[],
): string[] {
  return [
    entry(`CCSDS_${kind}_VERS`, '3.0'),
    comment(`Flyover of ${scenario.targets[plan.target].name}`),
    comment(
      `Planned for ${formatUtcMicroseconds(plan.time)} UTC, missing by ${(plan.miss / KM).toFixed(2)} +/- ${(plan.missError / KM).toFixed(2)} km`,
    ),
    ...notes.map(comment),
    entry('CREATION_DATE', formatUtcMicroseconds(now).slice(0, 19)),
    entry('ORIGINATOR', 'OVERFLY'),
    '',
  ];
}

function metadata(scenario: Scenario, plan: Plan): string[] {
  const { name, orbit } = scenario.satellites[plan.satellite];
  const values = {
    OBJECT_NAME: ascii(name) || 'UNKNOWN',
    OBJECT_ID: designatorOf(orbit),
    CENTER_NAME: 'EARTH',
    REF_FRAME: 'EME2000',
    TIME_SYSTEM: 'UTC',
  };
  return Object.entries(values).map(([keyword, value]) => entry(keyword, value));
}

/** x, y, z to a millimetre, then their rates to a micrometre a second, in km. */
function stateOf(flight: Flight): string[] {
  const { position, velocity } = temeToEme2000(flight.teme, flight.origin + flight.time);
  return [
    ...position.map((metres) => (metres / KM).toFixed(6)),
    ...velocity.map((rate) => (rate / KM).toFixed(9)),
  ];
}

function upkeepNote({ dragDeltaV }: Plan): string[] {
  return dragDeltaV > 0
    ? [`Drag is cancelled throughout by ${dragDeltaV.toFixed(3)} m/s of further thrust, which is not listed`]
    : [];
}

/**
 * The state at the start, the spacecraft, and each burn.
 * @throws Reentry
 */
export function writeOpm(scenario: Scenario, plan: Plan, now: Instant): string {
  const problem = toProblem(scenario);
  const testbed = new Testbed(problem, plan.satellite, 'full');
  const state = stateOf(testbed.launch([]));
  const { mass, thrust, exhaustSpeed } = problem.satellites[plan.satellite].spacecraft;
  const { dragCoefficient } = scenario.satellites[plan.satellite].spacecraft ?? CUBESAT;
  const burns = plan.burns.flatMap(({ start, end, acceleration }) => [
    '',
    comment(`${thrust} N ${acceleration > 0 ? 'along' : 'against'} the velocity`),
    entry('MAN_EPOCH_IGNITION', formatUtcMicroseconds(start)),
    entry('MAN_DURATION', `${(end - start).toFixed(6)} [s]`),
    entry('MAN_DELTA_MASS', `${((-thrust * (end - start)) / exhaustSpeed).toExponential(9)} [kg]`),
    entry('MAN_REF_FRAME', 'TNW'),
    ...[(acceleration * (end - start)) / KM, 0, 0].map((part, k) =>
      entry(`MAN_DV_${k + 1}`, `${part.toFixed(12)} [km/s]`),
    ),
  ]);
  const lines = [
    ...header('OPM', scenario, plan, now, [
      `The state is for flight in ${FORCE_MODELS.full}`,
      ...upkeepNote(plan),
    ]),
    ...metadata(scenario, plan),
    '',
    entry('EPOCH', formatUtcMicroseconds(problem.start)),
    ...['X', 'Y', 'Z', 'X_DOT', 'Y_DOT', 'Z_DOT'].map((keyword, k) =>
      entry(keyword, `${state[k]} [${k < 3 ? 'km' : 'km/s'}]`),
    ),
    '',
    comment("The area gives the plan's drag in Vallado's exponential atmosphere"),
    entry('MASS', `${mass.toFixed(6)} [kg]`),
    // A negative B* has no area to stand for it.
    entry(
      'DRAG_AREA',
      `${Math.max(0, testbed.forces.effectiveArea / (dragCoefficient || 1)).toFixed(9)} [m**2]`,
    ),
    entry('DRAG_COEFF', (dragCoefficient || 1).toFixed(6)),
    ...burns,
  ];
  return `${lines.join('\n')}\n`;
}

/**
 * The flight, a state a minute, to just after the flyover.
 * @throws Reentry
 */
export function writeOem(scenario: Scenario, plan: Plan, now: Instant): string {
  const problem = toProblem(scenario);
  const flight = new Testbed(problem, plan.satellite, 'full').launch(plan.burns);
  const arrival = plan.time - problem.start;
  const steps = Math.ceil((arrival + EPILOGUE) / STEP);
  const states = Array.from({ length: steps + 1 }, (_, k) => {
    return [formatUtcMicroseconds(problem.start + k * STEP), ...stateOf(flight.flyTo(k * STEP))].join(' ');
  });
  const flown = flyToClosest(flight.flyTo(arrival), placeToEarthFixed(WGS84, problem.targets[plan.target]));
  const note = `Flown in ${FORCE_MODELS.full}: ${formatUtcMicroseconds(flown.time)} UTC, missing by ${Math.abs(flown.signedMiss / KM).toFixed(2)} km`;
  const lines = [
    ...header('OEM', scenario, plan, now, [note, ...upkeepNote(plan)]),
    'META_START',
    ...metadata(scenario, plan),
    entry('START_TIME', formatUtcMicroseconds(problem.start)),
    entry('STOP_TIME', formatUtcMicroseconds(problem.start + steps * STEP)),
    entry('INTERPOLATION', 'LAGRANGE'),
    entry('INTERPOLATION_DEGREE', String(Math.min(7, steps))),
    'META_STOP',
    '',
  ];
  return `${lines.concat(states).join('\n')}\n`;
}
