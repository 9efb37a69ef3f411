import type * as z from 'zod';
import { parseUtc } from '../../astro/time';
import { LIMITS } from '../../common/limits';
import { DAY } from '../../common/units';
import { between, list, object, time } from './fields';

const flux = between(50, 1000);
const ap = between(0, 400);

export const weatherDay = object({ date: time, f107: flux, f107Mean81: flux, ap });

export const spaceWeather = object({
  f107: flux.optional(),
  ap: ap.optional(),
  days: list(weatherDay, 'days', LIMITS.weatherDays).optional(),
}).superRefine(({ f107, ap, days }, context) => {
  if ([f107, ap].filter((value) => value !== undefined).length !== (days ? 0 : 2))
    context.addIssue('needs either f107 and ap, or days');
  const seen = new Set<number>();
  for (const [k, { date }] of (days ?? []).entries()) {
    const whole = Math.floor((parseUtc(date) ?? NaN) / DAY);
    if (seen.has(whole) && !Number.isNaN(whole))
      context.addIssue({ code: 'custom', path: ['days', k, 'date'], message: 'is given twice' });
    seen.add(whole);
  }
});

export type WeatherDay = z.infer<typeof weatherDay>;
export type ScenarioWeather = z.infer<typeof spaceWeather>;
