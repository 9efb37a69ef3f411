import { type ReactNode, useState } from 'react';
import { type Axis, type Point, pointText, readDegrees } from '../../formats/targets/coordinates';
import { aimOf, pointTarget } from '../../formats/targets/shapes';
import { attempt, countOf, InputError } from '../../scenario/input-error';
import { TextField } from '../controls/fields';
import { Sheet } from '../controls/overlays';
import { Group } from '../controls/parts';
import { edit, replacing, useWork } from '../state/work';
import { ImportForm } from './ImportForm';
import { PlaceSearch } from './PlaceSearch';

/** A target that is moved is no longer the place it was named for. */
export function moveTarget(index: number, { latitudeDeg, longitudeDeg }: Point, what = 'target'): void {
  const point = { latitudeDeg: +latitudeDeg.toFixed(6), longitudeDeg: +longitudeDeg.toFixed(6) };
  edit(({ targets }) => ({ targets: targets.with(index, pointTarget(undefined, point)) }), what);
}

export function ImportTargets(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="link" onClick={() => setOpen(true)}>
        Import…
      </button>
      {isOpen && (
        <Sheet title="Import targets" onClose={() => setOpen(false)}>
          <div className="stack tall">
            <ImportForm help="Points or regions as CSV, TSV, GeoJSON or KML." onDone={() => setOpen(false)} />
          </div>
        </Sheet>
      )}
    </>
  );
}

/** @param focus The target whose coordinates are shown, when there are several. */
export function TargetGroup({ focus }: { focus: number }): ReactNode {
  const targets = useWork(({ scenario }) => scenario.targets);
  const index = focus < targets.length ? focus : 0;
  const target = targets[index];
  const aim = aimOf(target);
  const field = (label: string, axis: Axis): ReactNode => {
    const key = `${axis}Deg` as const;
    const commit = (text: string): string | undefined => {
      const degrees = attempt(() => readDegrees(axis, text.trim()));
      if (degrees instanceof InputError) return degrees.message.replace(/^The \w+ |\.( Are .*)?$/g, '');
      moveTarget(index, { ...aim, [key]: degrees }, axis);
      return undefined;
    };
    return (
      <TextField
        label={label}
        unit={axis === 'latitude' ? '° N' : '° E'}
        value={String(+(target[key] ?? aim[key]).toFixed(6))}
        commit={commit}
      />
    );
  };
  return (
    <Group title="Target" action={<ImportTargets />}>
      <PlaceSearch
        label="Find a town, or type lat, lon"
        onPick={(found) => edit((scenario) => replacing(scenario, { targets: [found] }))}
      />
      <p className="spread">
        <strong className="name">{target.name === pointText(aim) ? 'Chosen point' : target.name}</strong>
        {targets.length > 1 && (
          <button
            type="button"
            className="link"
            title={`Drop the other ${countOf(targets.length - 1, 'target')}`}
            onClick={() => edit((scenario) => replacing(scenario, { targets: [target] }))}
          >
            Only this of {targets.length.toLocaleString('en-GB')}
          </button>
        )}
      </p>
      {field('Latitude', 'latitude')}
      {field('Longitude', 'longitude')}
    </Group>
  );
}
