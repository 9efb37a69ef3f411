import { MINUTE } from '../common/units';
import type { PlanKey } from '../search/plan';

/** How long a trajectory runs on after the flyover. */
export const EPILOGUE = 5 * MINUTE;

/** How long a plan's track is shown after its flyover. Over a region that is only where the pass comes in. */
export function epilogueOf({ time, arrival = time }: PlanKey): number {
  return EPILOGUE + 2 * Math.max(0, arrival - time);
}
