import { useMemo } from 'react';
import { create } from 'zustand';
import type { Plan } from '../../search/plan';
import type { Check } from '../../planning/verification/check';
import type { Spread } from '../../planning/verification/spread';
import type { Line } from '../globe/scene';
import { INK } from '../plots/theme';

/** The last numerical flight, and the corrected plan if it was a refinement. It holds only while `of` is chosen. */
export const useFlown = create<{ of?: Plan; check?: SpreadCheck; refined?: Plan }>(() => ({}));

/** A check that has gone on to fly the plan with errors. */
export interface SpreadCheck extends Check {
  readonly spread?: Spread;
}

export interface Verified {
  /** As the search found it. */
  readonly found?: Plan;
  /** The same, or its refinement. */
  readonly plan?: Plan;
  readonly check?: SpreadCheck;
}

export function useVerified(found: Plan | undefined): Verified {
  const flown = useFlown();
  const { check, refined } = found && flown.of === found ? flown : { check: undefined, refined: undefined };
  return useMemo(() => ({ found, plan: refined ?? found, check }), [found, refined, check]);
}

export function flownLine({ track }: Check): Line {
  const path = Array.from({ length: track.length / 4 }, (_, k) => [
    track[4 * k + 1],
    track[4 * k + 2],
    1000,
  ]).flat();
  return { path, colour: INK.chosen, width: 2, dashed: true };
}
