import { type ReactNode, useState } from 'react';
import { deploymentWarnings } from '../../../api/convert/to-deployment';
import { countOf } from '../../../common/input-error';
import { sum } from '../../../common/maths';
import { DAY, DEGREE, KM } from '../../../common/units';
import { angleText, figure, speedText, unbroken } from '../../../common/words';
import {
  daysText,
  launchRow,
  SCHEDULE_FIELDS,
  scheduleRows,
  shortCutNotes,
} from '../../../formats/write/deployment';
import { airText, firingLimitsText } from '../../../formats/write/plan-sheet';
import { type PlanePlan, STRATEGIES, type Strategy } from '../../../planning/deployment/planes';
import { CUBESAT } from '../../../scenario/presets';
import { type Column, DataTable } from '../../controls/DataTable';
import { Facts } from '../../controls/parts';
import { useJob } from '../../jobs/use-job';
import { useTask } from '../../jobs/use-task';
import { useNow, WarningList } from '../../plan/Cautions';
import { csvExport } from '../../plan/exports';
import { Schedule } from '../../plan/Schedule';
import { PlotTabs } from '../../plots/PlotTabs';
import { Frame } from '../../shell/Frame';
import { select, useEditor } from '../../state/editor';
import { DirectionCurves, PlaneCurves } from './charts';
import { DeployGlobe } from './DeployGlobe';
import { DeployInputs } from './DeployInputs';
import { editDeploy } from './edits';
import { type Studied, studyJob } from './jobs';
import { LaunchMapView, LaunchTable } from './LaunchViews';
import { PhasingView } from './PhasingView';

const MEANINGS: Record<Strategy, string> = {
  cheapest: 'Each plane for the least ΔV.',
  fastest: 'Each plane as soon as the budget allows.',
  balanced: 'Finishes with the fastest, but no plane hurries more than it must.',
};

/** Undefined unless every plane is reached. */
function totals(
  plans: readonly PlanePlan[],
  { deployment }: Studied,
): { days: string; deltaV: string } | undefined {
  const drifts = plans.flatMap(({ drift }) => drift ?? []);
  if (drifts.length < plans.length) return undefined;
  return {
    days: daysText(Math.max(...drifts.map(({ duration }) => duration))),
    deltaV: speedText(deployment.perPlane * sum(drifts.map(({ deltaV }) => deltaV))),
  };
}

function columnsFor({ scenario }: Studied, plans: readonly PlanePlan[]): Column<PlanePlan>[] {
  const numeric = (
    heading: string,
    unit: string,
    value: (plan: PlanePlan) => number,
    decimals: number,
  ): Column<PlanePlan> => ({
    ...{ heading, unit, value },
    cell: (plan) => (Number.isNaN(value(plan)) ? '–' : figure(value(plan), decimals)),
  });
  const flown = scenario.deploy?.flownDays;
  return [
    numeric('Offset', '°', ({ offset }) => offset / DEGREE, 0),
    numeric('Time', 'd', ({ drift }) => (drift?.duration ?? NaN) / DAY, 0),
    ...(flown ? [numeric('Really', 'd', (plan) => flown[plans.indexOf(plan)] ?? NaN, 0)] : []),
    numeric('ΔV', 'm/s', ({ drift }) => drift?.deltaV ?? NaN, 1),
    numeric('Lowest', 'km', ({ drift }) => (drift?.lowestAltitude ?? NaN) / KM, 0),
  ];
}

function PlaneCard({ studied, plan }: { studied: Studied; plan: PlanePlan }): ReactNode {
  const { deployment, tradeStudy, scenario } = studied;
  const { drift } = plan;
  const task = useTask(plan);
  const [flown, setFlown] = useState<{ of: PlanePlan; offset: number }>();
  const { start } = deployment.problem;
  const check = (): Promise<void> =>
    task.run(
      'Flying',
      async (solver, onProgress) =>
        drift && setFlown({ of: plan, offset: await solver.flownOffset(deployment, drift, onProgress) }),
    );
  return (
    <section className="plan-card" aria-label="Chosen plane" tabIndex={0}>
      {drift && <Schedule plan={{ burns: drift.burns, time: start + drift.duration }} start={start} />}
      {drift &&
        drift.offset !== 0 &&
        (task.progress || (
          <div className="row">
            <button type="button" className="primary" onClick={check}>
              Check this drift
            </button>
            <span role="status" className="small">
              {flown?.of === plan ? `Flown numerically: ${angleText(flown.offset, 3)}` : task.failure}
            </span>
          </div>
        ))}
      <p className="dim small">
        Holding the final orbit against drag for the whole mission takes {speedText(tradeStudy.upkeep)} more.
        Solar activity can change drag several times over in that time.
      </p>
      <Facts
        facts={[
          ['Air', airText(scenario)],
          ['Thruster limits', firingLimitsText(scenario.satellites[0].spacecraft ?? CUBESAT) || 'None'],
        ]}
      />
      {tradeStudy.shortCuts.some(Boolean) && (
        <button
          type="button"
          onClick={() =>
            editDeploy({
              planeOffsetsDeg: deployment.offsets.map(
                (offset, k) => +((tradeStudy.shortCuts[k]?.offset ?? offset) / DEGREE).toFixed(6),
              ),
            })
          }
        >
          Send planes the quicker way round
        </button>
      )}
      {shortCutNotes(tradeStudy)
        .slice(-2)
        .map((note) => (
          <p key={note} className="alert good">
            {note}
          </p>
        ))}
    </section>
  );
}

