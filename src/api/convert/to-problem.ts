import { boundsOf } from '../../astro/shape';
import { DAY, DEGREE, HOUR, KM } from '../../common/units';
import type { ModelName } from '../../manoeuvre/model';
import { instantOf } from '../../scenario/orbit';
import type { ScenarioFilters } from '../../scenario/schema/filters';
import type { Scenario, ScenarioSearch } from '../../scenario/schema/scenario';
import type { ScenarioTarget } from '../../scenario/schema/target';
import { shapeOf } from '../../scenario/shape';
import { placeOf, widthOf } from '../../scenario/target';
import type { Filters, Problem, Region, Search, Target } from '../../search/problem';
import { withFittedDrag } from './fitted-drag';
import { toSatellite, toSatelliteAt } from './to-satellite';
import { toWeather } from './to-weather';

export const DEFAULT_MODEL: ModelName = 'precise';
export const DEFAULT_MIN_ALTITUDE_KM = 200;

function times(value: number | undefined, unit: number): number | undefined {
  return value === undefined ? undefined : value * unit;
}

export function toRegion(given: ScenarioTarget): Region {
  const target = toTarget(given);
  const { box } = given;
  if (target.shape) return { ...target, ...boundsOf(target.shape) };
  return {
    ...target,
    middle: placeOf(given),
    longitudeSpan: box ? widthOf(box) : 0,
    latitudeSpan: box ? (box.northDeg - box.southDeg) * DEGREE : 0,
  };
}

function toTarget(target: ScenarioTarget): Target {
  const { name, heightM, box, shape, filters, station } = target;
  return {
    name,
    ...placeOf(target),
    ...(heightM && { height: heightM }),
    ...(shape ? { shape: shapeOf(shape) } : box && { sized: true }),
    ...(filters && { filters: toFilters(filters) }),
    ...(station && {
      station: { minElevation: station.minElevationDeg * DEGREE, downlink: station.downlinkS ?? 0 },
    }),
  };
}

function toFilters(filters: ScenarioFilters): Filters {
  const { localTimeFromHours: from, localTimeToHours: to } = filters;
  return {
    pass: filters.pass,
    minSunElevation: times(filters.minSunElevationDeg, DEGREE),
    maxSunElevation: times(filters.maxSunElevationDeg, DEGREE),
    localTime: (from ?? to) === undefined ? undefined : { from: (from ?? 0) * HOUR, to: (to ?? 24) * HOUR },
    minTimeInView: filters.minTimeInViewS,
    earliest: filters.earliest === undefined ? undefined : instantOf(filters.earliest),
    latest: filters.latest === undefined ? undefined : instantOf(filters.latest),
    maxPropellant: filters.maxPropellantKg,
    minPassesWeekAfter: filters.minPassesWeekAfter,
    clearOfEdge: filters.clearOfEdge,
    minCoveredShare: times(filters.minCoveredPercent, 0.01),
  };
}

function toSearch(search: ScenarioSearch, model: ModelName): Search {
  return {
    duration: search.days * DAY,
    sensor: { halfSwath: times(search.swathKm, KM / 2), maxOffNadir: times(search.maxOffNadirDeg, DEGREE) },
    maxDeltaV: search.maxDeltaVMps,
    deltaVStep: search.deltaVStepMps,
    ending: search.stayOnNewOrbit
      ? 'stay'
      : (times(search.finalMeanRadiusKm, KM) ?? (search.returnAfter ? 'return-after' : 'return')),
    drag: search.drag ?? (model === 'precise' ? 'free' : 'compensated'),
    minAltitude: (search.minAltitudeKm ?? DEFAULT_MIN_ALTITUDE_KM) * KM,
    maxAltitude: times(search.maxAltitudeKm, KM),
    quiet: search.quietS,
    envelope: { duration: search.days * DAY, deltaV: search.maxDeltaVMps },
    confidence: search.confidence,
    tracking:
      search.updateHours === undefined
        ? undefined
        : { interval: search.updateHours * HOUR, lead: search.leadS ?? 0 },
    lead: search.leadS,
    filters: toFilters(search.filters ?? {}),
  };
}

/**
 * Precondition: the scenario has passed the schema.
 * @param satellites The scenario's, each with its own `orbit`, if they have been converted already.
 */
export function toProblem(scenario: Scenario, satellites = scenario.satellites.map(toSatellite)): Problem {
  const { model = DEFAULT_MODEL, originator } = scenario;
  const start = scenario.start
    ? instantOf(scenario.start)
    : satellites.reduce((latest, { orbit }) => Math.max(latest, orbit.epoch), -Infinity);
  const search = {
    ...toSearch(scenario.search, model),
    weather: scenario.spaceWeather && toWeather(scenario.spaceWeather),
  };
  return {
    model,
    start,
    satellites: satellites.map((plain, k) => {
      const given = scenario.satellites[k];
      const satellite = withFittedDrag(toSatelliteAt(given, start) ?? plain, given, { model, start, search });
      return originator ? { ...satellite, originator } : satellite;
    }),
    targets: scenario.targets.map(toTarget),
    search,
  };
}
