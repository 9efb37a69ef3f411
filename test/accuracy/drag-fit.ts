import { toSpacecraft } from '../../src/api/convert/to-spacecraft';
import { toWeather } from '../../src/api/convert/to-weather';
import { nominalElements } from '../../src/astro/orbit';
import { wrapSigned } from '../../src/common/maths';
import { readOrbits } from '../../src/formats/read/recognise';
import { atmosphereOf } from '../../src/manoeuvre/air';
import { createModel } from '../../src/manoeuvre/create-model';
import { fitDrag, HISTORY_SPAN } from '../../src/manoeuvre/drag-fit';
import { phaseOf } from '../../src/manoeuvre/model';
import { toOrbit } from '../../src/scenario/orbit';
import { CUBESAT } from '../../src/scenario/presets';
import { referenceFiles, referenceText } from '../support/reference-data';
import { observedWeather } from './density';

const DAY = 86400;

/**
 * Each element set at 435–520 km with a fortnight of history, against the set nearest a week later: as SGP4 has it,
 * and with its drag fitted. Nothing after a set's epoch is used: not the later sets, nor that day's flux, nor the
 * centred 81-day mean.
 * @param every Takes one set in this many.
 * @returns Errors along the track, in km.
 */
export function fittedDragErrors(every = 1) {
  const { days } = observedWeather('2026-03', '2026-09', 'trailing');
  return referenceFiles('truth/low').flatMap((file) => {
    const { records } = readOrbits(referenceText(file));
    const orbits = records.map(({ orbit }) => toOrbit(orbit)).sort((a, b) => a.epoch - b.epoch);
    return orbits.flatMap((orbit, k) => {
      const later = orbits.reduce((best, each) =>
        Math.abs(each.epoch - orbit.epoch - 7 * DAY) < Math.abs(best.epoch - orbit.epoch - 7 * DAY)
          ? each
          : best,
      );
      const known = days.filter(({ date }) => Date.parse(date) / 1000 + DAY <= orbit.epoch);
      // CelesTrak's file holds forecasts from 7 August on.
      if (
        k % every ||
        Math.abs(later.epoch - orbit.epoch - 7 * DAY) > DAY / 2 ||
        orbit.epoch < orbits[0].epoch + 14 * DAY ||
        known.at(-1).date > '2026-08-06'
      )
        return [];
      const settings = (start, weather) => ({
        model: 'precise',
        start,
        search: { drag: 'free', ending: 'return', weather },
      });
      const argumentAt = (from, weather) =>
        phaseOf(
          createModel(settings(from.epoch, weather), { orbit: from, spacecraft: toSpacecraft(CUBESAT) }),
          later.epoch - from.epoch,
        ).argumentOfLatitude;
      const errorOf = (from, weather) =>
        (Math.abs(wrapSigned(argumentAt(from, weather) - argumentAt(later))) *
          nominalElements(later).radius) /
        1000;
      const weather = toWeather({ days: known });
      const fit = fitDrag(
        orbits.slice(0, k + 1).filter(({ epoch }) => epoch > orbit.epoch - HISTORY_SPAN),
        atmosphereOf(settings(0, weather)),
      );
      return [
        {
          sgp4: errorOf(orbit),
          fitted: errorOf(fit.orbit ?? orbit, weather),
          manoeuvres: fit.manoeuvres.length,
        },
      ];
    });
  });
}
