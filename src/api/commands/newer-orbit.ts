import type { Instant } from '../../astro/time';
import { countOf, InputError, quote } from '../../common/input-error';
import { dateText } from '../../common/words';
import { gather } from '../../formats/read/orbits/gather';
import { type OrbitRecord, recordOf } from '../../formats/read/orbits/record';
import { remarksOn } from '../../formats/read/reading';
import { isSource, readOrbits, type Source } from '../../formats/read/recognise';
import {
  conflict,
  type Identity,
  identityOf,
  isCatalogued,
  type Labelled,
  objectIdOf,
} from '../../scenario/identity';
import { whyNotSgp4 } from '../../scenario/orbit';
import { epochOf, orbitAt } from '../../scenario/orbit-at';
import { validate } from '../../scenario/parse';
import { orbit as orbitSchema, type ScenarioOrbit } from '../../scenario/schema/satellite';
import type { FlightScenario } from '../convert/to-flight';

/** Finds a flight's own satellite among the orbits that were brought to it. */

/** A record for each satellite, and what was assumed or left out in reading them. */
export interface BroughtOrbits {
  readonly satellites: readonly OrbitRecord[];
  readonly remarks: readonly string[];
}

/** @throws InputError */
export function broughtOrbits(given: Source | ScenarioOrbit): BroughtOrbits {
  if (!isSource(given)) {
    if (!given?.kind)
      throw new InputError("orbit must be a file's text or bytes, or the `orbit` of a satellite.");
    const orbit = validate(orbitSchema, given, 'orbit');
    const refusal = whyNotSgp4(orbit);
    if (refusal) throw new InputError(`orbit: ${refusal}`);
    return { satellites: [recordOf({ name: '', orbit })], remarks: [] };
  }
  const reading = readOrbits(given);
  return { satellites: gather(reading.records).satellites, remarks: remarksOn(reading) };
}

/** A number that stands in until a satellite is catalogued says nothing of which it is. */
function labelsOf(satellite: Labelled): Identity {
  const { number, ...rest } = identityOf(satellite);
  return { ...rest, number: isCatalogued(number) ? number : null };
}

/** The committed satellite's labels, with any that only its later orbits had. */
export function flightIdentity({ satellites: [own], flight }: FlightScenario): Identity {
  const later = flight.updates.flatMap(({ fix }) => (fix ? labelsOf({ name: '', orbit: fix.orbit }) : []));
  return later.reduce(
    (known, { number, id }) => ({ ...known, number: known.number ?? number, id: known.id ?? id }),
    labelsOf(own),
  );
}

function labelText(satellite: Labelled, { number, id }: Identity): string {
  const labels = [number, id && objectIdOf(satellite)].filter(Boolean).join(', ');
  return [satellite.name && quote(satellite.name), labels && `(${labels})`].filter(Boolean).join(' ');
}

function ownRecord(
  scenario: FlightScenario,
  satellites: readonly OrbitRecord[],
  remarks: string[],
): OrbitRecord {
  const known = flightIdentity(scenario);
  const wanted = labelText(scenario.satellites[0], known);
  const possible = satellites
    .map((record) => ({ record, labels: labelsOf(record) }))
    .filter(({ labels }) => !conflict(known, labels));
  const [matches] = (['number', 'id', 'name'] as const)
    .map((key) => possible.filter(({ labels }) => known[key] && labels[key] === known[key]))
    .filter((some) => some.length > 0);
  if (matches?.length === 1) return matches[0].record;
  if (satellites.length > 1)
    throw new InputError(
      `${matches ? 'More than one' : 'None'} of these ${countOf(satellites.length, 'satellite')} is labelled as the flight's, ${wanted}. Give its orbit alone.`,
    );
  const [only] = satellites;
  const labels = labelsOf(only);
  if (possible.length === 0)
    throw new InputError(
      `This orbit is another satellite's: ${labelText(only, labels)}, and the flight is of ${wanted}.`,
    );
  if (labels.name ?? labels.id ?? labels.number)
    remarks.push(
      `The orbit is labelled ${labelText(only, labels)}, not ${wanted}. It is taken as the flight's only because it is about where that should be.`,
    );
  return only;
}

/**
 * Of several element sets, the newest; of an ephemeris, which may run on into prediction, the state for the present.
 * @param at Stands in for the present, and holds element sets to it too.
 * @throws InputError if none is the flight's satellite's.
 */
export function newerOrbit(
  scenario: FlightScenario,
  brought: BroughtOrbits,
  at: Instant | undefined,
  now = Infinity,
): { orbit: ScenarioOrbit; remarks: string[] } {
  const remarks = [...brought.remarks];
  const record = ownRecord(scenario, brought.satellites, remarks);
  const { ephemeris, history = [] } = record;
  const orbit = orbitAt(record, at ?? (ephemeris ? now : Infinity));
  const when = `${dateText(epochOf(orbit))} UTC`;
  if (ephemeris)
    remarks.push(`Of the ephemeris, only the state of ${when} is used, and it is taken as measured.`);
  else if (history.length > 0)
    remarks.push(`Of ${countOf(history.length + 1, 'orbit')}, only that of ${when} is used.`);
  return { orbit, remarks };
}
