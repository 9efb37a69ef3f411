import { toProblem } from '../../api/convert/to-problem';
import { toSatellite } from '../../api/convert/to-satellite';
import type { Satellite } from '../../manoeuvre/satellite';
import { epochOf, orbitAt } from '../../scenario/orbit-at';
import type { ScenarioOrbit } from '../../scenario/schema/satellite';
import type { Scenario } from '../../scenario/schema/scenario';
import type { Problem } from '../../search/problem';
import { breathe } from '../jobs/breathe';

const fleets = new WeakMap<Scenario['satellites'], Satellite[]>();
const problems = new WeakMap<Scenario, Problem>();

/** As `toProblem`, but a catalogue is converted once however often the target moves. */
export function problemOf(scenario: Scenario): Problem {
  const satellites = fleets.get(scenario.satellites) ?? scenario.satellites.map(toSatellite);
  const problem = problems.get(scenario) ?? toProblem(scenario, satellites);
  fleets.set(scenario.satellites, satellites);
  problems.set(scenario, problem);
  return problem;
}

const SLICE_MS = 10;

/** Does the slow part of `problemOf` for some satellites beforehand, in slices, so that a catalogue does not stall the page. */
export async function prepareFleet(given: Scenario['satellites']): Promise<void> {
  const satellites: Satellite[] = [];
  while (satellites.length < given.length) {
    await breathe();
    for (
      const until = performance.now() + SLICE_MS;
      satellites.length < given.length && performance.now() < until;
    ) {
      const next = given[satellites.length];
      // It too is remembered.
      epochOf(next.orbit);
      satellites.push(toSatellite(next));
    }
  }
  fleets.set(given, satellites);
  await breathe();
}

/** Of a satellite's history or ephemeris, the orbit that plans start from. */
export function orbitInUse(scenario: Scenario, index: number): ScenarioOrbit {
  return orbitAt(scenario.satellites[index], problemOf(scenario).start);
}
