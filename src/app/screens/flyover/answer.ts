import { create } from 'zustand';
import { Archive } from '../../../api/transport/archive';
import { splitProblem } from '../../../api/transport/batches';
import { unpackResult } from '../../../api/transport/packing';
import { clamp } from '../../../common/maths';
import { requireAffordable, requireFewEnough } from '../../../planning/flyover/compute-cost';
import type { Explanation } from '../../../planning/flyover/explain';
import { type FlyoverResult, planCount } from '../../../planning/flyover/result';
import type { Scenario } from '../../../scenario/schema/scenario';
import type { Problem } from '../../../search/problem';
import type { Chances } from '../../../views/chances';
import { wholeView } from '../../../views/surface-view';
import { breathe } from '../../jobs/breathe';
import { Lane, messageOf } from '../../jobs/lane';
import { Latest } from '../../jobs/latest';
import { problemOf } from '../../state/problem';

/** A result, with the scenario that it answers: the one being edited may have moved on. */
export interface Answer {
  readonly scenario: Scenario;
  readonly problem: Problem;
  /** The archive's excerpt, which is all of it unless the plans run to thousands. */
  readonly result: FlyoverResult;
  readonly archive: Archive;
  /** For a quick search of one satellite and target: its whole solution map, so that the page is drawn only once. */
  readonly overview?: Chances;
  /** Whether the search came in several batches. */
  readonly long?: boolean;
  /** False while more satellites are still to come, or if the search was cancelled. */
  readonly complete: boolean;
  readonly explanation?: Explanation;
}

interface Solving {
  readonly answer?: Answer;
  /** The last answer that came in one batch. It stays on show until a long one is drawn. */
  readonly quick?: Answer;
  /** The share done, while a search is running. */
  readonly progress?: number;
  /** Why the scenario has no whole answer. */
  readonly stopped?: { readonly scenario: Scenario; readonly reason: string };
}

export const useSolving = create<Solving>(() => ({}));

const SHOW_EVERY_MS = 700;

/** A long search leaves one core for the page. */
const SEARCHERS = clamp((navigator.hardwareConcurrency || 2) - 1, 1, 8);
/** A quick one uses two at once, for its plans and its map. */
const pool = Array.from({ length: Math.max(2, SEARCHERS) }, () => new Lane());
const latest = new Latest();

async function search(scenario: Scenario, signal: AbortSignal): Promise<void> {
  const problem = problemOf(scenario);
  requireAffordable(problem);
  const batches = splitProblem(problem);
  const long = batches.length > 1;
  let overview: Chances | undefined;
  let archive = new Archive();
  let [next, done, plans, showAt] = [0, 0, 0, performance.now() + SHOW_EVERY_MS];
  const publish = (complete: boolean, explanation?: Explanation): void => {
    const answer = {
      scenario,
      problem,
      result: archive.excerpt,
      archive,
      overview,
      long,
      complete,
      explanation,
    };
    useSolving.setState({ answer, stopped: undefined, ...(!long && { quick: answer }) });
    showAt = performance.now() + SHOW_EVERY_MS;
  };
  useSolving.setState({ progress: 0 });
  const work = async (lane: Lane): Promise<void> => {
    while (next < batches.length) {
      const batch = batches[next++];
      const packed = await lane.run((solver) => solver.solve(batch), signal);
      signal.throwIfAborted();
      const part = unpackResult(packed);
      requireFewEnough((plans += planCount(part)));
      if (long) await breathe();
      signal.throwIfAborted();
      archive = archive.with(batch, packed, part);
      useSolving.setState({ progress: ++done / batches.length });
      if (done === batches.length || performance.now() < showAt) continue;
      await breathe();
      if (done < batches.length && !signal.aborted) publish(false);
    }
  };
  const survey = async (): Promise<void> => {
    if (long || problem.satellites.length * problem.targets.length !== 1) return;
    // An orbit that cannot be planned for has no map, and the search says why.
    overview = await pool[1]
      .run((solver) => solver.chances(problem, 0, 0, wholeView(problem)), signal)
      .catch(() => undefined);
  };
  await Promise.all([...pool.slice(0, SEARCHERS).map(work), survey()]);
  signal.throwIfAborted();
  const empty = archive.counts.opportunities === 0;
  publish(true, empty ? await pool[0].run((solver) => solver.explain(problem), signal) : undefined);
}

export function solve(scenario: Scenario): void {
  latest.request(async (signal) => {
    // One share's failure must stop the others.
    const failed = new AbortController();
    try {
      await search(scenario, AbortSignal.any([signal, failed.signal]));
    } catch (error) {
      failed.abort();
      if (!signal.aborted)
        useSolving.setState({
          answer: undefined,
          quick: undefined,
          stopped: { scenario, reason: messageOf(error) },
        });
    }
    useSolving.setState({ progress: undefined });
  });
}

/** What has been found so far for this scenario stays on show. An older scenario's answer does not. */
export function cancelSolving(scenario: Scenario): void {
  latest.cancel();
  const { answer } = useSolving.getState();
  const partial = answer?.scenario === scenario ? answer : undefined;
  useSolving.setState({
    answer: partial,
    quick: undefined,
    stopped: {
      scenario,
      reason: partial ? 'Cancelled: these are only the plans found so far.' : 'Cancelled.',
    },
  });
}

export function stopSolving(): void {
  latest.cancel();
}
