import { InputError, quote } from '../common/input-error';
import { SPACECRAFT_PRESETS } from './presets';
import { type ScenarioSpacecraft, spacecraft as schema } from './schema/spacecraft';

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z\d]+/g) ?? [];

/** The presets whose names hold every word given, such as "hall" or "cold gas". */
function presetsMatching(query: string): string[] {
  const wanted = wordsOf(query);
  return Object.keys(SPACECRAFT_PRESETS).filter(
    (name) => wanted.length > 0 && wanted.every((word) => wordsOf(name).includes(word)),
  );
}

/** @throws InputError unless the words name just one. */
export function presetNamed(query: string): ScenarioSpacecraft {
  const matches = presetsMatching(query);
  if (matches.length === 1) return SPACECRAFT_PRESETS[matches[0]];
  const listed = (matches.length > 0 ? matches : Object.keys(SPACECRAFT_PRESETS)).map((name) => `"${name}"`);
  throw new InputError(
    `${quote(query)} names ${matches.length > 0 ? 'more than one preset:' : 'no preset. They are'} ${listed.join(', ')}.`,
  );
}

/** @throws InputError */
export function parseSpacecraft(value: unknown): ScenarioSpacecraft {
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const [{ path, message }] = error.issues;
  throw new InputError(`${path.join('.') || 'The spacecraft'} ${message}.`);
}

export function sameSpacecraft(a: ScenarioSpacecraft, b: ScenarioSpacecraft): boolean {
  return schema.keyof().options.every((key) => a[key] === b[key]);
}
