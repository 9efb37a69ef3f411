import { type ReactNode, useState } from 'react';
import type { Plan } from '../../search/plan';
import type { Problem } from '../../search/problem';
import { type Leg, legOf } from '../../planning/leg';
import { isSure } from '../../formats/write/headline';
import {
  chanceFacts,
  checkFacts,
  checkVerdict,
  passFacts,
  reserveCaution,
} from '../../formats/write/plan-sheet';
import { chanceText, distanceText } from '../../common/words';
import type { Spread } from '../../planning/verification/spread';
import { FORCE_MODELS, type ForceModel } from '../../numerical/force-models';
import { Select } from '../controls/fields';
import { Facts } from '../controls/parts';
import { useTask } from '../jobs/use-task';
import { edit, editFilters } from '../state/editor';
import { type SpreadCheck, useFlown } from './flown';
import { Schedule } from './Schedule';

interface Props {
  readonly problem: Problem;
  /** As the search found it, and as refined if it has been. */
  readonly found: Plan;
  readonly plan: Plan;
  readonly check?: SpreadCheck;
}

/** Enough to see the scatter, and few enough to wait for. */
const SPREAD_FLIGHTS = 40;

function spreadText({ flights }: Spread, { successProbability, reserve }: Plan): string {
  const lost = flights.filter(({ flown }) => !flown).length;
  return [
    `With errors of thrust and air, ${flights.filter(({ inside }) => inside).length} of ${flights.length} flights have the target in the swath.`,
    lost > 0 && `${lost} re-entered.`,
    reserve === undefined
      ? `The stated chance is ${chanceText(successProbability)}.`
      : 'None of them is corrected on the way, which the stated chance counts on.',
  ]
    .filter(Boolean)
    .join(' ');
}

function Verification({ problem, found, plan, check }: Props): ReactNode {
  const [forces, setForces] = useState<ForceModel>('full');
  const { run, progress, failure } = useTask(found);
  const verdict = check && plan === found ? checkVerdict(check) : undefined;
  const fly = (): Promise<void> =>
    run('Flying', async (solver, onProgress) => {
      const leg = legOf(problem, plan);
      useFlown.setState({
        of: found,
        check: await solver.check(leg.problem, leg.plan, forces, onProgress),
        refined: plan === found ? undefined : plan,
      });
    });
  const refine = (): Promise<void> =>
    run('Refining', async (solver, onProgress) => {
      const leg = legOf(problem, found);
      const result = await solver.refine(leg.problem, leg.plan, forces, onProgress);
      if (!result.refined) return `Not refined. ${result.reason}`;
      useFlown.setState({
        of: found,
        check: result.check,
        refined: { ...result.plan, satellite: found.satellite, target: found.target },
      });
    });
  const scatter = (flown: SpreadCheck): Promise<void> =>
    run(`Flying ${SPREAD_FLIGHTS} times`, async (solver, onProgress) => {
      const leg = legOf(problem, plan);
      const spread = await solver.spread(leg.problem, leg.plan, flown.forceModel, SPREAD_FLIGHTS, onProgress);
      useFlown.setState({ check: { ...flown, spread } });
    });

  return (
    <div className="verification">
      {progress || (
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
        {failure && <p className="alert warning">{failure}</p>}
        {verdict && <p className={verdict.inside ? 'alert good' : 'alert warning'}>{verdict.text}</p>}
        {plan !== found && (
          <p className="alert good">
            Refined: these burns, when flown, miss by {distanceText(plan.miss)}; {distanceText(found.miss)}{' '}
            was intended.
          </p>
        )}
        {check?.spread && (
          <p className={isSure(plan, problem) ? 'alert info' : 'alert warning'}>
            {spreadText(check.spread, plan)}
          </p>
        )}
        {check && (
          <Facts facts={checkFacts(check).filter(([label]) => plan === found || label === 'Flown')} />
        )}
      </div>
      {check && !check.spread && !progress && (
        <button type="button" className="link" onClick={() => scatter(check)}>
          Fly it {SPREAD_FLIGHTS} times, with errors of thrust and air
        </button>
      )}
    </div>
  );
}

export function EdgeWarning({ problem, plan }: Leg): ReactNode {
  const { filters, sensor } = problem.search;
  const { orbit, drag, thrust } = plan.errorBudget;
  const rough = problem.model !== 'precise' && orbit > Math.max(drag, thrust);
  const hasRoom = plan.missError < (sensor.halfSwath ?? Infinity);
  return (
    plan.nearEdge &&
    !isSure(plan, problem) && (
      <p className="alert warning">
        The target is within this plan's error (± {distanceText(plan.missError)}) of the swath's edge.{' '}
        {rough && (
          <>
            The classic model is that rough.{' '}
            <button type="button" className="link" onClick={() => edit(() => ({ model: 'precise' }))}>
              Use the precise model
            </button>
          </>
        )}
        {!rough && hasRoom && !filters.clearOfEdge && (
          <button type="button" className="link" onClick={() => editFilters({ clearOfEdge: true })}>
            Keep clear of the edge
          </button>
        )}
      </p>
    )
  );
}

interface CardProps extends Props {
  /** What can be done with the plan on this screen. */
  readonly children?: ReactNode;
  /** Set for a return to a fleet's pattern, which has no target to see or miss. */
  readonly homeward?: boolean;
}

export function PlanCard({ children, homeward, ...props }: CardProps): ReactNode {
  const { problem, plan } = props;
  const overdrawn = !homeward && reserveCaution(plan, problem);
  return (
    <section className="plan-card" aria-label="Chosen plan" tabIndex={0}>
      {children}
      {!homeward && <Facts facts={chanceFacts(plan)} />}
      {overdrawn && <p className="alert warning">{overdrawn}</p>}
      {!homeward && <EdgeWarning problem={problem} plan={plan} />}
      <Verification {...props} />
      <Schedule plan={plan} start={problem.start} />
      <Facts facts={passFacts(plan).filter(([label]) => !homeward || /ΔV|Propellant|altitude/.test(label))} />
    </section>
  );
}
