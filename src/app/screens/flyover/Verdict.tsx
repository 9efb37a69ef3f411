import { memo, type ReactNode, useMemo } from 'react';
import { countOf } from '../../../common/input-error';
import { chanceText, distanceText, durationText, speedText, unbroken } from '../../../common/words';
import { headline, isSure, shortfallText } from '../../../formats/write/headline';
import { bestFor, totalDeltaV } from '../../../planning/flyover/choices';
import type { Explanation } from '../../../planning/flyover/explain';
import type { Goal } from '../../../scenario/goals';
import type { ScenarioFilters } from '../../../scenario/schema/filters';
import type { Filters } from '../../../search/problem';
import { Progress } from '../../controls/parts';
import { Late } from '../../jobs/JobProgress';
import { Cautions } from '../../plan/Cautions';
import { editFilters, editSearch, select, useEditor } from '../../state/editor';
import { type Answer, cancelSolving, solve, useSolving } from './answer';
import { type Choice, hover } from './choice';

function Searching(): ReactNode {
  const progress = useSolving((state) => state.progress);
  return (
    <Late>
      <Progress
        label="Searching"
        share={progress || undefined}
        onCancel={() => cancelSolving(useEditor.getState().scenario)}
      />
    </Late>
  );
}

const GOAL_NOTES: Readonly<Record<Goal, string>> = {
  recommended: 'The soonest plan that is sure enough, or else the likeliest',
  soonest: 'The first chance, for the least ΔV',
  cheapest: 'The least ΔV of all',
  closest: 'The nearest to overhead',
};

function Goals({ answer, found }: Choice & { answer: Answer }): ReactNode {
  const selection = useEditor((state) => state.selection);
  const best = useMemo(
    () =>
      (Object.keys(GOAL_NOTES) as Goal[]).map((goal) => ({
        goal,
        plan: bestFor(goal, answer.result.opportunities, answer.problem.search.confidence),
      })),
    [answer],
  );
  return (
    <div className="goals" role="group" aria-label="Best plans">
      {best.map(
        ({ goal, plan }) =>
          plan && (
            <button
              key={goal}
              type="button"
              aria-pressed={typeof selection === 'string' ? selection === goal : plan === found}
              title={`${GOAL_NOTES[goal]}. It misses by ${distanceText(plan.miss)}.`}
              onClick={() => select(goal)}
              onMouseEnter={() => hover(plan)}
              onMouseLeave={() => hover(undefined)}
            >
              <strong>{goal[0].toUpperCase() + goal.slice(1)}</strong>
              <span>{durationText(plan.time - answer.problem.start)}</span>
              <span className="dim">{speedText(totalDeltaV(plan))}</span>
              <span className={isSure(plan, answer.problem) ? 'dim' : 'doubtful'}>
                {chanceText(plan.successProbability)} sure
              </span>
            </button>
          ),
      )}
    </div>
  );
}

const FILTER_KEYS: Record<keyof Filters, (keyof ScenarioFilters)[]> = {
  pass: ['pass'],
  minSunElevation: ['minSunElevationDeg'],
  maxSunElevation: ['maxSunElevationDeg'],
  localTime: ['localTimeFromHours', 'localTimeToHours'],
  minTimeInView: ['minTimeInViewS'],
  earliest: ['earliest'],
  latest: ['latest'],
  maxPropellant: ['maxPropellantKg'],
  minPassesWeekAfter: ['minPassesWeekAfter'],
  clearOfEdge: ['clearOfEdge'],
  minCoveredShare: ['minCoveredPercent'],
};

function Remedy({ remedy }: { remedy: NonNullable<Explanation['remedy']> }): ReactNode {
  if ('without' in remedy) {
    const cleared = Object.fromEntries(FILTER_KEYS[remedy.without].map((key) => [key, undefined]));
    return (
      <button type="button" className="primary" onClick={() => editFilters(cleared)}>
        Turn that filter off
      </button>
    );
  }
  return (
    <button type="button" className="primary" onClick={() => editSearch(remedy)}>
      Allow{' '}
      {'days' in remedy
        ? countOf(remedy.days, 'day')
        : 'maxAltitudeKm' in remedy
          ? `up to ${remedy.maxAltitudeKm} km`
          : `${remedy.maxDeltaVMps} m/s`}
    </button>
  );
}

export const Verdict = memo(function Verdict({ choice }: { choice: Choice }): ReactNode {
  const { answer, plan } = choice;
  const busy = useSolving((state) => state.progress !== undefined || state.answer !== answer);
  const stopped = useSolving((state) => state.stopped);
  const [sentence, otherwise] = answer && plan ? headline(plan, answer.result.passes, answer.problem) : [];
  const remedy = answer?.explanation?.remedy;
  const shortfall = answer && shortfallText(answer.result.opportunities, answer.problem);
  return (
    <div className="verdict">
      <div role="status" aria-label="Answer" aria-busy={busy}>
        <h2 className="headline">
          {(sentence && unbroken(sentence)) ??
            (answer?.explanation ? 'No flyover within your limits.' : stopped ? 'No answer.' : 'Solving…')}
        </h2>
        <p className="dim">{otherwise ?? answer?.explanation?.text}</p>
        {shortfall && <p className="doubtful">{shortfall}</p>}
      </div>
      {remedy && <Remedy remedy={remedy} />}
      {busy && <Searching />}
      {stopped && !busy && (
        <p className="alert error" role="alert">
          {stopped.reason}{' '}
          <button type="button" className="link" onClick={() => solve(stopped.scenario)}>
            Search again
          </button>
        </p>
      )}
      {answer && plan && <Goals {...choice} answer={answer} />}
      {answer && <Cautions problem={answer.problem} findings={answer.result} focus={plan?.satellite} />}
    </div>
  );
});
