import { InputError } from '../common/input-error';
import { isObject } from '../common/json';
import type { Scenario } from './schema/scenario';

/**
 * A flight's firings, and all that its updates have learnt, hold only for the scenario that was committed. The seal
 * is a digest of each part that they rest on. Names, the swath and the limits on corrections may still be changed.
 *
 * Stored flights carry their seals, so what goes into one can never change.
 */

function sealedParts({
  satellites: [satellite],
  targets: [target],
  search,
  ...rest
}: Scenario): [string, unknown][] {
  const { latitudeDeg, longitudeDeg, heightM, box, shape, station } = target ?? {};
  const { finalMeanRadiusKm, stayOnNewOrbit, returnAfter, drag, quietS, minAltitudeKm, maxAltitudeKm } =
    search;
  return [
    ['start', rest.start],
    ['orbit', [satellite.orbit, satellite.history, satellite.ephemeris]],
    ['spacecraft', satellite.spacecraft],
    ['target', { latitudeDeg, longitudeDeg, heightM, box, shape, station }],
    ['model, drag or space weather', { model: rest.model, drag, weather: rest.spaceWeather }],
    [
      'final orbit, quiet time or altitude limits',
      { finalMeanRadiusKm, stayOnNewOrbit, returnAfter, quietS, minAltitudeKm, maxAltitudeKm },
    ],
  ];
}

/** Other programs may reorder keys, and round the last digits of a number. */
function canonical(_: string, value: unknown): unknown {
  if (typeof value === 'number') return +value.toPrecision(12);
  return isObject(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
}

/** FNV-1a, in 32 bits. It shows up a slip, and is no defence against a forger. */
function digestOf(value: unknown): string {
  const text = JSON.stringify([value], canonical);
  let hash = 0x811c9dc5;
  for (let k = 0; k < text.length; k++) hash = Math.imul(hash ^ text.charCodeAt(k), 0x01000193);
  return (hash >>> 0).toString(36);
}

export function sealOf(scenario: Scenario): string {
  return sealedParts(scenario)
    .map(([, part]) => digestOf(part))
    .join('-');
}

/** @throws InputError naming the first part that is no longer as it was committed. */
export function requireSealed(scenario: Scenario, seal: string): void {
  const digests = seal.split('-');
  const changed = sealedParts(scenario).find(([, part], k) => digestOf(part) !== digests[k]);
  if (changed)
    throw new InputError(
      `The scenario's ${changed[0]} has changed since the flight was committed, so its firings no longer hold. Change it back, or remove the flight and plan afresh.`,
    );
}
