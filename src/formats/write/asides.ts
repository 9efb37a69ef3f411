import type { FlyoverResult } from '../../planning/flyover/result';
import type { Problem } from '../../search/problem';

/** What stands beside an answer: the satellites left out, and whatever else could change a decision. */
export interface Asides {
  skipped: { satellite: string; reason: string }[];
  warnings: string[];
}

export function skippedJson(
  skipped: FlyoverResult['skipped'],
  { satellites }: Pick<Problem, 'satellites'>,
): Asides['skipped'] {
  return skipped.map(({ satellite, reason }) => ({ satellite: satellites[satellite].name, reason }));
}

export function asideLines({ skipped, warnings }: Asides): string[] {
  return skipped.map(({ satellite, reason }) => `Skipped ${satellite}: ${reason}`).concat(warnings);
}

/** A line for each kind of reason, the commonest first, with one satellite as an example. */
export function skippedByReason(skipped: Asides['skipped']): string[] {
  const groups = new Map<string, Asides['skipped']>();
  for (const each of skipped) {
    const kind = each.reason.replace(/[−-]?\d[\d,.]*/g, '');
    if (!groups.get(kind)?.push(each)) groups.set(kind, [each]);
  }
  return [...groups.values()]
    .sort((a, b) => b.length - a.length)
    .map(({ length, 0: { satellite, reason } }) =>
      length > 1
        ? `${length.toLocaleString('en-GB')} like ${satellite}: ${reason}`
        : `${satellite}: ${reason}`,
    );
}
