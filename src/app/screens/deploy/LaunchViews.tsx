import { type ReactNode, useMemo } from 'react';
import { YEAR } from '../../../api/convert/to-deployment';
import { DAY, KM } from '../../../common/units';
import { figure } from '../../../common/words';
import { earthOf } from '../../../manoeuvre/model';
import type { LaunchOption } from '../../../planning/deployment/launches';
import { launch as schema } from '../../../scenario/schema/scenario';
import { type Column, DataTable } from '../../controls/DataTable';
import { NumberField } from '../../controls/fields';
import { asCircular } from '../../inputs/SatelliteGroup';
import { useJob } from '../../jobs/use-job';
import { FieldMap, type Mapped, mappedTable } from '../../plots/FieldMap';
import { Figure } from '../../plots/Figure';
import { INK } from '../../plots/theme';
import { useEditor } from '../../state/editor';
import { orbitInUse } from '../../state/problem';
import { problemOf } from '../../state/problem';
import { editPart, useDeploy } from './edits';
import { launchMapJob } from './jobs';

const COLUMNS: Column<LaunchOption>[] = [
  { heading: 'Strategy', value: ({ name }) => name },
  {
    heading: 'Time',
    unit: 'years',
    value: ({ duration }) => duration ?? Infinity,
    cell: ({ duration }) => (duration === undefined ? '–' : figure(duration / YEAR, 2)),
  },
  {
    heading: 'Fleet ΔV',
    unit: 'm/s',
    value: ({ deltaV }) => deltaV ?? Infinity,
    cell: ({ deltaV }) => (deltaV === undefined ? '–' : figure(deltaV, 0)),
  },
  { heading: 'Cost', unit: '$m', value: ({ cost }) => cost, cell: ({ cost }) => figure(cost / 1e6, 2) },
];

export function LaunchTable({ options }: { options: readonly LaunchOption[] }): ReactNode {
  const { launch } = useDeploy();
  const field = (key: keyof typeof launch, label: string, unit?: string): ReactNode => (
    <NumberField
      label={label}
      unit={unit}
      value={launch[key]}
      schema={schema.shape[key].unwrap()}
      onChange={(value) => editPart('launch', { [key]: value })}
    />
  );
  return (
    <div className="with-controls">
      <div className="controls">
        {field('costPerLaunch', 'Cost of a launch', '$')}
        {field('capacity', 'Satellites it holds')}
        {field('cadenceDays', 'Launch every', 'days')}
        {field('issCostPerSatellite', 'ISS, each satellite', '$')}
        {field('issAltitudeKm', 'ISS altitude', 'km')}
      </div>
      <div className="table-panel">
        <DataTable label="Launch strategies" columns={COLUMNS} rows={options} />
        <p className="dim small">
          Time counts from the first launch.{' '}
          {options.flatMap(({ name, note }) => (note ? `${name}: ${note} ` : []))}
        </p>
      </div>
    </div>
  );
}

export function LaunchMapView(): ReactNode {
  const scenario = useEditor((state) => state.scenario);
  const outcome = useJob(launchMapJob, scenario);
  const map = useMemo((): Mapped | undefined => {
    if (!outcome?.value) return undefined;
    const { values, altitudes, mostBudget, columns, rows } = outcome.value;
    const days = values.map((time) => time / DAY);
    const altitude =
      asCircular(orbitInUse(outcome.input, 0)).meanRadiusKm -
      earthOf(problemOf(outcome.input).model).radius / KM;
    return {
      ...{ columns, rows, values: days, unit: ' d', contours: true, markers: [[altitude, mostBudget / 2]] },
      x: { title: 'Injection altitude, km', from: altitudes[0] / KM, to: altitudes[1] / KM },
      y: { title: 'ΔV budget, m/s', from: 0, to: mostBudget },
      z: {
        title: 'Days to deploy',
        from: 0,
        to: days.reduce((most, value) => (value > most ? value : most), 1),
      },
    };
  }, [outcome]);
  if (!map) return <p className="placeholder">{outcome?.error}</p>;
  const legend = [
    { label: 'Your launch', colour: INK.text, shape: 'ring' },
    { label: "Not within the budget and the mission's life", colour: INK.dim, shape: 'hatch' },
  ] as const;
  return (
    <Figure title="Deployment time from one launch" legend={legend} table={() => mappedTable(map)}>
      <FieldMap map={map} label="Days to deploy every plane, over injection altitude and ΔV budget" />
    </Figure>
  );
}
