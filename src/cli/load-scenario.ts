import { existsSync } from 'node:fs';
import { NO_TARGET, type Request, scenarioIn, settle } from '../api/request';
import { formatUtc } from '../astro/time';
import { InputError, quote } from '../common/input-error';
import { remarksOn } from '../formats/read/reading';
import { readContents, readTargets, readWeather } from '../formats/read/recognise';
import { Gazetteer, typedPoint } from '../formats/read/targets/gazetteer';
import { toOrbit } from '../scenario/orbit';
import { CUBESAT } from '../scenario/presets';
import type { ScenarioSatellite } from '../scenario/schema/satellite';
import type { Scenario } from '../scenario/schema/scenario';
import type { ScenarioWeather } from '../scenario/schema/space-weather';
import type { ScenarioTarget } from '../scenario/schema/target';
import { walker } from '../scenario/walker';
import { namedWeather, startOf, WEATHER_NAMES, weatherFrom } from '../scenario/weather';
import { about, readFile } from './io';
import { satellitesNamed, withSpacecraft } from './satellite-flags';
import { changesTo, type ScenarioFlags } from './scenario-flags';

/** Setting one of these clears the others, unless a flag gives them too. */
const RIVALS = [
  ['swathKm', 'maxOffNadirDeg'],
  ['finalMeanRadiusKm', 'stayOnNewOrbit', 'returnAfter'],
];

const ASSUMED_SPACECRAFT = `The orbits come with no spacecraft, so an ideal ${CUBESAT.massKg} kg CubeSat is assumed, with ${+(1000 * CUBESAT.thrustN).toFixed(2)} mN of thrust and no limits or error. --spacecraft gives a real one.`;

function walkerFleet(
  [inclinationDeg, satellites, planes, phasing, meanRadiusKm]: number[],
  [first]: ScenarioSatellite[],
): ScenarioSatellite[] {
  const epoch = formatUtc(toOrbit(first.orbit).epoch);
  return walker({ inclinationDeg, satellites, planes, phasing, meanRadiusKm, epoch }, first.spacecraft);
}

function reconfigureOf({ reconfigure }: Scenario, flags: ScenarioFlags): object | undefined {
  const [[revolutions, days] = [], [deltaV, time, distance, propellant] = []] = [flags.repeat, flags.weights];
  const changes = {
    ...changesTo('reconfigure', flags),
    ...(flags.repeat && { repeat: { revolutions, days } }),
    ...(flags.weights && { weights: { deltaV, time, distance, propellant } }),
  };
  return Object.keys(changes).length > 0 ? { ...reconfigure, ...changes } : reconfigure;
}

async function targetsOf(flags: ScenarioFlags, remarks: string[]): Promise<ScenarioTarget[]> {
  const queries = flags.target ?? [];
  const gazetteer = queries.every(typedPoint)
    ? undefined
    : new Gazetteer((await import('virtual:places')).default);
  const typed = queries.map((query) => {
    const found = typedPoint(query) ?? gazetteer?.find(query).at(0);
    if (!found)
      throw new InputError(
        `--target ${quote(query)} is neither a town that Overfly knows nor a latitude and a longitude.`,
      );
    const { name, latitudeDeg, longitudeDeg, shape } = found.target;
    const where = shape ? '' : ` (${latitudeDeg}, ${longitudeDeg})`;
    if (found.detail) remarks.push(`--target ${quote(query)} is taken as ${name}, ${found.detail}${where}.`);
    return found.target;
  });
  if (flags.targets === undefined) return typed;
  const reading = await readFile(flags.targets, readTargets);
  for (const remark of about(flags.targets, remarksOn(reading))) remarks.push(remark);
  return typed.concat(reading.records);
}

async function weatherOf(given: string, scenario: Scenario, remarks: string[]): Promise<ScenarioWeather> {
  const name = WEATHER_NAMES.find((each) => each === given.toLowerCase());
  if (name) return namedWeather(name, scenario);
  if (given !== '-' && !existsSync(given))
    throw new InputError(
      `--space-weather ${quote(given)} is neither a file nor one of ${WEATHER_NAMES.join(', ')}.`,
    );
  const reading = await readFile(given, readWeather);
  for (const remark of about(given, remarksOn(reading))) remarks.push(remark);
  return weatherFrom(reading.records, startOf(scenario));
}

/** The scenario in a file, or one made around a file of orbits, as the flags amend it. */
export async function loadScenario(
  file: string,
  flags: ScenarioFlags,
  { needsTarget = true, thrusts = true } = {},
): Promise<Request> {
  const contents = await readFile(file, readContents);
  if (contents.kind === 'targets' || contents.kind === 'weather') {
    const what = contents.kind === 'targets' ? 'targets' : 'space weather';
    throw new InputError(
      `${file} holds ${what}. Give a scenario or a file of orbits, and this one after --${what.replace(' ', '-')}.`,
    );
  }
  const read = scenarioIn(contents);
  const [base, remarks] = [read.scenario, about(file, read.remarks)];
  const targets = await targetsOf(flags, remarks);
  if (targets.length === 0 && base.targets.length === 0) {
    if (needsTarget)
      throw new InputError(
        `${file} holds orbits but no target. Add one, such as --target "34.05, -118.24" or --target "Los Angeles".`,
      );
    targets.push(NO_TARGET);
  }
  const [search, filters, spacecraft] = (['search', 'filters', 'spacecraft'] as const).map((part) =>
    changesTo(part, flags),
  );
  const cleared = RIVALS.filter((keys) =>
    keys.some((key) => key in search || (key === 'stayOnNewOrbit' && flags.repeat)),
  ).flat();
  const isSet = (changes: object): boolean => Object.keys(changes).length > 0;
  const fleet = flags.walker ? walkerFleet(flags.walker, base.satellites) : base.satellites;
  const satellites = await withSpacecraft(
    flags.satellite ? satellitesNamed(fleet, flags.satellite, '--satellite') : fleet,
    flags.spacecraft ?? [],
    remarks,
  );
  // A program that takes an empty list of warnings for a sound answer must not be given one on every run.
  const forPeople = !flags.json && !flags.csv;
  if (
    thrusts &&
    forPeople &&
    contents.kind === 'orbits' &&
    !isSet(spacecraft) &&
    satellites.some((each) => !each.spacecraft)
  )
    remarks.push(ASSUMED_SPACECRAFT);
  const now = Date.now() / 1000;
  const scenario = settle(
    {
      ...base,
      ...changesTo('scenario', flags),
      satellites: satellites.map((satellite) =>
        isSet(spacecraft)
          ? { ...satellite, spacecraft: { ...(satellite.spacecraft ?? CUBESAT), ...spacecraft } }
          : satellite,
      ),
      // A mission names the old targets.
      ...(targets.length > 0 && { targets, mission: undefined }),
      reconfigure: reconfigureOf(base, flags),
      search: {
        ...base.search,
        ...Object.fromEntries(cleared.map((key) => [key, undefined])),
        ...search,
        ...(isSet(filters) && { filters: { ...base.search?.filters, ...filters } }),
      },
    },
    now,
  );
  if (flags.spaceWeather !== undefined)
    scenario.spaceWeather = await weatherOf(flags.spaceWeather, scenario, remarks);
  return { scenario, remarks, now, optionPrefix: '--' };
}
