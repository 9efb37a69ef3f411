import { type ReactNode, useMemo } from 'react';
import type { Instant } from '../../../astro/time';
import { KM } from '../../../common/units';
import { dateText, durationText, figure } from '../../../common/words';
import { type ClosingPoint, STATUS_LABELS } from '../../../formats/write/flight';
import { deltaVOfFirings, type Firing, firingsBetween } from '../../../manoeuvre/firing-train';
import { commandedFirings, type Flight, flownFirings } from '../../../planning/flight/flight';
import { type Column, DataTable } from '../../controls/DataTable';

/** The year is in the facts above. */
const shortDate = (time: Instant): string => dateText(time).slice(5);

const UPDATE_COLUMNS: Column<ClosingPoint>[] = [
  {
    heading: 'Update',
    unit: 'UTC',
    value: ({ time }) => dateText(time),
    cell: ({ time }) => shortDate(time).slice(0, -3),
  },
  {
    heading: 'Status',
    value: ({ status }) => (status === 'committed' ? 'Committed' : STATUS_LABELS[status]),
  },
  {
    heading: 'Miss',
    unit: 'km',
    value: ({ miss }) => Math.abs(miss),
    cell: ({ miss }) => figure(Math.abs(miss) / KM, 1),
  },
  {
    heading: 'Added',
    unit: 'm/s',
    term: 'ΔV',
    value: ({ deltaV }) => deltaV,
    cell: ({ deltaV }) => (deltaV ? figure(deltaV, 2) : '–'),
  },
  {
    heading: 'Thrust',
    unit: '%',
    term: 'Measured thrust',
    value: ({ thrustScale = 1 }) => thrustScale,
    cell: ({ thrustScale }) => (thrustScale === undefined ? '–' : figure(100 * thrustScale, 0)),
  },
];

export function UpdateTable(props: {
  rows: readonly ClosingPoint[];
  selected?: ClosingPoint;
  onSelect?: (point: ClosingPoint) => void;
}): ReactNode {
  return <DataTable label="Updates" columns={UPDATE_COLUMNS} essential={3} {...props} />;
}

export interface FiringRow extends Firing {
  readonly state: 'Missed' | 'Part missed' | 'Done' | 'Firing' | 'To come';
}

const FIRING_COLUMNS: Column<FiringRow>[] = [
  {
    heading: 'Ignition',
    unit: 'UTC',
    value: ({ start }) => dateText(start),
    cell: ({ start }) => shortDate(start),
  },
  { heading: 'To', value: ({ acceleration }) => (acceleration > 0 ? 'Raise' : 'Lower') },
  {
    heading: 'For',
    value: ({ start, end }) => end - start,
    cell: ({ start, end }) => durationText(end - start),
  },
  { heading: 'Status', value: ({ state }) => state },
];

/** Every firing that has been commanded, scrolled to the next. */
export function FiringTable({
  flight,
  now,
  onPick,
}: {
  flight: Flight;
  now: Instant;
  onPick: (firing: Firing) => void;
}): ReactNode {
  const rows = useMemo(() => {
    const flown = flownFirings(flight);
    const anyMissed = flight.updates.some(({ missed }) => missed);
    return commandedFirings(flight).map((firing): FiringRow => {
      const share = anyMissed
        ? deltaVOfFirings(firingsBetween(flown, firing.start, firing.end)) / deltaVOfFirings([firing])
        : 1;
      const byClock = firing.end <= now ? 'Done' : firing.start <= now ? 'Firing' : 'To come';
      return { ...firing, state: share === 0 ? 'Missed' : share < 0.999 ? 'Part missed' : byClock };
    });
  }, [flight, now]);
  return (
    <DataTable
      label="Firings"
      columns={FIRING_COLUMNS}
      rows={rows}
      selected={rows.find(({ end }) => end > now)}
      onSelect={onPick}
    />
  );
}
