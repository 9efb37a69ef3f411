import { transfer } from 'comlink';
import type { Instant } from '../../astro/time';
import type { Campaign } from '../../constellation/campaign';
import { coverageGained, type Gain } from '../../constellation/gain';
import { runMission } from '../../constellation/mission';
import { type Overview, overviewOf } from '../../constellation/overview';
import { repeatOrbitsFor } from '../../constellation/repeat';
import type { Deployment } from '../../deployment/deployment';
import { type LaunchMap, launchMap } from '../../deployment/launches';
import {
  type GainMap,
  gainMap,
  type Phasing,
  type Quantity,
  type Sweep,
  sweep,
  type SweepPoint,
  timeToGain,
} from '../../deployment/phasing';
import { type Drift, type PlanePlan, Spreader } from '../../deployment/planes';
import { fanOut, study } from '../../deployment/study';
import { explainEmpty } from '../../flyover/explain';
import type { Motion } from '../../flyover/motion';
import { type PackedResult, packResult } from '../../flyover/packing';
import type { PlanKey } from '../../flyover/plan';
import type { Problem } from '../../flyover/problem';
import { type Share, solveShare } from '../../flyover/shares';
import { approachTracks, prospectOf, type Story, tellStory } from '../../flyover/story';
import { computeSurface, type Surface, type SurfaceView } from '../../flyover/surface';
import { type RouteLeg, solveTour, type Tour } from '../../flyover/tour/tour';
import type { Track } from '../../flyover/track';
import type { Leg } from '../../flyover/voyage';
import type { PlanFormat } from '../../formats/out/plan-formats';
import type { Contents, Source } from '../../formats/recognise';
import type { Found, Gazetteer } from '../../formats/targets/gazetteer';
import { dealRound, type Picks, type Review, type Round, type Turn } from '../../learn/challenge';
import { leftAlone, movedPass } from '../../learn/lesson';
import { type Check, checkPlan, checkRoute, type FlownApproach, type Progress } from '../../numerical/check';
import { flownOffset } from '../../numerical/drift';
import type { ForceModel } from '../../numerical/force-models';
import { type Refinement, refinePlan } from '../../numerical/refine';

function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}

/** Hands a result's buffers to the page instead of copying them. */
const moved = <T>(value: T): T => transfer(value, buffersIn(value));

/** Each report is a message, so only whole percentage points are passed on. */
function sparing(onProgress: Progress): Progress {
  let last = 0;
  return (share) => {
    if (share >= last + 0.01) onProgress((last = share));
  };
}

async function zip(files: readonly (readonly [name: string, text: string])[]): Promise<Blob> {
  const { strToU8, zipSync } = await import('fflate');
  const bytes = zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)])));
  return new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/zip' });
}

let dealt: { seed: number; round: Round } | undefined;

/** A round remembers what it has solved, so the last one is kept. */
const roundOf = (seed: number): Round =>
  (dealt = dealt?.seed === seed ? dealt : { seed, round: dealRound(seed) }).round;

let gazetteer: Gazetteer | undefined;

/** What a worker does for the page. Readers and writers load when first needed. */
export const services = {
  solve: (share: Share): PackedResult => moved(packResult(solveShare(share))),
  explain: explainEmpty,
  surface: (problem: Problem, satellite: number, target: number, view: SurfaceView): Surface =>
    moved(computeSurface(prospectOf(problem, satellite, target), view)),
  story: (problem: Problem, key: PlanKey): Story => moved(tellStory(problem, key)),
  approaches: (problem: Problem, keys: PlanKey[]): Track[] => moved(approachTracks(problem, keys)),
  check: (problem: Problem, key: PlanKey, forces: ForceModel, onProgress: Progress): Check =>
    moved(checkPlan(problem, key, forces, sparing(onProgress))),
  refine: (problem: Problem, key: PlanKey, forces: ForceModel, onProgress: Progress): Refinement =>
    moved(refinePlan(problem, key, forces, sparing(onProgress))),
  tour: (problem: Problem, bestOrder: boolean, onProgress: Progress): Tour =>
    solveTour(problem, bestOrder, sparing(onProgress)),
  checkRoute: (legs: readonly RouteLeg[], forces: ForceModel, onProgress: Progress): FlownApproach[] =>
    checkRoute(legs, forces, sparing(onProgress)),
  mission: (campaign: Campaign, onProgress: Progress): Overview =>
    moved(overviewOf(campaign, runMission(campaign, sparing(onProgress)))),
  coverage: (campaign: Campaign, onProgress: Progress): Gain[] =>
    moved(coverageGained(campaign, runMission(campaign), sparing(onProgress))),
  repeatOrbits: repeatOrbitsFor,
  study,
  fanOut: (deployment: Deployment, plans: readonly PlanePlan[]): Motion => moved(fanOut(deployment, plans)),
  launchMap: (deployment: Deployment): LaunchMap => moved(launchMap(new Spreader(deployment))),
  phasing: (
    deployment: Deployment,
    quantity: Quantity,
    over: Sweep | 'map',
  ): { times: Phasing; map?: GainMap; points?: SweepPoint[] } =>
    moved({
      times: timeToGain(deployment),
      ...(over === 'map'
        ? { map: gainMap(deployment, quantity) }
        : { points: sweep(deployment, quantity, over) }),
    }),
  flownOffset: (deployment: Deployment, drift: Drift, onProgress: Progress): number =>
    flownOffset(deployment, drift, 'full', sparing(onProgress)),
  leftAlone,
  movedPass,
  challengeTurn: (seed: number, picks: Picks): Turn => roundOf(seed).turnAfter(picks),
  challengeReview: (seed: number, picks: Picks): Review => roundOf(seed).review(picks),
  async write(format: PlanFormat, legs: readonly Leg[], now: Instant): Promise<string> {
    return (await import('../../formats/out/plan-files')).writePlan(format, legs, now);
  },
  async archive(legs: readonly Leg[], now: Instant, onProgress: Progress): Promise<Blob> {
    return zip(
      (await import('../../formats/out/plan-files')).missionMessages(legs, now, sparing(onProgress)),
    );
  },
  zip,
  async read(source: Source): Promise<Contents> {
    return (await import('../../formats/recognise')).readContents(source);
  },
  async places(query: string): Promise<Found[]> {
    gazetteer ??= new (await import('../../formats/targets/gazetteer')).Gazetteer(
      (await import('virtual:places')).default,
    );
    return gazetteer.find(query).slice(0, 8);
  },
};

export type Services = typeof services;
