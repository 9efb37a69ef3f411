import { type ReactNode, useCallback, useMemo, useState } from 'react';
import type { Move } from '../../../planning/constellation/mission';
import type { Option } from '../../../views/mission-overview';
import { comparisonRows, sectionRows } from '../../../formats/write/mission';
import type { Action } from '../../controls/overlays';
import { JobProgress } from '../../jobs/JobProgress';
import { useJob } from '../../jobs/use-job';
import { useTask } from '../../jobs/use-task';
import { csvExport, planExports } from '../../plan/exports';
import { useVerified } from '../../plan/flown';
import { CheckPlot } from '../../plan/charts';
import { PlanCard } from '../../plan/PlanCard';
import { useTrajectories } from '../../plan/trajectories';
import { PlotTabs } from '../../plots/PlotTabs';
import { Frame } from '../../shell/Frame';
import { download } from '../../state/download';
import { select, useEditor } from '../../state/editor';
import { coverageMaps, type Measure, type Side } from './coverage-maps';
import { CoverageMaps, CoverageTable } from './CoverageView';
import { FleetGlobe } from './FleetGlobe';
import { ChoiceGroups, FleetGroup } from './FleetInputs';
import { coverageJob, missionJob, movesOf } from './jobs';
import { Gantt, Sections, Spending } from './mission-charts';
import { Options, Utility } from './option-charts';
import { MissionGroup } from './MissionInputs';
import { Preferences, Slots, Steering, Summary, Warnings } from './Results';

