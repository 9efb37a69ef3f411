import type { ScenarioRehearsal } from './schema/flight';

/** What goes wrong in a rehearsal that does not say. */
export const USUAL_REHEARSAL: Required<ScenarioRehearsal> = {
  thrustPercent: 93,
  dragPercent: 100,
  outageHours: 0,
  noise: 'gnss',
  seed: 1,
};

/** For a scenario with no `search.updateHours`. */
export const REHEARSAL_UPDATE_HOURS = 12;
