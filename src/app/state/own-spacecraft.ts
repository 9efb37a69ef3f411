import { create } from 'zustand';
import { isObject } from '../../common/json';
import { type ScenarioSpacecraft, spacecraft as schema } from '../../scenario/schema/spacecraft';
import { recall, remember } from './memory';

interface Kept {
  readonly name: string;
  readonly spacecraft: ScenarioSpacecraft;
}

const KEY = 'spacecraft';

/** Entries that this release cannot read stay in storage, and are only left off the list. */
function stored(): Record<string, unknown>[] {
  const list = recall<unknown>(KEY);
  return Array.isArray(list) ? list.filter(isObject) : [];
}

function readable(): Kept[] {
  return stored().flatMap(({ name, spacecraft }) => {
    const { data } = schema.safeParse(spacecraft);
    return data && typeof name === 'string' ? [{ name, spacecraft: data }] : [];
  });
}

/** The spacecraft that the user has kept by name, in this browser. */
export const useOwnSpacecraft = create<{ kept: readonly Kept[] }>(() => ({ kept: readable() }));

/** With no spacecraft, forgets the name. Storage is read afresh, since another tab may have added to it. */
export function keepSpacecraft(name: string, spacecraft?: ScenarioSpacecraft): void {
  const others = stored().filter((each) => each.name !== name);
  remember(KEY, spacecraft ? [...others, { name, spacecraft }] : others);
  useOwnSpacecraft.setState({ kept: readable() });
}