export default function Constellation(): ReactNode {
  const scenario = useEditor((state) => state.scenario);
  const selection = useEditor((state) => state.selection);
  const outcome = useJob(missionJob, scenario);
  const flown = outcome?.value;
  // Coverage waits until the mission has caught up with the edits, so as not to compete with it.
  const [settled, setSettled] = useState(flown);
  if (outcome?.input === scenario && settled !== flown) setSettled(flown);
  const surveyed = useJob(coverageJob, settled);
  const [picked, setPicked] = useState<{ of: unknown; option: Option }>();
  const [measure, setMeasure] = useState<Measure>('inView');
  const [layer, setLayer] = useState<Side | 'fleet'>('fleet');
  const [drawing, setDrawing] = useState(false);
  const archive = useTask(flown);

  const wanted = typeof selection === 'object' && 'event' in selection ? selection : undefined;
  const moving =
    flown?.overview.sections.filter(({ kind }) => kind === 'manoeuvre' || kind === 'return') ?? [];
  const section = moving.find(({ event }) => event === wanted?.event) ?? moving[0];
  const move: Move | undefined =
    section?.moves.find(({ satellite }) => satellite === wanted?.satellite) ?? section?.moves[0];
  const { found, plan, check } = useVerified(move?.plan);
  const traced = useTrajectories(move?.problem, plan);
  const option = picked?.of === section ? picked?.option : undefined;
  const gains = surveyed?.value;
  const gain = gains?.find(({ event }) => event === section?.event) ?? gains?.[0];
  const region = gain && surveyed?.input.campaign.regions[gain.target];
  const maps = useMemo(() => gain && region && coverageMaps(gain, region, measure), [gain, region, measure]);

  const onMove = useCallback(
    (next: Move) => {
      setPicked(undefined);
      select({
        event: flown?.overview.sections.find(({ moves }) => moves.includes(next))?.event ?? 0,
        satellite: next.satellite,
      });
    },
    [flown],
  );
  const onDrawn = useCallback(() => setDrawing(false), []);
  const onPick = (next: Option): void => {
    const assigned = section.moves.find(
      (each) =>
        each.satellite === next.satellite &&
        each.plan.signedDeltaV === next.signedDeltaV &&
        Math.abs(each.plan.time - section.start - next.duration) < 1,
    );
    if (assigned) onMove(assigned);
    else setPicked({ of: section, option: next });
  };

  const optionProps =
    flown && section?.kind === 'manoeuvre' ? { flown, section, move, picked: option, onPick } : undefined;
  const homeward =
    section?.kind === 'return' ? (
      <p className="placeholder">
        A return takes the least ΔV, so there is nothing to weigh. Choose a manoeuvre to a region.
      </p>
    ) : undefined;
  const waiting = (
    <div className="placeholder">
      {surveyed?.error ?? <JobProgress job={coverageJob} label="Working out coverage" />}
    </div>
  );
  const current =
    surveyed && gains && coverageJob.useStatus.getState().state !== 'cancelled'
      ? { flown: surveyed.input, gains }
      : undefined;
  const plots = {
    Options: optionProps ? <Options {...optionProps} /> : homeward,
    Utility: optionProps ? <Utility {...optionProps} /> : homeward,
    Timeline: flown && <Gantt flown={flown} onMove={onMove} />,
    ΔV: flown && <Spending flown={flown} />,
    Sections: flown && <Sections flown={flown} />,
    Coverage:
      current && gain ? (
        <CoverageMaps {...current} gain={gain} measure={measure} onMeasure={setMeasure} />
      ) : (
        waiting
      ),
    Gains: current ? <CoverageTable {...current} /> : waiting,
    Check: check !== undefined && <CheckPlot check={check} />,
  };
  const saveMessages = (): Promise<void> =>
    archive.run('Writing plans', async (solver, onProgress) => {
      const zip = await solver.archive(flown ? movesOf(flown.overview) : [], Date.now() / 1000, onProgress);
      download('mission-plans.zip', zip);
    });
  const exports: Action[] = [
    csvExport(
      'mission sections',
      'mission',
      flown && (() => sectionRows(flown.overview.sections, flown.campaign.problem)),
    ),
    csvExport(
      'coverage',
      'coverage',
      current && (() => comparisonRows(current.gains, current.flown.campaign.problem)),
    ),
    csvExport(
      "every satellite's plan",
      'mission plans',
      flown &&
        (({ writeLegsCsv }) => writeLegsCsv(movesOf(flown.overview), ({ plane }) => ({ plane: plane + 1 }))),
    ),
    { label: 'Zip: an OPM for every plan', disabled: !flown, run: () => void saveMessages() },
    ...planExports(move && plan ? [[{ problem: move.problem, plan }]] : []),
  ];

  return (
    <Frame exports={exports}>
      <section className="results" aria-label="Results">
        <div className="verdict">
          <div role="status" aria-label="Answer" aria-busy={outcome?.input !== scenario}>
            {flown ? (
              <Summary flown={flown} />
            ) : (
              <h2 className="headline">{outcome ? 'No answer.' : 'Solving…'}</h2>
            )}
          </div>
          {(outcome?.error ?? archive.failure) && (
            <p className="alert error">{outcome?.error ?? archive.failure}</p>
          )}
          <JobProgress job={missionJob} label="Flying the mission" />
          {outcome?.input === scenario && <JobProgress job={coverageJob} label="Working out coverage" />}
          {archive.progress}
          {flown && <Warnings flown={flown} />}
          <Preferences />
        </div>
        {flown && section && (
          <>
            <Slots
              flown={flown}
              section={section}
              move={move}
              onSection={(event) => select({ event })}
              onMove={onMove}
            />
            <Steering flown={flown} section={section} move={move} option={option} />
            {move && found && plan && (
              <PlanCard
                problem={move.problem}
                found={found}
                plan={plan}
                check={check}
                homeward={!move.slot}
              />
            )}
          </>
        )}
      </section>
      <div className="inputs">
        <FleetGroup planes={flown?.overview.planes.length ?? 0} />
        <MissionGroup drawing={drawing} onDraw={() => [setDrawing(!drawing), setLayer('fleet')]} />
        <ChoiceGroups />
      </div>
      <FleetGlobe
        {...{ flown, section, traced, check, maps, layer, drawing, onDrawn, onMove }}
        onLayer={setLayer}
      />
      <PlotTabs
        plots={plots}
        raise={{ title: 'Check', because: check }}
        onChange={(title) => setLayer(title === 'Coverage' ? 'responsive' : 'fleet')}
      />
    </Frame>
  );
}
