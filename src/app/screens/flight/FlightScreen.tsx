import { lazy, type ReactNode, useMemo, useState } from 'react';
import type { FlightView } from '../../../api/services/flight-views';
import type { Instant } from '../../../astro/time';
import { HOUR, MINUTE } from '../../../common/units';
import { dateText, unbroken } from '../../../common/words';
import type { Firing } from '../../../manoeuvre/firing-train';
import { aimedArrival, commandedFirings, fixesOf } from '../../../planning/flight/flight';
import type { Warning } from '../../../planning/flyover/warnings';
import type { Scenario } from '../../../scenario/schema/scenario';
import { Facts, Group } from '../../controls/parts';
import { Job, useJob } from '../../jobs/use-job';
import { useNow, WarningList } from '../../plan/Cautions';
import { planExports } from '../../plan/exports';
import { useTrajectories } from '../../plan/trajectories';
import { PlotTabs } from '../../plots/PlotTabs';
import { Frame } from '../../shell/Frame';
import { edit, useEditor } from '../../state/editor';
import { planAfresh } from '../../state/flight';
import { titleOf } from '../../state/storage';
import '../../styles/flight.css';
import { FlightGlobe } from './FlightGlobe';
import { LostPass } from './LostPass';
import { progressFacts } from './progress';
import { FiringTable, UpdateTable } from './tables';
import { type MissedDraft, MissedGroup, UpdateGroup } from './UpdateGroup';

const ClosingPlot = lazy(() => import('./ClosingPlot'));
const Altitude = lazy(async () => ({ default: (await import('../flyover/charts')).Altitude }));

const flightJob = new Job<Scenario, FlightView>((solver, scenario) => solver.flight(scenario));

/** The page's clock ticks slowly, so an update made just now can be a little ahead of it. */
const CLOCK_LAG = 5 * MINUTE;

function warningsOf({ standing, assumptions }: FlightView, today: Instant, now: Instant): Warning[] {
  const { flight, status } = standing;
  const { interval } = flight.problem.search.tracking ?? {};
  const latest = Math.max(flight.problem.start, fixesOf(flight).at(-1)?.orbit.epoch ?? 0);
  const over = now > aimedArrival(flight);
  const overdue = status !== 'done' && (over || (interval !== undefined && now > latest + interval));
  const doubts = [
    ...standing.warnings,
    overdue &&
      (over
        ? 'The time of the flyover has passed. An orbit from after it will show how close it came.'
        : `An update is due: the plan counts on a new orbit every ${+((interval ?? 0) / HOUR).toFixed(1)} h.`),
  ];
  const notes = [
    now > today + CLOCK_LAG && 'The last update is dated after today, so times are counted from it.',
    ...assumptions,
  ];
  const of = (kind: Warning['kind'], texts: (string | false)[]): Warning[] =>
    texts.flatMap((text) => (text ? { kind, text } : []));
  return [...of('doubt', doubts), ...of('note', notes)];
}

const draftOf = ({ start, end }: Firing): MissedDraft => ({
  start: dateText(Math.floor(start)),
  end: dateText(Math.ceil(end)),
});

export default function FlightScreen(): ReactNode {
  const scenario = useEditor((state) => state.scenario);
  const outcome = useJob(flightJob, scenario.flight && scenario);
  const view = outcome?.value;
  const current = outcome?.input === scenario;
  const today = useNow();
  const flight = view?.standing.flight;
  const now = Math.max(today, flight?.updates.at(-1)?.time ?? 0);
  const [missed, setMissed] = useState<MissedDraft>({});
  const traced = useTrajectories(view?.approach.problem, view?.approach.plan);
  const updates = useMemo(() => view?.closing.toReversed() ?? [], [view]);
  const plots = {
    'Closing miss': view && flight && (
      <ClosingPlot closing={view.closing} arrival={aimedArrival(flight)} reach={view.standing.reach} />
    ),
    Orbit: traced && <Altitude traced={traced} />,
    Updates: view && <UpdateTable rows={updates} />,
  };
  return (
    <Frame exports={planExports(current && view?.remaining ? [[view.remaining]] : [])}>
      <section className="results" aria-label="Results">
        <div className="verdict">
          <div role="status" aria-label="Answer" aria-busy={!current}>
            <h2 className="headline">
              {view ? unbroken(view.summary) : outcome ? 'This flight cannot be followed.' : 'Solving…'}
            </h2>
            <p className="dim">{titleOf(scenario)}</p>
          </div>
          {outcome?.error && (
            <p className="alert error" role="alert">
              {outcome.error}
            </p>
          )}
          {view && current && !view.standing.plan && <LostPass standing={view.standing} />}
          {view && <Facts facts={progressFacts(view.standing, now)} />}
          {view && <WarningList warnings={warningsOf(view, today, now)} />}
        </div>
        {flight && commandedFirings(flight).length > 0 && (
          <div className="flight-table">
            <FiringTable flight={flight} now={now} onPick={(firing) => setMissed(draftOf(firing))} />
          </div>
        )}
      </section>
      <div className="inputs">
        <UpdateGroup catalogNumber={view?.catalogNumber ?? null} />
        <MissedGroup draft={missed} onChange={setMissed} />
        <Group title="What if">
          <p className="dim">
            See how the flight copes with a weak thruster or an outage, or search again from its latest orbit.
          </p>
          <div className="flight-actions">
            <button type="button" onClick={() => edit(() => ({ rehearsal: {} }))}>
              Rehearse
            </button>
            <button type="button" title="The flight stays among your saved work" onClick={planAfresh}>
              Plan afresh
            </button>
          </div>
        </Group>
      </div>
      <FlightGlobe traced={traced} now={now} />
      <PlotTabs plots={plots} />
    </Frame>
  );
}
