import { expectedActivity } from '../astro/space-weather';
import { formatUtc, type Instant } from '../astro/time';
import { DAY } from '../common/units';
import { instantOf } from './orbit';
import { epochOf } from './orbit-at';
import type { Scenario } from './schema/scenario';
import type { ScenarioWeather, WeatherDay } from './schema/space-weather';

/** The long-term low, moderate and high activity of ECSS-E-ST-10-04C. */
const LEVELS = {
  low: { f107: 65, ap: 0 },
  mean: { f107: 140, ap: 15 },
  high: { f107: 250, ap: 45 },
};

export const WEATHER_NAMES = ['low', 'mean', 'high', 'estimate'] as const;

export type WeatherName = (typeof WEATHER_NAMES)[number];

export type Dated = Pick<Scenario, 'start' | 'satellites' | 'deploy'>;

export const DEFAULT_LIFETIME_YEARS = 8;

/** When thrust may begin: by default, the latest epoch. */
export function startOf({ start, satellites }: Dated): Instant {
  if (start) return instantOf(start);
  return satellites.reduce((latest, { orbit }) => Math.max(latest, epochOf(orbit)), -Infinity);
}

const QUARTER = 91 * DAY;

/** A deployment lasts a good part of a solar cycle, so its estimate follows the cycle. */
function estimate(scenario: Dated): ScenarioWeather {
  const start = startOf(scenario);
  if (!scenario.deploy) return expectedActivity(start);
  const length = 2 + Math.ceil(4.02 * (scenario.deploy.lifetimeYears ?? DEFAULT_LIFETIME_YEARS));
  const days = Array.from({ length }, (_, k): WeatherDay => {
    const { f107, ap } = expectedActivity(start + k * QUARTER);
    return { date: formatUtc(start + k * QUARTER).slice(0, 10), f107, f107Mean81: f107, ap };
  });
  return { days };
}

export function namedWeather(name: WeatherName, scenario: Dated): ScenarioWeather {
  return name === 'estimate' ? estimate(scenario) : LEVELS[name];
}

/** The name that would give a scenario's weather, if one would. */
export function weatherNameOf(scenario: Scenario): WeatherName | undefined {
  const { f107, ap, days } = scenario.spaceWeather ?? {};
  return WEATHER_NAMES.find((name) => {
    const named = namedWeather(name, scenario);
    return named.f107 === f107 && named.ap === ap && JSON.stringify(named.days) === JSON.stringify(days);
  });
}

/** A change to a scenario, with the weather estimated afresh if it was an estimate for the old date. */
export function redated(scenario: Scenario, change: Partial<Scenario>): Partial<Scenario> {
  return weatherNameOf(scenario) === 'estimate'
    ? { ...change, spaceWeather: estimate({ ...scenario, ...change }) }
    : change;
}

/** Long enough for the history that drag is fitted to, and the turn of the Sun that the flux is carried on from. */
const DAYS_BEFORE = 120;

/** Leaves out the years before an instant, which no plan needs and which would swell a link. Precondition: the days are in order. */
export function weatherFrom(days: readonly WeatherDay[], instant: Instant): ScenarioWeather {
  const latest = Math.min(instant, instantOf(days[days.length - 1].date));
  const first = days.findLastIndex(({ date }) => instantOf(date) <= latest - DAYS_BEFORE * DAY);
  return { days: days.slice(Math.max(0, first)) };
}
