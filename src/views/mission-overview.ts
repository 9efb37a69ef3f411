import type { Campaign } from '../planning/constellation/campaign';
import type { Mission, Section } from '../planning/constellation/mission';
import type { Candidate } from '../planning/constellation/reconfigure';
import type { Findings } from '../planning/flyover/result';
import { survey } from '../planning/flyover/cautions';
import type { Problem } from '../search/problem';
import { type Motion, sampleMotion } from './motion';

/** A candidate as plain numbers. */
export interface Option {
  readonly satellite: number;
  readonly signedDeltaV: number;
  readonly deltaV: number;
  /** Seconds from its section's start. */
  readonly duration: number;
  readonly miss: number;
  readonly utility: number;
  readonly ascending: boolean;
  readonly allowed: boolean;
}

const OPTION_SIZE = 8;

function packOptions(candidates: readonly Candidate[]): Float64Array {
  const packed = new Float64Array(OPTION_SIZE * candidates.length);
  candidates.forEach(({ member, encounter, deltaV, utility, pass, standing }, k) => {
    const allowed = standing === 'free' || standing === 'pinned';
    packed.set(
      [
        member.satellite,
        encounter.course.signedDeltaV,
        deltaV,
        encounter.time,
        Math.abs(encounter.signedMiss),
        utility,
        +(pass === 'ascending'),
        +allowed,
      ],
      OPTION_SIZE * k,
    );
  });
  return packed;
}

export function unpackOptions(packed: Float64Array): Option[] {
  return Array.from({ length: packed.length / OPTION_SIZE }, (_, k) => {
    const [satellite, signedDeltaV, deltaV, duration, miss, utility, ascending, allowed] = packed.subarray(
      OPTION_SIZE * k,
    );
    return {
      satellite,
      signedDeltaV,
      deltaV,
      duration,
      miss,
      utility,
      ascending: ascending === 1,
      allowed: allowed === 1,
    };
  });
}

/** How far past the start a mission's answer depends on: its own length, or the search's if that is longer. */
export function lookAhead({ start, search }: Problem, sections: readonly Section[]): number {
  return Math.max(search.duration, (sections.at(-1)?.end ?? start) - start);
}

/** A mission as the page draws it. */
export interface Overview extends Findings {
  readonly planes: readonly (readonly number[])[];
  readonly sections: readonly Section[];
  readonly warnings: readonly string[];
  /** By event, packed. */
  readonly options: Readonly<Record<number, Float64Array>>;
  /** Its satellites are in the order of `planes`, flattened. */
  readonly motion: Motion;
}

export function overviewOf(
  { problem }: Campaign,
  { fleet, sections, warnings, observations }: Mission,
): Overview {
  return {
    planes: fleet.planes.map((plane) => plane.map(({ satellite }) => satellite)),
    ...survey(problem),
    sections,
    warnings,
    options: Object.fromEntries(
      [...observations].map(([event, { candidates }]) => [event, packOptions(candidates)]),
    ),
    motion: sampleMotion(
      fleet.planes.flat().map(({ sequence }) => sequence),
      problem.start,
      sections[sections.length - 1].end,
    ),
  };
}
