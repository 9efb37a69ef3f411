import { Atmosphere, FIXED_ATMOSPHERE } from '../astro/atmosphere';
import type { SpaceWeather } from '../astro/space-weather';
import type { ModelSettings } from './satellite';

const atmospheres = new WeakMap<SpaceWeather, { atmosphere: Atmosphere; digest: number }>();

/** A worker gets a new copy of the weather with each request, so it is known again by a digest of its figures. */
export function airOf({ search: { weather } }: ModelSettings): { atmosphere: Atmosphere; digest: number } {
  if (!weather) return { atmosphere: FIXED_ATMOSPHERE, digest: 0 };
  let known = atmospheres.get(weather);
  if (!known) {
    const figures = [
      weather.start ?? 1,
      ...weather.days.flatMap(({ f107, f107Mean81, ap }) => [f107, f107Mean81, ap]),
    ];
    const digest = figures.reduce((total, figure, k) => total + figure * Math.sin(k + 1), 0);
    atmospheres.set(weather, (known = { atmosphere: new Atmosphere(weather), digest }));
  }
  return known;
}

export function atmosphereOf(settings: ModelSettings): Atmosphere {
  return airOf(settings).atmosphere;
}
