import { useEffect, useState } from 'react';
import { type Archive, MOST_LISTED } from '../../../api/transport/archive';
import type { FlyoverResult } from '../../../planning/flyover/result';
import type { Plan } from '../../../search/plan';
import { breathe } from '../../jobs/breathe';

export const KINDS = ['recommended', 'cheapest', 'closest', 'passes', 'solutions'] as const;

export type Kind = (typeof KINDS)[number];

type Compare = (a: Plan, b: Plan) => number;

export function listOf(result: FlyoverResult, kind: Kind): Plan[] {
  if (kind === 'passes' || kind === 'solutions') return result[kind];
  return result.opportunities.map((each) =>
    each[kind].time === each.cheapest.time ? each.cheapest : each[kind],
  );
}

/** The first plans of a list that is too long to hold, in some order. Undefined until they are known. */
export function useFirst(archive: Archive, kind: Kind, compare: Compare | undefined): Plan[] | undefined {
  const [known, setKnown] = useState<{ archive: Archive; kind: Kind; compare: Compare; plans: Plan[] }>();
  useEffect(() => {
    if (!compare) return;
    let wanted = true;
    const order: Compare = (a, b) => compare(a, b) || a.time - b.time;
    const gather = async (): Promise<void> => {
      let plans: Plan[] = [];
      for (const part of archive.parts()) {
        const last = plans[MOST_LISTED - 1];
        const better = listOf(part, kind).filter((plan) => !last || order(plan, last) < 0);
        if (better.length > 0) plans = plans.concat(better).sort(order).slice(0, MOST_LISTED);
        await breathe();
        if (!wanted) return;
      }
      setKnown({ archive, kind, compare, plans });
    };
    void gather();
    return () => void (wanted = false);
  }, [archive, kind, compare]);
  return known?.archive === archive && known.kind === kind && known.compare === compare
    ? known.plans
    : undefined;
}
