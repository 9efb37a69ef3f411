import { type ReactNode, useState } from 'react';
import type { Route } from '../../../planning/tour/tour';
import { leastSureText } from '../../../formats/write/headline';
import {
  bySatellite,
  tourWarnings,
  noRouteText,
  PRUNING_NOTE,
  routeHeadline,
  savingText,
} from '../../../formats/write/tour';
import { unbroken } from '../../../common/words';
import type { Action } from '../../controls/overlays';
import { Fold } from '../../controls/parts';
import { LimitsGroup } from '../../inputs/LimitsGroup';
import { SatelliteGroup } from '../../inputs/SatelliteGroup';
import { JobProgress } from '../../jobs/JobProgress';
import { useJob } from '../../jobs/use-job';
import { Cautions } from '../../plan/Cautions';
import { csvExport, planExports } from '../../plan/exports';
import { PlotTabs } from '../../plots/PlotTabs';
import { Frame } from '../../shell/Frame';
import { useEditor } from '../../state/editor';
import { RouteAltitude, RouteTradeOff } from './charts';
import { chosenRoute, legTrajectoriesJob, type Toured, tourJob } from './routes';
import { RouteCard, RouteTable } from './RouteTables';
import { StopsGroup } from './StopsGroup';
import { TourGlobe } from './TourGlobe';

const DRAFT_NOTE = 'These are the best routes so far. The search has not finished.';

function Headline({ toured: { problem, tour }, route }: { toured: Toured; route?: Route }): ReactNode {
  return (
    <>
      <h2 className="headline">
        {route ? unbroken(routeHeadline(route, problem)) : 'No route within your limits.'}
      </h2>
      <p className="dim">
        {route
          ? `${savingText(route, tour.greedy)} ${leastSureText(
              route.legs.map(({ plan }) => plan),
              problem,
              'leg',
            )}`
          : noRouteText(tour, problem)}
      </p>
    </>
  );
}

/** The Flyover workspace, when the targets are to be visited in turn. */
export default function TourScreen(): ReactNode {
  const scenario = useEditor((state) => state.scenario);
  const selection = useEditor((state) => state.selection);
  const outcome = useJob(tourJob, scenario);
  const toured = outcome?.value;
  const { route, leg } = chosenRoute(selection, toured?.tour.routes ?? []);
  const traced = useJob(legTrajectoriesJob, route);
  const last = scenario.targets.length - 1;
  // A tour begins when a second target is added, and that is the one to place.
  const [edited, setEdited] = useState({ index: last === 1 ? last : 0, selection });
  const index = Math.min(edited.index, last);
  const chosen = route?.legs[leg];
  const focus = edited.selection === selection ? index : (chosen?.target ?? index);

  const exports: Action[] = [
    csvExport(
      'every route',
      'routes',
      toured && (({ writeRoutesCsv }) => writeRoutesCsv(toured.tour.routes)),
    ),
    ...planExports(route ? bySatellite(route) : []),
  ];
  const plots = {
    'Trade-off': toured && route && <RouteTradeOff toured={toured} route={route} />,
    Orbit: toured && traced?.value && (
      <RouteAltitude tracedLegs={traced.value} start={toured.problem.start} />
    ),
  };
  return (
    <Frame exports={exports}>
      <section className="results" aria-label="Results">
        <div className="verdict">
          <div
            role="status"
            aria-label="Answer"
            aria-busy={outcome?.input !== scenario || outcome.draft === true}
          >
            {toured ? (
              <Headline toured={toured} route={route} />
            ) : (
              <h2 className="headline">{outcome ? 'No answer.' : 'Solving…'}</h2>
            )}
          </div>
          {outcome?.error && (
            <p className="alert error" role="alert">
              {outcome.error}
            </p>
          )}
          <JobProgress job={tourJob} label="Finding routes" />
          {toured && (
            <>
              <Cautions
                problem={toured.problem}
                findings={toured.tour}
                own={outcome.draft ? [DRAFT_NOTE] : tourWarnings(toured.tour)}
              />
              <Fold title="What the search leaves out">
                <p className="dim small">{PRUNING_NOTE}</p>
              </Fold>
            </>
          )}
        </div>
        {toured && route && chosen && (
          <>
            <RouteTable toured={toured} route={route} />
            <RouteCard toured={toured} route={route} leg={chosen} />
          </>
        )}
      </section>
      <div className="inputs">
        <StopsGroup index={index} onIndex={(next) => setEdited({ index: next, selection })} />
        <SatelliteGroup focus={chosen?.satellite ?? 0} />
        <LimitsGroup />
      </div>
      <TourGlobe
        route={traced?.value && traced.input}
        tracedLegs={traced?.value}
        {...{ leg, index, focus }}
        ready={outcome !== undefined}
      />
      <PlotTabs plots={plots} />
    </Frame>
  );
}
