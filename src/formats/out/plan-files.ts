import type { Instant } from '../../astro/time';
import type { Plan } from '../../flyover/plan';
import type { Scenario } from '../../scenario/schema';
import { toProblem } from '../../scenario/to-problem';
import { writeOem, writeOpm } from './ccsds';
import type { PlanFormat } from './plan-formats';
import { writeCzml, writeGeoJson, writeKml } from './tracks';

/** @throws Reentry */
export function writePlan(format: PlanFormat, scenario: Scenario, plan: Plan, now: Instant): string {
  if (format === 'opm') return writeOpm(scenario, plan, now);
  if (format === 'oem') return writeOem(scenario, plan, now);
  return { czml: writeCzml, kml: writeKml, geojson: writeGeoJson }[format](toProblem(scenario), plan);
}
