import { type ReactNode, useState } from 'react';
import { countOf } from '../../../common/input-error';
import { KM } from '../../../common/units';
import { chanceText, coveredText, dateText, distanceText, durationText, figure } from '../../../common/words';
import { chanceFacts, passFacts } from '../../../formats/write/plan-sheet';
import { dataDownOf } from '../../../formats/write/tour';
import { FORCE_MODELS, type ForceModel } from '../../../numerical/force-models';
import type { Route, RouteLeg } from '../../../planning/tour/tour';
import type { FlownApproach } from '../../../planning/verification/flown-pass';
import { type Column, DataTable } from '../../controls/DataTable';
import { Select } from '../../controls/fields';
import { Facts } from '../../controls/parts';
import { useTask } from '../../jobs/use-task';
import { DirectionFlag } from '../../plan/DirectionFlag';
import { EdgeWarning } from '../../plan/PlanCard';
import { Schedule } from '../../plan/Schedule';
import { selectRoute, type Toured } from './routes';

interface Props {
  readonly toured: Toured;
  readonly route: Route;
}

export function RouteTable({ toured: { problem, tour }, route }: Props): ReactNode {
  const after = (time: number | undefined): string => durationText((time ?? NaN) - problem.start);
  const columns: Column<Route>[] = [
    { heading: 'Finish', value: ({ time }) => time, cell: ({ time }) => after(time) },
    { heading: 'ΔV', unit: 'm/s', value: ({ deltaV }) => deltaV, cell: ({ deltaV }) => figure(deltaV, 2) },
    { heading: 'Order', value: ({ legs }) => legs.map(({ target }) => target + 1).join(' → ') },
  ];
  if (dataDownOf(route) !== undefined)
    columns.push({
      heading: 'Data down',
      value: (each) => dataDownOf(each) ?? 0,
      cell: (each) => after(dataDownOf(each)),
    });
  return (
    <div className="plan-table routes">
      <h3 className="spread">{countOf(tour.routes.length, 'route')}, from soonest to cheapest</h3>{' '}
      <DataTable
        label="Routes"
        columns={columns}
        rows={tour.routes}
        selected={route}
        onSelect={selectRoute}
      />
    </div>
  );
}

/** A station hears a satellite a thousand kilometres off, which as a miss would only alarm. */
const IN_RANGE = <span className="dim">in range</span>;

function legColumns({ problem }: Toured, route: Route, flown?: FlownApproach[]): Column<RouteLeg>[] {
  const flownMiss = (leg: RouteLeg): number =>
    Math.abs(flown?.[route.legs.indexOf(leg)].signedMiss ?? NaN) / KM;
  const columns: (Column<RouteLeg> | undefined)[] = [
    {
      heading: 'Target',
      value: ({ target }) => problem.targets[target].name,
      cell: ({ target, satellite }) => (
        <>
          {problem.targets[target].name}
          {problem.satellites.length > 1 && (
            <div className="name dim small">{problem.satellites[satellite].name}</div>
          )}
        </>
      ),
    },
    {
      heading: 'Arrival',
      value: ({ plan }) => plan.time,
      cell: ({ plan }) => durationText(plan.time - problem.start),
    },
    {
      heading: 'ΔV',
      unit: 'm/s',
      value: ({ plan }) => Math.abs(plan.signedDeltaV),
      cell: ({ plan }) => (
        <>
          {figure(Math.abs(plan.signedDeltaV), 2)}
          <DirectionFlag plan={plan} />
        </>
      ),
    },
    // A check's column takes its room. The chosen leg's chance is still on the card.
    flown
      ? undefined
      : {
          heading: 'Chance',
          value: ({ plan }) => plan.successProbability,
          cell: ({ plan }) => chanceText(plan.successProbability),
        },
    {
      heading: 'Miss',
      unit: 'km',
      value: ({ plan }) => plan.miss,
      cell: ({ plan, dataDown }) => (dataDown === undefined ? figure(plan.miss / KM, 1) : IN_RANGE),
    },
    route.legs.some(({ plan }) => plan.covered)
      ? {
          heading: 'Covered',
          unit: '%',
          value: ({ plan }) => plan.covered?.share ?? -1,
          cell: ({ plan }) => plan.covered && coveredText(plan.covered.share),
        }
      : undefined,
    flown && {
      heading: 'Flown',
      unit: 'km',
      value: flownMiss,
      cell: (leg) => (leg.dataDown === undefined ? figure(flownMiss(leg), 1) : ''),
    },
  ];
  return columns.filter((column) => !!column);
}

export function RouteCard({ toured, route, leg }: Props & { leg: RouteLeg }): ReactNode {
  const [forces, setForces] = useState<ForceModel>('full');
  const [checked, setChecked] = useState<{ route: Route; flown: FlownApproach[] }>();
  const { run, progress, failure } = useTask(route);
  const flown = checked?.route === route ? checked.flown : undefined;
  const fly = (): Promise<void> =>
    run('Flying', async (solver, onProgress) =>
      setChecked({ route, flown: await solver.checkRoute(route.legs, forces, onProgress) }),
    );
  const errors = flown?.map(({ signedMiss }, k) => Math.abs(Math.abs(signedMiss) - route.legs[k].plan.miss));
  return (
    <>
      <div className="plan-table routes">
        <h3 className="spread">Its legs</h3>{' '}
        <DataTable
          label="Legs"
          columns={legColumns(toured, route, flown)}
          essential={flown ? undefined : 4}
          rows={route.legs}
          selected={leg}
          onSelect={(next) => selectRoute(route, route.legs.indexOf(next))}
        />
      </div>
      <section className="plan-card" aria-label="Chosen leg" tabIndex={0}>
        <div className="verification">
          {progress || (
            <div className="row">
              <button
                type="button"
                className="primary"
                title="Fly every leg in one run, step by step"
                onClick={fly}
              >
                Check this route
              </button>
              <Select aria-label="Forces" value={forces} options={FORCE_MODELS} onChange={setForces} />
            </div>
          )}
          <div role="status" aria-label="Numerical check">
            {failure && <p className="alert warning">{failure}</p>}
            {errors && (
              <p className="alert info">
                Flown in one run, every miss is within {distanceText(Math.max(...errors))} of the plan.
              </p>
            )}
          </div>
        </div>
        <Facts facts={chanceFacts(leg.plan)} />
        <EdgeWarning {...leg} />
        <Schedule plan={leg.plan} start={leg.problem.start} />
        <Facts
          facts={[
            ...(leg.dataDown === undefined ? [] : [['Data down', `${dateText(leg.dataDown)} UTC`] as const]),
            ...passFacts(leg.plan),
          ]}
        />
      </section>
    </>
  );
}
