import { FIXED_ATMOSPHERE } from '../../astro/atmosphere';
import { WGS84 } from '../../astro/earth';
import { nominalElements, type Orbit, whyUnplannable } from '../../astro/orbit';
import type { Course, ModelOptions } from '../model';
import { ClassicModel } from './model';

const IDLE = { mass: 1, thrust: 1, exhaustSpeed: 1, effectiveArea: 0 };

/** Roughly where a satellite goes if left alone, from its epoch: quick, and good enough for a dot on the globe. */
export function sketchCourse(orbit: Orbit): Course | undefined {
  const elements = nominalElements(orbit);
  if (whyUnplannable(elements, WGS84.radius)) return undefined;
  const options: ModelOptions = {
    start: orbit.epoch,
    spacecraft: IDLE,
    drag: 'compensated',
    atmosphere: FIXED_ATMOSPHERE,
    ending: 'return',
  };
  return ClassicModel.fromElements(elements, orbit.epoch, false, options).course(0);
}
