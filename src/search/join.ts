import { ascending } from '../common/maths';
import type { Encounter } from './encounter';
import { deltaVOf, type Stretch } from './stretch';

/** Continuous with one another as ΔV varies, and in no particular order. */
export type Family = Stretch[];

/** In seconds. */
const SAME_TIME = 1;

function touch(a: Encounter, b: Encounter): boolean {
  // Two revolutions at one time are far apart in ΔV, and the two directions meet only at zero.
  const sameWay = a.course.signedDeltaV * b.course.signedDeltaV >= 0;
  return sameWay && Math.abs(deltaVOf(a) - deltaVOf(b)) <= 1e-3 * (1 + deltaVOf(a));
}

/** Gathers stretches that meet: overhead, at zero ΔV, or where one window runs into the next. */
export function join(stretches: readonly Stretch[]): Family[] {
  const groupOf = stretches.map((_, k) => [k]);
  const ends: { end: Encounter; owner: number }[] = [];
  stretches.forEach(({ low, high }, owner) => ends.push({ end: low, owner }, { end: high, owner }));
  ends.sort((a, b) => ascending(a.end.time, b.end.time));
  ends.forEach(({ end, owner }, k) => {
    for (let next = k + 1; next < ends.length && ends[next].end.time - end.time < SAME_TIME; next++) {
      const [kept, merged] = [groupOf[owner], groupOf[ends[next].owner]];
      if (kept === merged || !touch(end, ends[next].end)) continue;
      kept.push(...merged);
      for (const member of merged) groupOf[member] = kept;
    }
  });
  return [...new Set(groupOf)].map((group) => group.map((member) => stretches[member]));
}
