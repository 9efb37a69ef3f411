import { lazy, type ReactNode, Suspense } from 'react';
import { DEFAULT_MIN_ALTITUDE_KM } from '../../api/convert/to-problem';
import { dateText } from '../../common/words';
import type { ModelName } from '../../manoeuvre/model';
import { filters as filtersSchema, type ScenarioFilters } from '../../scenario/schema/filters';
import {
  scenario as scenarioSchema,
  type ScenarioSearch,
  search as searchSchema,
} from '../../scenario/schema/scenario';
import { redated } from '../../scenario/weather';
import { CheckField, NumberField, SelectField, TextField, TimeField } from '../controls/fields';
import { Fold, Group } from '../controls/parts';
import { edit, editFilters, editSearch, useEditor } from '../state/editor';
import { problemOf } from '../state/problem';
import { startNow } from '../state/start';
import { AltitudeField, asCircular } from './SatelliteGroup';

const RealWorldFields = lazy(() => import('./RealWorldFields'));

type NumberKeys<T> = { [K in keyof T]-?: NonNullable<T[K]> extends number ? K : never }[keyof T];

export function SearchField({
  name,
  required,
  ...rest
}: {
  name: NumberKeys<ScenarioSearch>;
  label: string;
  unit: string;
  placeholder?: string;
  required?: boolean;
}): ReactNode {
  const value = useEditor(({ scenario }) => scenario.search[name]);
  const rule = searchSchema.shape[name];
  return (
    <NumberField
      {...rest}
      value={value}
      schema={required && 'unwrap' in rule ? rule.unwrap() : rule}
      onChange={(next) => editSearch({ [name]: next })}
    />
  );
}

function OriginatorField(): ReactNode {
  const originator = useEditor(({ scenario }) => scenario.originator);
  const commit = (text: string): string | undefined => {
    const next = text.trim() || undefined;
    const fault = scenarioSchema.shape.originator.safeParse(next).error?.issues[0].message;
    if (!fault) edit(() => ({ originator: next }), 'originator');
    return fault;
  };
  return <TextField label="Originator" value={originator ?? ''} placeholder="OVERFLY" commit={commit} />;
}

export function ModelFields({ dragFixed }: { dragFixed?: boolean }): ReactNode {
  const scenario = useEditor((state) => state.scenario);
  const { model, start, search } = problemOf(scenario);
  const setModel = (next: ModelName): void =>
    edit((old) => ({
      model: next,
      search: { ...old.search, drag: next === 'precise' ? old.search.drag : undefined },
    }));
  return (
    <>
      <SelectField
        label="Model"
        value={model}
        options={{ precise: 'Precise', classic: 'Classic', 'classic-osculating': 'Classic, osculating' }}
        onChange={setModel}
      />
      {!dragFixed && (
        <SelectField
          label="Drag"
          value={search.drag}
          options={{ ...(model === 'precise' && { free: 'Free' }), compensated: 'Compensated' }}
          onChange={(drag) => editSearch({ drag })}
        />
      )}
      <TimeField
        label="Start"
        value={scenario.start}
        placeholder={dateText(start)}
        onChange={(next) => edit((old) => redated(old, { start: next }), 'start')}
      />
      <button type="button" className="link small" onClick={startNow}>
        Set the start to now
      </button>
      <SearchField
        name="minAltitudeKm"
        label="Lowest altitude"
        unit="km"
        placeholder={String(DEFAULT_MIN_ALTITUDE_KM)}
      />
      {!dragFixed && (
        <SearchField name="maxAltitudeKm" label="Highest altitude" unit="km" placeholder="any" />
      )}
      {!dragFixed && <OriginatorField />}
    </>
  );
}

/** What the real world does to a plan, and what the operator does about it. */
export function OperationsFold({ flyovers = true }: { flyovers?: boolean }): ReactNode {
  return (
    <Fold title={flyovers ? 'Operations and air' : 'The air'}>
      <Suspense>
        <RealWorldFields flyovers={flyovers} />
      </Suspense>
    </Fold>
  );
}

