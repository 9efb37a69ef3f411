import { finish, type Progress } from '../../common/task';
import type { Campaign } from '../../planning/constellation/campaign';
import { compareCoverage, type CoverageComparison } from '../../planning/constellation/coverage-comparison';
import { runMission } from '../../planning/constellation/mission';
import { repeatOrbitsFor } from '../../planning/constellation/repeat';
import type { Deployment } from '../../planning/deployment/deployment';
import { type LaunchMap, launchMap } from '../../planning/deployment/launches';
import {
  type GainMap,
  gainMap,
  type Phasing,
  type Quantity,
  type Sweep,
  sweep,
  type SweepPoint,
  timeToGain,
} from '../../planning/deployment/phasing';
import { type Drift, type PlanePlan, PlaneSpacing } from '../../planning/deployment/planes';
import { tradeStudy } from '../../planning/deployment/trade-study';
import { flownOffset } from '../../planning/verification/plane-offset';
import { fanOut } from '../../views/fan-out';
import { type Overview, overviewOf } from '../../views/mission-overview';
import type { Motion } from '../../views/motion';
import { sparing } from './progress';

export const fleetServices = {
  mission: (campaign: Campaign, onProgress: Progress): Overview =>
    overviewOf(campaign, finish(runMission(campaign), sparing(onProgress))),
  coverage: (campaign: Campaign, onProgress: Progress): CoverageComparison[] =>
    finish(compareCoverage(campaign, finish(runMission(campaign))), sparing(onProgress)),
  repeatOrbits: repeatOrbitsFor,
  tradeStudy,
  fanOut: (deployment: Deployment, plans: readonly PlanePlan[]): Motion => fanOut(deployment, plans),
  launchMap: (deployment: Deployment): LaunchMap => launchMap(new PlaneSpacing(deployment)),
  phasing: (
    deployment: Deployment,
    quantity: Quantity,
    over: Sweep | 'map',
  ): { times: Phasing; map?: GainMap; points?: SweepPoint[] } => ({
    times: timeToGain(deployment),
    ...(over === 'map'
      ? { map: gainMap(deployment, quantity) }
      : { points: sweep(deployment, quantity, over) }),
  }),
  flownOffset: (deployment: Deployment, drift: Drift, onProgress: Progress): number =>
    finish(flownOffset(deployment, drift, 'full'), sparing(onProgress)),
};
