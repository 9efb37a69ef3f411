import { DAY } from '../../common/units';
import { atmosphereOf } from '../../manoeuvre/air';
import { fitDrag, HISTORY_SPAN } from '../../manoeuvre/drag-fit';
import type { ModelSettings, Satellite } from '../../manoeuvre/satellite';
import { toOrbit } from '../../scenario/orbit';
import { epochOf } from '../../scenario/orbit-at';
import type { ScenarioSatellite } from '../../scenario/schema/satellite';

/**
 * With its drag fitted to the element sets before the one in use. That takes each day's space weather while they
 * were made: with steady air the fit is worse than the set's own B*, and only the manoeuvres that it finds are kept.
 */
export function withFittedDrag(
  satellite: Satellite,
  given: ScenarioSatellite,
  settings: ModelSettings,
): Satellite {
  const { orbit, source } = satellite;
  const { drag, weather } = settings.search;
  if (orbit.kind !== 'sgp4' || !given.history || source?.flaw) return satellite;
  if (settings.model !== 'precise' || drag !== 'free') return satellite;
  const earlier = [...given.history, given.orbit]
    .filter((each) => epochOf(each) > orbit.epoch - HISTORY_SPAN && epochOf(each) < orbit.epoch)
    .map(toOrbit)
    .filter((each) => each.kind === 'sgp4')
    .sort((a, b) => a.epoch - b.epoch);
  if (earlier.length === 0) return satellite;
  const fit = fitDrag([...earlier, orbit], atmosphereOf(settings));
  // A day's figures are not out until it is over.
  const hasWeather =
    weather?.start !== undefined &&
    weather.start <= orbit.epoch - fit.duration &&
    weather.start + (weather.days.length + 1) * DAY >= orbit.epoch;
  return {
    ...satellite,
    orbit: (hasWeather && fit.orbit) || orbit,
    source: { ...source, dragFit: { ...fit, lacksWeather: !hasWeather } },
  };
}
