import { LIMITS } from '../../common/limits';
import { earthOf } from '../../manoeuvre/model';
import { firingCount, firingsOf } from '../../manoeuvre/firing-train';
import type { Rideable } from '../globe/ride';
import type { Traced } from './trajectories';

export function rideableOf({
  trajectories,
  problem,
  plan: { burns, time, arrival = time },
}: Traced): Rideable {
  return {
    track: trajectories.plan.track,
    earth: earthOf(problem.model),
    firings: firingCount(burns) <= LIMITS.firings ? firingsOf(burns) : burns,
    reach: trajectories.reach,
    flyover: time,
    crossing: 2 * Math.max(0, arrival - time),
  };
}