function EndingFields(): ReactNode {
  const { stayOnNewOrbit, returnAfter, finalMeanRadiusKm } = useEditor(({ scenario }) => scenario.search);
  const returning = returnAfter ? 'after' : 'return';
  const ending = stayOnNewOrbit ? 'stay' : finalMeanRadiusKm === undefined ? returning : 'altitude';
  return (
    <>
      <SelectField
        label="Ending"
        value={ending}
        options={{
          return: 'Back on the first orbit',
          after: 'Return afterwards',
          stay: 'Stay on the new orbit',
          altitude: 'At another altitude',
        }}
        onChange={(next) => {
          const [{ orbit }] = useEditor.getState().scenario.satellites;
          const lower = Math.min(8370, Math.max(6530, asCircular(orbit).meanRadiusKm - 10));
          editSearch({
            stayOnNewOrbit: next === 'stay' || undefined,
            returnAfter: next === 'after' || undefined,
            finalMeanRadiusKm: next === 'altitude' ? lower : undefined,
          });
        }}
      />
      {finalMeanRadiusKm !== undefined && (
        <AltitudeField
          label="Final altitude"
          radiusKm={finalMeanRadiusKm}
          onChange={(km) => editSearch({ finalMeanRadiusKm: km })}
        />
      )}
    </>
  );
}

export function FilterFold({
  title,
  filters = {},
  onChange,
}: {
  title: string;
  filters?: ScenarioFilters;
  onChange: (change: ScenarioFilters) => void;
}): ReactNode {
  const field = (
    name: NumberKeys<ScenarioFilters>,
    label: string,
    qualifier: string,
    unit?: string,
  ): ReactNode => (
    <NumberField
      label={label}
      qualifier={qualifier}
      unit={unit}
      placeholder="any"
      value={filters[name]}
      schema={filtersSchema.shape[name]}
      onChange={(value) => onChange({ [name]: value })}
    />
  );
  const hasShape = useEditor(({ scenario }) => scenario.targets.some(({ shape }) => shape));
  const active = Object.values(filters).filter((value) => value !== undefined && value !== false).length;
  return (
    <Fold title={title} note={active > 0 ? `${active} on` : undefined}>
      <TimeField label="Earliest" value={filters.earliest} onChange={(earliest) => onChange({ earliest })} />
      <TimeField label="Latest" value={filters.latest} onChange={(latest) => onChange({ latest })} />
      <SelectField
        label="Pass"
        value={filters.pass ?? 'any'}
        options={{ any: 'Either way', ascending: 'Ascending', descending: 'Descending' }}
        onChange={(pass) => onChange({ pass: pass === 'any' ? undefined : pass })}
      />
      {field('minSunElevationDeg', 'Sun elevation', 'from', '°')}
      {field('maxSunElevationDeg', 'Sun elevation', 'to', '°')}
      {field('localTimeFromHours', 'Local solar time', 'from', 'h')}
      {field('localTimeToHours', 'Local solar time', 'to', 'h')}
      {field('minTimeInViewS', 'Time in view', 'at least', 's')}
      {(hasShape || filters.minCoveredPercent !== undefined) &&
        field('minCoveredPercent', 'Covered', 'at least', '%')}
      {field('maxPropellantKg', 'Propellant', 'up to', 'kg')}
      {field('minPassesWeekAfter', 'Passes in the week after', 'at least')}
      <CheckField
        label="Clear of the edge"
        value={filters.clearOfEdge ?? false}
        onChange={(clear) => onChange({ clearOfEdge: clear || undefined })}
      />
    </Fold>
  );
}

export function SensorField(): ReactNode {
  const { swathKm, maxOffNadirDeg } = useEditor(({ scenario }) => scenario.search);
  return (
    <>
      {swathKm !== undefined && <SearchField required name="swathKm" label="Swath" unit="km" />}
      {maxOffNadirDeg !== undefined && (
        <SearchField required name="maxOffNadirDeg" label="Look angle" unit="°" />
      )}
    </>
  );
}

export function LimitsGroup(): ReactNode {
  const { swathKm, maxOffNadirDeg, filters } = useEditor(({ scenario }) => scenario.search);
  const sensor = swathKm === undefined ? 'angle' : maxOffNadirDeg === undefined ? 'swath' : 'both';
  const setSensor = (next: typeof sensor): void =>
    editSearch({
      swathKm: next === 'angle' ? undefined : (swathKm ?? 100),
      maxOffNadirDeg: next === 'swath' ? undefined : (maxOffNadirDeg ?? 10),
    });
  return (
    <Group title="Limits">
      <SearchField name="days" label="Within" unit="days" />
      <SearchField name="maxDeltaVMps" label="Most ΔV" unit="m/s" />
      <SensorField />
      <FilterFold title="Filters" filters={filters} onChange={editFilters} />
      <OperationsFold />
      <Fold title="Advanced">
        <ModelFields />
        <SelectField
          label="Reach by"
          value={sensor}
          options={{ swath: 'Swath', angle: 'Off-nadir angle', both: 'The narrower of both' }}
          onChange={setSensor}
        />
        <EndingFields />
        <SearchField name="deltaVStepMps" label="ΔV step" unit="m/s" placeholder="none" />
      </Fold>
    </Group>
  );
}
