import { EXAMPLES } from '../../src/scenario/examples';
import { CUBESAT, USUAL_SEARCH } from '../../src/scenario/presets';

/** An example with a thruster that has no limits and no error, in the fixed table's air. */
function ideal({ spaceWeather, ...scenario }, search) {
  const satellites = scenario.satellites.map(({ spacecraft, ...satellite }) => ({
    ...satellite,
    spacecraft: Object.fromEntries(Object.keys(CUBESAT).map((key) => [key, spacecraft[key]])),
  }));
  return { ...scenario, satellites, search };
}

export const IDEAL_WILDFIRE = ideal(EXAMPLES.wildfire.scenario, {
  ...USUAL_SEARCH,
  filters: { clearOfEdge: true },
});

export const IDEAL_STORM = ideal(EXAMPLES.storm.scenario, { days: 14, swathKm: 200, maxDeltaVMps: 60 });
