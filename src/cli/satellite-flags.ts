import { existsSync } from 'node:fs';
import { attempt, InputError, quote } from '../common/input-error';
import { parseJson } from '../common/json';
import { NameSearch } from '../formats/read/name-search';
import { decodeText } from '../formats/read/syntax/text';
import { parseSpacecraft, presetNamed } from '../scenario/choose-spacecraft';
import { catalogNumberOf, objectIdOf } from '../scenario/identity';
import type { ScenarioSatellite } from '../scenario/schema/satellite';
import type { ScenarioSpacecraft } from '../scenario/schema/spacecraft';
import { readFile } from './io';

/** The satellites that any of the queries names, by name, number or OBJECT_ID. */
export function satellitesNamed(
  satellites: readonly ScenarioSatellite[],
  queries: readonly string[],
  flag: string,
): ScenarioSatellite[] {
  const search = new NameSearch(
    satellites,
    ({ name }) => name,
    ({ orbit }) => catalogNumberOf(orbit),
  );
  const matches = queries.flatMap((query) => {
    const byId = satellites.filter((each) => objectIdOf(each)?.toUpperCase() === query.trim().toUpperCase());
    const found = byId.length > 0 ? byId : search.best(query);
    if (found.length === 0)
      throw new InputError(`${flag} ${quote(query)} matches none of the file's satellites.`);
    return found;
  });
  return [...new Set(matches)];
}

async function spacecraftIn(given: string): Promise<ScenarioSpacecraft> {
  const preset = attempt(() => presetNamed(given));
  if (!(preset instanceof InputError)) return preset;
  if (!existsSync(given) && !/\.json$/i.test(given)) throw new InputError(`--spacecraft ${preset.message}`);
  return readFile(given, (bytes) => parseSpacecraft(parseJson(decodeText(bytes).text)));
}

/** Each choice is a preset or a file, for all the satellites or, after `NAME=`, for some. Those for some come last. */
export async function withSpacecraft(
  satellites: readonly ScenarioSatellite[],
  choices: readonly string[],
  remarks: string[],
): Promise<ScenarioSatellite[]> {
  const own = new Map<ScenarioSatellite, ScenarioSpacecraft>();
  let common: ScenarioSpacecraft | undefined;
  for (const choice of choices) {
    const split = existsSync(choice) ? -1 : choice.lastIndexOf('=');
    const spacecraft = await spacecraftIn(choice.slice(split + 1));
    if (split < 0) {
      common = spacecraft;
      continue;
    }
    const query = choice.slice(0, split);
    const named = satellitesNamed(satellites, [query], '--spacecraft');
    for (const satellite of named) own.set(satellite, spacecraft);
    if (named.length > 1 || named[0].name !== query)
      remarks.push(
        `--spacecraft ${quote(choice)} is given to ${named[0].name}${named.length > 1 ? ` and ${named.length - 1} more` : ''}.`,
      );
  }
  return satellites.map((satellite) => {
    const spacecraft = own.get(satellite) ?? common;
    return spacecraft ? { ...satellite, spacecraft } : satellite;
  });
}
