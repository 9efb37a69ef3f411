import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../../common/input-error';
import { slicesOf } from '../../common/slices';
import type { Scenario } from '../../scenario/schema/scenario';
import { parseDocument, type ScenarioDocument } from '../../scenario/share';
import { breathe } from '../jobs/breathe';

/**
 * Work as a slot holds it. At every save, storage copies all of it in one task on the page's thread. So a large fleet
 * is held apart from its scenario, and small: in parts that are each a deflated JSON list of satellites.
 */
interface Stored extends ScenarioDocument {
  readonly fleet?: readonly Uint8Array[];
}

const LARGE_FLEET = 1000;
const SATELLITES_A_PART = 250;

const fleets = new WeakMap<Scenario['satellites'], Promise<Uint8Array[]>>();

async function partsOf(satellites: Scenario['satellites']): Promise<Uint8Array[]> {
  const parts: Uint8Array[] = [];
  for (const slice of slicesOf(satellites, SATELLITES_A_PART)) {
    parts.push(deflateSync(strToU8(JSON.stringify(slice)), { level: 1 }));
    await breathe();
  }
  return parts;
}

export async function toStored({ scenario, selection, workspace }: ScenarioDocument): Promise<Stored> {
  const { satellites } = scenario;
  if (satellites.length <= LARGE_FLEET) return { scenario, selection, workspace };
  const fleet = fleets.get(satellites) ?? partsOf(satellites);
  fleets.set(satellites, fleet);
  return { scenario: { ...scenario, satellites: [] }, selection, workspace, fleet: await fleet };
}

/** @throws InputError if it is damaged, or from a newer release. */
export function fromStored(value: unknown): ScenarioDocument {
  const { fleet, ...work } = (value ?? {}) as Partial<Stored>;
  if (fleet === undefined) return parseDocument(value);
  let satellites: unknown[];
  try {
    satellites = fleet.flatMap((part): unknown => JSON.parse(strFromU8(inflateSync(part))));
  } catch {
    throw new InputError('Its list of satellites is damaged.');
  }
  return parseDocument({ ...work, scenario: { ...work.scenario, satellites } });
}
