import { WGS84 } from '../astro/earth';
import { KM } from '../common/units';
import { CUBESAT } from '../scenario/presets';
import type { ScenarioSatellite } from '../scenario/schema/satellite';
import type { Scenario } from '../scenario/schema/scenario';

/** With Lisbon for a target, this orbit's nearest pass of the fifth day misses, and a small push mends it. */
export const LESSON_ORBIT = { altitudeKm: 750, inclinationDeg: 60, raanDeg: 175 };

export function lessonSatellite(
  change: Partial<typeof LESSON_ORBIT> = {},
  name = 'Scout',
): ScenarioSatellite {
  const { altitudeKm, ...angles } = { ...LESSON_ORBIT, ...change };
  const meanRadiusKm = +(WGS84.radius / KM + altitudeKm).toFixed(3);
  return {
    name,
    orbit: {
      kind: 'circular',
      epoch: '2027-01-01T12:00:00Z',
      meanRadiusKm,
      ...angles,
      argumentOfLatitudeDeg: 0,
    },
    spacecraft: CUBESAT,
  };
}

export function lessonScenario(
  search: Partial<Scenario['search']> = {},
  satellites = [lessonSatellite()],
): Scenario {
  return {
    version: 1,
    satellites,
    targets: [{ name: 'Lisbon', latitudeDeg: 38.72, longitudeDeg: -9.14 }],
    search: { days: 12, swathKm: 100, maxDeltaVMps: 30, filters: { clearOfEdge: true }, ...search },
  };
}

export const REACH_DAYS = 4;
export const REACH_SCENARIO = lessonScenario({ days: REACH_DAYS, filters: {} });

/** One chance of a flyover, early on the fifth day, with one burn. */
export const MENDING_SCENARIO = lessonScenario({
  days: 4.5,
  stayOnNewOrbit: true,
  filters: { earliest: '2027-01-05T12:00:00Z' },
});
/** The share of its thrust that the thruster lacks, in the step on errors. */
export const WEAKNESS = 0.3;
/** That flyover in round figures, for the step's equation. */
export const MENDED_PLAN = { deltaV: 7, days: 4.1 };
