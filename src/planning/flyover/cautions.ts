import { STALE_AGE } from '../../astro/orbit';
import type { Instant } from '../../astro/time';
import { DAY } from '../../common/units';
import { modelOrReason } from '../../manoeuvre/create-model';
import type { Model } from '../../manoeuvre/model';
import { isMeasured, type Satellite } from '../../manoeuvre/satellite';
import type { Problem } from '../../search/problem';
import type { Caution, Findings } from './result';

function staleness(start: Instant, entry: Satellite, satellite: number): Caution[] {
  const age = start - entry.orbit.epoch;
  return isMeasured(entry) && Math.abs(age) > STALE_AGE
    ? [{ satellite, kind: 'stale', days: age / DAY }]
    : [];
}

export function cautionsOf(
  { start, search }: Problem,
  entry: Satellite,
  satellite: number,
  { lifetime }: Model,
): Caution[] {
  const decaying: Caution[] =
    lifetime < search.duration ? [{ satellite, kind: 'decaying', days: lifetime / DAY }] : [];
  return [...staleness(start, entry, satellite), ...decaying];
}

/** What a flyover search would find of the satellites, for answers that make no such search. */
export function survey(problem: Problem): Findings {
  const findings: Findings = { skipped: [], cautions: [] };
  problem.satellites.forEach((entry, satellite) => {
    const model = modelOrReason(problem, entry);
    if (typeof model === 'string') findings.skipped.push({ satellite, reason: model });
    else findings.cautions.push(...cautionsOf(problem, entry, satellite, model));
  });
  return findings;
}

/** As `survey`, but with no model made: for satellites that are known to last. */
export function surveyAges({ start, satellites }: Problem): Findings {
  return {
    skipped: [],
    cautions: satellites.flatMap((entry, satellite) => staleness(start, entry, satellite)),
  };
}
