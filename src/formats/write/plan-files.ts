import type { Instant } from '../../astro/time';
import type { Task } from '../../common/task';
import { fileName } from '../../common/words';
import type { Leg } from '../../planning/leg';
import { writeFiringsCsv } from './csv';
import { writeOcm } from './ocm';
import { writeOem } from './oem';
import { writeOpm } from './opm';
import type { EphemerisSpan, PlanFormat } from './plan-formats';
import { writeCzml, writeGeoJson, writeKml } from './tracks';

type Writer = (legs: readonly Leg[], now: Instant, span: EphemerisSpan) => string;

const WRITERS: Record<PlanFormat, Writer> = {
  opm: writeOpm,
  oem: (legs, now, span) => writeOem(legs, now, span, false),
  'oem-covariance': (legs, now, span) => writeOem(legs, now, span, true),
  ocm: writeOcm,
  firings: (legs) => writeFiringsCsv(legs.flatMap(({ plan }) => plan.burns)),
  czml: writeCzml,
  kml: writeKml,
  geojson: writeGeoJson,
};

/**
 * @param legs One satellite's, each starting where the last ends.
 * @throws InputError for a span that cannot be written, or a re-entry.
 */
export function writePlan(
  format: PlanFormat,
  legs: readonly Leg[],
  now: Instant,
  span: EphemerisSpan = {},
): string {
  return WRITERS[format](legs, now, span);
}

/** An OPM for each manoeuvre, with file names that sort in the order given. */
export function* missionMessages(legs: readonly Leg[], now: Instant): Task<[name: string, text: string][]> {
  const files: [name: string, text: string][] = [];
  for (const [k, leg] of legs.entries()) {
    yield k / legs.length;
    const { satellites, targets } = leg.problem;
    const stem = `${String(k + 1).padStart(4, '0')} ${satellites[0].name} to ${targets[0].name}`;
    files.push([fileName(stem, 'opm'), writeOpm([leg], now)]);
  }
  return files;
}