export default function Deploy(): ReactNode {
  const scenario = useEditor((state) => state.scenario);
  const selection = useEditor((state) => state.selection);
  const outcome = useJob(studyJob, scenario);
  const studied = outcome?.value;
  const now = useNow();
  const { strategy, plane } =
    typeof selection === 'object' && 'strategy' in selection
      ? selection
      : { strategy: 'balanced' as Strategy, plane: undefined };
  const plans = studied?.tradeStudy.schedules[strategy];
  const chosen = plans?.[plane ?? -1] ?? plans?.[plans.length - 1];
  const total = studied && plans && totals(plans, studied);
  const reasons = [
    ...new Set(
      plans?.flatMap(({ offset, reason }) =>
        reason ? [reason.startsWith('Drag') ? `${angleText(offset, 0)}: ${reason}` : reason] : [],
      ),
    ),
  ];
  const sentence = total
    ? unbroken(`${countOf(plans.length, 'plane')} in ${total.days}, for ${total.deltaV} in all.`)
    : outcome
      ? 'Not every plane can be reached.'
      : 'Solving…';
  const plots = {
    Planes: studied && <PlaneCurves studied={studied} strategy={strategy} />,
    Directions: studied && (
      <DirectionCurves
        title="Parting the outermost planes"
        directions={studied.tradeStudy.planes}
        side="Phase"
      />
    ),
    Slots: studied && (
      <DirectionCurves
        title="Spacing one plane's satellites"
        directions={studied.tradeStudy.slots}
        side="Node"
      />
    ),
    Phasing: <PhasingView />,
    Launches: studied && <LaunchTable options={studied.tradeStudy.launches} />,
    'Launch map': <LaunchMapView />,
  };
  const exports = [
    csvExport(
      'the schedules',
      'deployment schedule',
      studied &&
        (({ writeCsv }) =>
          writeCsv(
            scheduleRows(studied.tradeStudy.schedules, studied.deployment.problem.start),
            SCHEDULE_FIELDS,
          )),
    ),
    csvExport(
      'launch strategies',
      'launch strategies',
      studied && (() => studied.tradeStudy.launches.map(launchRow)),
    ),
  ];
  return (
    <Frame exports={exports}>
      <section className="results" aria-label="Results">
        <div className="verdict">
          <div role="status" aria-label="Answer" aria-busy={outcome?.input !== scenario}>
            <h2 className="headline">{sentence}</h2>
            <p className="dim">{outcome?.error ?? MEANINGS[strategy]}</p>
          </div>
          <div className="goals" role="group" aria-label="Strategy">
            {STRATEGIES.map((each) => {
              const own = studied && totals(studied.tradeStudy.schedules[each], studied);
              return (
                <button
                  key={each}
                  type="button"
                  title={MEANINGS[each]}
                  aria-pressed={each === strategy}
                  onClick={() => select({ strategy: each, plane })}
                >
                  <strong>{each[0].toUpperCase() + each.slice(1)}</strong>
                  <span>{own?.days ?? '–'}</span>
                  <span className="dim">{own?.deltaV ?? '–'}</span>
                </button>
              );
            })}
          </div>
          {reasons.slice(-2).map((reason) => (
            <p key={reason} className="alert warning">
              {reason}
            </p>
          ))}
          {studied && (
            <WarningList warnings={deploymentWarnings(studied.scenario, studied.deployment, now)} />
          )}
        </div>
        {studied && plans && chosen && (
          <>
            <div className="plan-table">
              <DataTable
                label="Planes"
                columns={columnsFor(studied, plans)}
                rows={plans}
                selected={chosen}
                onSelect={(plan) => select({ strategy, plane: plans.indexOf(plan) })}
              />
            </div>
            <PlaneCard studied={studied} plan={chosen} />
          </>
        )}
      </section>
      <DeployInputs />
      <DeployGlobe studied={studied} plans={plans} />
      <PlotTabs plots={plots} />
    </Frame>
  );
}
