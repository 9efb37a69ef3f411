import { formatUtc, type Instant } from '../astro/time';
import { InputError, quote } from '../common/input-error';
import { isObject } from '../common/json';
import { gather } from '../formats/read/orbits/gather';
import { type OrbitRecord, recordOf, satelliteOf } from '../formats/read/orbits/record';
import { remarksOn } from '../formats/read/reading';
import { type Contents, isSource, readContents, type Source } from '../formats/read/recognise';
import type { ListedSatellite } from '../formats/write/orbit-listing';
import { whyNotSgp4 } from '../scenario/orbit';
import { parseScenario } from '../scenario/parse';
import { CUBESAT, USUAL_SEARCH } from '../scenario/presets';
import type { ScenarioSatellite } from '../scenario/schema/satellite';
import type { Scenario, ScenarioSearch } from '../scenario/schema/scenario';
import type { ScenarioTarget } from '../scenario/schema/target';

/** A scenario as a plain object, or the text or bytes of a scenario or of a file of orbits. */
export type Input = ScenarioInput | Source;

type Listed = ListedSatellite | ScenarioSatellite;

/** Its satellites may be those that `readOrbits` lists, and its start may be `now`. A deployment needs no targets and no search. */
export type ScenarioInput = Omit<Scenario, 'satellites' | 'targets' | 'search'> & {
  satellites: readonly Listed[];
  targets?: readonly ScenarioTarget[];
  search?: ScenarioSearch;
};

/** A scenario that has passed the schema, ready to be answered. */
export interface Request {
  readonly scenario: Scenario;
  /** What was assumed or left out in reading it. */
  readonly remarks: readonly string[];
  /** The present, which the core cannot know by itself. */
  readonly now?: Instant;
  /** What goes before an option's name in a message: `--` on the command line. */
  readonly optionPrefix?: string;
}

/** The schema wants a target, even where the command will not look at it. */
export const NO_TARGET: ScenarioTarget = { name: 'Nowhere', latitudeDeg: 0, longitudeDeg: 0 };

/** The scenario in a file, or one with no targets yet made around a file of orbits. */
export function scenarioIn(contents: Extract<Contents, { kind: 'scenario' | 'orbits' }>): Request {
  if (contents.kind === 'scenario')
    return { scenario: contents.scenario, remarks: contents.note ? [contents.note] : [] };
  const gathered = gather(contents.reading.records);
  const satellites = gathered.satellites.map((record) => satelliteOf(record));
  return {
    scenario: { version: 1, satellites, targets: [], search: USUAL_SEARCH },
    remarks: remarksOn(contents.reading).concat(gathered.remarks),
  };
}

const isListed = (satellite: unknown): satellite is ListedSatellite =>
  isObject(satellite) && 'catalogNumber' in satellite && 'epoch' in satellite;

function unlisted(satellite: Listed): unknown {
  if (!isListed(satellite)) return satellite;
  const { catalogNumber, epoch, inclinationDeg, spacecraft, ...rest } = satellite;
  return spacecraft ? { ...rest, spacecraft: { ...CUBESAT, ...spacecraft } } : rest;
}

/** Listed orbits are joined as their file's would be. Satellites that the caller wrote stay as they are. */
function withHistories({ scenario, remarks }: Request, listed: readonly boolean[]): Request {
  if (!listed.includes(true)) return { scenario, remarks };
  const records = scenario.satellites.filter((_, k) => listed[k]).map(recordOf);
  const gathered = gather(records);
  // Each takes the place of one that was listed, so those in between keep their order.
  const places = gathered.satellites.values();
  const satellites = scenario.satellites.flatMap((satellite, k) => {
    const record: OrbitRecord | undefined = listed[k] ? places.next().value : undefined;
    return record ? satelliteOf(record) : listed[k] ? [] : satellite;
  });
  return { scenario: { ...scenario, satellites }, remarks: remarks.concat(gathered.remarks) };
}

function readInput(input: Input): { scenario: unknown; remarks: readonly string[]; listed?: boolean[] } {
  if (!isSource(input)) {
    if (!isObject(input) || !Array.isArray(input.satellites)) return { scenario: input, remarks: [] };
    const { satellites } = input;
    return {
      scenario: { ...input, satellites: satellites.map(unlisted) },
      remarks: [],
      listed: satellites.map(isListed),
    };
  }
  const contents = readContents(input);
  if (contents.kind === 'targets')
    throw new InputError('It holds targets. Read them with readTargets, and put them in a scenario.');
  if (contents.kind === 'weather')
    throw new InputError('It holds space weather. Read it with readSpaceWeather, and put it in a scenario.');
  return scenarioIn(contents);
}

/**
 * A scenario as a caller gives it, checked and ready to be answered. A start of `now` becomes the present.
 * @throws InputError
 */
export function settle(given: unknown, now: Instant): Scenario {
  const startsNow = isObject(given) && typeof given.start === 'string' && /^now$/i.test(given.start);
  const scenario = parseScenario(startsNow ? { ...given, start: formatUtc(Math.ceil(now)) } : given);
  scenario.satellites.forEach(({ name, orbit, history = [] }, k) => {
    const refusal = [orbit, ...history].map(whyNotSgp4).find(Boolean);
    if (refusal) throw new InputError(`satellites[${k}], ${quote(name)}: ${refusal}`);
  });
  return scenario;
}

/** @throws InputError */
export function requestOf(input: Input, now: Instant, { needsTarget = true } = {}): Request {
  const { scenario, remarks, listed = [] } = readInput(input);
  const lacksTarget = isObject(scenario) && !(scenario.targets as unknown[] | undefined)?.length;
  const whole = settle(lacksTarget && !needsTarget ? { ...scenario, targets: [NO_TARGET] } : scenario, now);
  return { ...withHistories({ scenario: whole, remarks }, listed), now };
}

/** An option that must be one of a few words. Types do not bind a caller in JavaScript. @throws InputError */
export function requireOneOf(name: string, value: unknown, allowed: readonly string[]): void {
  if (value !== undefined && !allowed.includes(value as string))
    throw new InputError(`${name} must be one of ${allowed.join(', ')}, not ${quote(String(value))}.`);
}
