import { type ReactNode, useMemo } from 'react';
import { attempt, countOf, InputError } from '../../common/input-error';
import { sum } from '../../common/maths';
import { dateText, durationText, figure, speedText } from '../../common/words';
import { burnIn } from '../../formats/write/plan-sheet';
import {
  type Firing,
  firingCount,
  firingsOf,
  firingTime,
  type PlannedBurn,
} from '../../manoeuvre/firing-train';
import { ACTIVITIES, phasesOf } from '../../search/phases';
import type { Plan } from '../../search/plan';
import { type Column, DataTable } from '../controls/DataTable';
import { Fold } from '../controls/parts';
import { DirectionFlag } from './DirectionFlag';

type Row = Firing & { readonly number: number };

const deltaVOf = ({ start, end, acceleration }: Firing): number => acceleration * (end - start);

const COLUMNS: readonly Column<Row>[] = [
  { heading: 'No.', value: ({ number }) => number },
  {
    heading: 'Ignition',
    unit: 'UTC',
    value: ({ start }) => start,
    cell: ({ start }) => dateText(start).slice(5),
  },
  {
    heading: 'For',
    unit: 's',
    value: ({ start, end }) => end - start,
    cell: ({ start, end }) => figure(end - start, 1),
  },
  {
    heading: 'ΔV',
    unit: 'm/s',
    value: (firing) => Math.abs(deltaVOf(firing)),
    cell: (firing) => (
      <>
        {figure(Math.abs(deltaVOf(firing)), 3)}
        <DirectionFlag plan={{ signedDeltaV: deltaVOf(firing) }} />
      </>
    ),
  },
];

function FiringTable({ burns }: { burns: readonly PlannedBurn[] }): ReactNode {
  const rows = useMemo(
    () => attempt(() => firingsOf(burns).map((firing, k): Row => ({ ...firing, number: k + 1 }))),
    [burns],
  );
  return rows instanceof InputError ? (
    <p className="alert warning">{rows.message}</p>
  ) : (
    <div className="firings">
      <DataTable label="Firings" columns={COLUMNS} rows={rows} />
    </div>
  );
}

/** A plan phase by phase, with its firings folded away. */
export function Schedule({ plan, start }: { plan: Pick<Plan, 'burns' | 'time'>; start: number }): ReactNode {
  const { burns } = plan;
  return (
    <div>
      <ol className="schedule" aria-label="Burn by burn">
        {phasesOf(plan, start).map((phase) => {
          const { activity, start: from, end } = phase;
          const burn = burnIn(burns, phase);
          return (
            <li key={from} style={{ borderColor: ACTIVITIES[activity].colour }}>
              <strong>
                {burn && from >= plan.time ? `Return: ${activity}` : ACTIVITIES[activity].label}
              </strong>
              <span>
                {durationText(end - from)}
                {burn && ` · ${speedText(burn.deltaV)}${burn.inFirings}`}
              </span>
              <span className="dim">
                {dateText(from)} → {dateText(end).replace(dateText(from).slice(0, 5), '')} UTC
              </span>
            </li>
          );
        })}
      </ol>
      {firingCount(burns) > burns.length && (
        <Fold
          title={countOf(firingCount(burns), 'firing')}
          note={`${durationText(sum(burns.map(firingTime)))} of thrust`}
        >
          <FiringTable burns={burns} />
        </Fold>
      )}
    </div>
  );
}
