import { InputError } from '../../common/input-error';
import { slicesOf } from '../../common/slices';
import type { Scenario } from '../../scenario/schema/scenario';
import { parseDocument, type ScenarioDocument } from '../../scenario/share';
import { breathe } from '../jobs/breathe';

/**
 * Work as a slot holds it. Storage copies an object field by field on the page's thread, at every save, and text
 * all at once. So a large fleet is held apart from its scenario, as texts that are each a JSON list of satellites.
 */
interface Stored extends ScenarioDocument {
  readonly fleet?: readonly string[];
}

const SATELLITES_A_TEXT = 1000;

const fleets = new WeakMap<Scenario['satellites'], Promise<string[]>>();

async function textsOf(satellites: Scenario['satellites']): Promise<string[]> {
  const texts: string[] = [];
  for (const slice of slicesOf(satellites, SATELLITES_A_TEXT)) {
    texts.push(JSON.stringify(slice));
    await breathe();
  }
  return texts;
}

export async function toStored({ scenario, selection, workspace }: ScenarioDocument): Promise<Stored> {
  const { satellites } = scenario;
  if (satellites.length <= SATELLITES_A_TEXT) return { scenario, selection, workspace };
  const fleet = fleets.get(satellites) ?? textsOf(satellites);
  fleets.set(satellites, fleet);
  return { scenario: { ...scenario, satellites: [] }, selection, workspace, fleet: await fleet };
}

/** @throws InputError if it is damaged, or from a newer release. */
export function fromStored(value: unknown): ScenarioDocument {
  const { fleet, ...work } = (value ?? {}) as Partial<Stored>;
  if (fleet === undefined) return parseDocument(value);
  let satellites: unknown[];
  try {
    satellites = fleet.flatMap((text): unknown => JSON.parse(text));
  } catch {
    throw new InputError('Its list of satellites is damaged.');
  }
  return parseDocument({ ...work, scenario: { ...work.scenario, satellites } });
}
