import { DEGREE } from '../../common/units';
import type { Target } from '../problem';
import { outlineOf } from './outline';

/** The widest region that is searched as a shape, as the angle from its centre. Beyond it a pass has no one middle. */
export const WIDEST_REGION = 60 * DEGREE;

/** Whether a target is searched for as a shape. One too wide for that is aimed at by a point inside it. */
export function isRegion({ shape, station }: Target): boolean {
  return shape !== undefined && !station && outlineOf(shape).radius <= WIDEST_REGION;
}
