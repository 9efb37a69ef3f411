import { proxy } from 'comlink';
import { type ReactNode, useEffect, useState } from 'react';
import { ACTIVITIES, phasesOf } from '../../flyover/phases';
import type { Plan } from '../../flyover/plan';
import type { Problem } from '../../flyover/problem';
import { FIRST_PAIR, narrowed } from '../../flyover/shares';
import { checkFacts, flyoverFacts } from '../../formats/out/plan-sheet';
import { dateText, distanceText, durationText, speedText } from '../../formats/words';
import type { Check } from '../../numerical/check';
import { FORCE_MODELS, type ForceModel } from '../../numerical/force-models';
import { Select } from '../controls/fields';
import { Facts, Progress } from '../controls/parts';
import { Lane, messageOf, type Solver } from '../jobs/lane';
import { editFilters } from '../state/work';
import { useFlown } from './choice';

const lane = new Lane();

export function Schedule({ plan, start }: { plan: Plan; start: number }): ReactNode {
  return (
    <ol className="schedule" aria-label="Burn by burn">
      {phasesOf(plan, start).map(({ activity, start: from, end }) => {
        const burn =
          activity === 'coast' ? undefined : plan.burns.find((each) => Math.abs(each.end - end) < 0.01);
        return (
          <li key={from} style={{ borderColor: ACTIVITIES[activity].colour }}>
            <strong>{ACTIVITIES[activity].label}</strong>
            <span>
              {durationText(end - from)}
              {burn && ` · ${speedText(Math.abs(burn.acceleration) * (end - from))}`}
            </span>
            <span className="dim">
              {dateText(from)} → {dateText(end).slice(5)} UTC
            </span>
          </li>
        );
      })}
    </ol>
  );
}

interface Props {
  readonly problem: Problem;
  /** As the search found it, and as refined if it has been. */
  readonly found: Plan;
  readonly plan: Plan;
  readonly check?: Check;
}

export function Verification({ problem, found, plan, check }: Props): ReactNode {
  const [forces, setForces] = useState<ForceModel>('full');
  const [running, setRunning] = useState<{ label: string; share?: number; controller: AbortController }>();
  const [failure, setFailure] = useState<{ of: Plan; text: string }>();
  const controller = running?.controller;
  // Another plan, or leaving, ends the flight.
  useEffect(() => () => controller?.abort(), [controller, found]);

  const single = narrowed(problem, found.satellite, found.target);
  const run = async (
    label: string,
    job: (solver: Solver, onProgress: (share: number) => void) => Promise<void>,
  ): Promise<void> => {
    const own = new AbortController();
    setFailure(undefined);
    setRunning({ label, controller: own });
    const onProgress = (share: number): void =>
      setRunning((old) => (old?.controller === own ? { ...old, share } : old));
    await lane
      .run((solver) => job(solver, proxy(onProgress)), own.signal)
      .catch((error) => own.signal.aborted || setFailure({ of: found, text: messageOf(error) }));
    setRunning((old) => (old?.controller === own ? undefined : old));
  };
  const fly = (): Promise<void> =>
    run('Flying', async (solver, onProgress) => {
      const result = await solver.check(single, { ...plan, ...FIRST_PAIR }, forces, onProgress);
      useFlown.setState({ of: found, check: result, refined: plan === found ? undefined : plan });
    });
  const refine = (): Promise<void> =>
    run('Refining', async (solver, onProgress) => {
      const result = await solver.refine(single, { ...found, ...FIRST_PAIR }, forces, onProgress);
      if (!result.refined) return setFailure({ of: found, text: `Not refined. ${result.reason}` });
      useFlown.setState({
        of: found,
        check: result.check,
        refined: { ...result.plan, satellite: found.satellite, target: found.target },
      });
    });

  return (
    <div className="verification">
      {running ? (
        <Progress label={running.label} share={running.share} onCancel={() => running.controller.abort()} />
      ) : (
        <div className="row">
          <button
            type="button"
            className="primary"
            title="Fly its burns step by step, independently of the closed form"
            onClick={fly}
          >
            Check this plan
          </button>
          <button
            type="button"
            title="Correct the burn times until the flown miss is the intended one"
            onClick={refine}
          >
            Refine
          </button>
          <Select aria-label="Forces" value={forces} options={FORCE_MODELS} onChange={setForces} />
        </div>
      )}
      <div role="status" aria-label="Numerical check">
        {failure?.of === found && <p className="alert warning">{failure.text}</p>}
        {plan !== found && (
          <p className="alert good">
            Refined: these burns, when flown, miss by {distanceText(plan.miss)}; {distanceText(found.miss)}{' '}
            was intended.
          </p>
        )}
        {check && (
          <Facts facts={checkFacts(check).filter(([label]) => plan === found || label === 'Flown')} />
        )}
      </div>
    </div>
  );
}

export function PlanCard(props: Props): ReactNode {
  const { problem, plan } = props;
  return (
    <section className="plan-card" aria-label="Chosen plan" tabIndex={0}>
      <Schedule plan={plan} start={problem.start} />
      <Verification {...props} />
      {plan.nearEdge && (
        <p className="alert warning">
          The target is within this plan's error (± {distanceText(plan.missError)}) of the swath's edge.{' '}
          {!problem.search.filters.clearOfEdge && (
            <button type="button" className="link" onClick={() => editFilters({ clearOfEdge: true })}>
              Keep clear of the edge
            </button>
          )}
        </p>
      )}
      <Facts facts={flyoverFacts(plan)} />
    </section>
  );
}
