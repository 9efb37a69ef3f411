import { sunPos } from 'satellite.js';
import type { Place } from './geodesy';
import { clamp, quickCos, UnitCircle, wrapSigned, wrapTurn } from '../common/maths';
import { gmst, type Instant, julianDate } from './time';
import { DAY, HOUR, TURN } from '../common/units';

export interface Daylight {
  /** Of the Sun's centre above the horizon, without refraction. */
  readonly sunElevation: number;
  /** Apparent solar time, in seconds after midnight: the Sun is highest at half a day. */
  readonly localTime: number;
}

/** A power of two: 85 days of them. */
const HOURS_KEPT = 2048;
/** For each hour: its number, then the equation of time and the declination, as angles. */
const hours = new Float64Array(3 * HOURS_KEPT).fill(NaN);

/** Where in `hours` the Sun's place at the start of an hour is. Between hours it is straight to 1e-8 radians. */
function sunAtHour(hour: number): number {
  const slot = 3 * (hour & (HOURS_KEPT - 1));
  if (hours[slot] !== hour) {
    const { rtasc, decl } = sunPos(julianDate(hour * HOUR));
    hours.set(
      [hour, wrapSigned(gmst(hour * HOUR) - rtasc + Math.PI - (TURN * (hour % 24)) / 24), decl],
      slot,
    );
  }
  return slot;
}

const place = new UnitCircle();
const sun = new UnitCircle();

export function daylightAt({ latitude, longitude }: Place, instant: Instant): Daylight {
  const hour = Math.floor(instant / HOUR);
  const share = instant / HOUR - hour;
  const from = sunAtHour(hour);
  const to = sunAtHour(hour + 1);
  const equation = hours[from + 1] + share * (hours[to + 1] - hours[from + 1]);
  const declination = hours[from + 2] + share * (hours[to + 2] - hours[from + 2]);
  const sinceMidnight = wrapTurn(instant * (TURN / DAY) + equation + longitude);
  place.set(latitude);
  sun.set(declination);
  const sine = place.sin * sun.sin - place.cos * sun.cos * quickCos(sinceMidnight);
  return { sunElevation: Math.asin(clamp(sine, -1, 1)), localTime: (sinceMidnight / TURN) * DAY };
}
