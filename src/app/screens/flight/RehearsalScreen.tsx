import { lazy, type ReactNode, useMemo } from 'react';
import type { RehearsalView } from '../../../api/services/flight-views';
import { speedText, unbroken } from '../../../common/words';
import { NOISE_LABELS, updateRows } from '../../../formats/write/flight';
import { deltaVOfFirings } from '../../../manoeuvre/firing-train';
import { REHEARSAL_UPDATE_HOURS, USUAL_REHEARSAL } from '../../../scenario/rehearsal';
import { rehearsal as rules, type ScenarioRehearsal } from '../../../scenario/schema/flight';
import { between } from '../../../scenario/schema/fields';
import type { Scenario } from '../../../scenario/schema/scenario';
import { NumberField, SelectField, SliderField } from '../../controls/fields';
import { Facts, Group } from '../../controls/parts';
import { useClock } from '../../globe/Playback';
import { JobProgress } from '../../jobs/JobProgress';
import { Job, useJob } from '../../jobs/use-job';
import { WarningList } from '../../plan/Cautions';
import { csvExport } from '../../plan/exports';
import { PlotTabs } from '../../plots/PlotTabs';
import { Frame } from '../../shell/Frame';
import { edit, editSearch, useEditor } from '../../state/editor';
import '../../styles/flight.css';
import { RehearsalGlobe, spanOf } from './RehearsalGlobe';
import { UpdateTable } from './tables';

const ClosingPlot = lazy(() => import('./ClosingPlot'));

const rehearsalJob = new Job<Scenario, RehearsalView>((solver, scenario, onProgress) =>
  solver.rehearse(scenario, onProgress),
);

const UPDATE_HOURS = between(1, 240);

function editErrors(change: ScenarioRehearsal): void {
  edit(({ rehearsal }) => ({ rehearsal: { ...rehearsal, ...change } }), Object.keys(change).join());
}

function Errors({ scenario }: { scenario: Scenario }): ReactNode {
  const errors = { ...USUAL_REHEARSAL, ...scenario.rehearsal };
  const slider = (
    key: 'thrustPercent' | 'dragPercent' | 'outageHours',
    label: string,
    unit: string,
    range: [number, number, number],
  ): ReactNode => (
    <SliderField
      {...{ label, unit, range }}
      value={errors[key]}
      schema={rules.shape[key]}
      onChange={(value) => editErrors({ [key]: value })}
    />
  );
  return (
    <div className="inputs">
      <Group title="What goes wrong">
        {slider('thrustPercent', 'Real thrust', '%', [50, 130, 1])}
        {slider('dragPercent', 'Real drag', '%', [0, 300, 10])}
        {slider('outageHours', 'Outage', 'h', [0, 48, 1])}
      </Group>
      <Group title="Tracking">
        <NumberField
          label="Corrected every"
          unit="h"
          value={scenario.search.updateHours ?? REHEARSAL_UPDATE_HOURS}
          schema={UPDATE_HOURS}
          onChange={(updateHours) => editSearch({ updateHours })}
        />
        <SelectField
          label="Orbits"
          value={errors.noise}
          options={NOISE_LABELS}
          onChange={(noise) => editErrors({ noise })}
        />
      </Group>
      <Group title="Rehearsal">
        <p className="dim">
          The plan is flown twice, step by step, with the same faults. One flight is measured and corrected on
          the way, and the other is left as written.
        </p>
        <div className="flight-actions">
          <button type="button" onClick={() => edit(() => ({ rehearsal: undefined }))}>
            {scenario.flight ? 'Back to the flight' : 'See the plans'}
          </button>
        </div>
      </Group>
    </div>
  );
}

function Costs({ view: { flight, corrected } }: { view: RehearsalView }): ReactNode {
  const { owed, firings } = corrected;
  return (
    <Facts
      facts={[
        [
          'ΔV',
          `${speedText(deltaVOfFirings(firings))}, against ${speedText(deltaVOfFirings(flight.firings))} planned`,
        ],
        ...(flight.problem.search.ending === 'stay'
          ? []
          : [['Left owing', speedText(Math.abs(owed))] as const]),
      ]}
    />
  );
}

export default function RehearsalScreen(): ReactNode {
  const scenario = useEditor((state) => state.scenario);
  const outcome = useJob(rehearsalJob, scenario.rehearsal && scenario);
  const view = outcome?.value;
  const clock = useClock(view ? spanOf(view) : { start: 0, end: 1 });
  const reached = view?.closing.findLastIndex(({ time }) => time <= clock.time) ?? -1;
  const flown = useMemo(
    () =>
      view && { corrected: view.corrected.pass.signedMiss, uncorrected: view.uncorrected.pass.signedMiss },
    [view],
  );
  const plots = {
    'Closing miss': view && (
      <ClosingPlot
        closing={view.closing}
        arrival={view.flight.arrival}
        reach={view.corrected.reach}
        flown={flown}
        marked={view.closing[reached]}
      />
    ),
  };
  return (
    <Frame exports={[csvExport('every update', 'rehearsal', view && (() => updateRows(view.flight)))]}>
      <section className="results" aria-label="Results">
        <div className="verdict">
          <div role="status" aria-label="Answer" aria-busy={outcome?.input !== scenario}>
            <h2 className="headline">
              {view ? unbroken(view.headline[0]) : outcome ? 'No rehearsal.' : 'Solving…'}
            </h2>
            <p className="dim">{view?.headline[1]}</p>
          </div>
          <JobProgress job={rehearsalJob} label="Rehearsing" />
          {outcome?.error && (
            <p className="alert error" role="alert">
              {outcome.error}
            </p>
          )}
          {view && (
            <>
              <Costs view={view} />
              <WarningList warnings={view.warnings.map((text) => ({ kind: 'doubt', text }))} />
              <p className="alert info flight-story">
                <strong>{reached > 0 ? `Update ${reached}.` : 'Committed.'}</strong>{' '}
                {view.story[reached - 1] ?? 'No orbit has been measured yet.'}
              </p>
            </>
          )}
        </div>
        {view && (
          <div className="flight-table">
            <UpdateTable
              rows={view.closing}
              selected={view.closing[reached]}
              onSelect={({ time }) => clock.seek(time)}
            />
          </div>
        )}
      </section>
      <Errors scenario={scenario} />
      <RehearsalGlobe view={view} clock={clock} />
      <PlotTabs plots={plots} />
    </Frame>
  );
}
