import { type ReactNode, useState } from 'react';
import { MINUTE } from '../../common/units';
import { search as searchSchema } from '../../scenario/schema/scenario';
import { type ScenarioWeather, spaceWeather as weatherSchema } from '../../scenario/schema/space-weather';
import { namedWeather, type WeatherName, weatherNameOf } from '../../scenario/weather';
import { NumberField, SelectField } from '../controls/fields';
import { Progress } from '../controls/parts';
import { messageOf } from '../jobs/lane';
import { CelestrakFailure, loadFromCelestrak, SPACE_WEATHER_ADDRESS } from '../state/celestrak';
import { edit, editSearch, useEditor } from '../state/editor';
import { bringInAll } from '../state/imports';
import { pickFiles } from './ImportForm';
import { ScaledField } from './ScaledField';

const NAMED: Record<WeatherName, string> = {
  estimate: 'Expected for the date',
  low: 'Low',
  mean: 'Mean',
  high: 'High',
};

function DailyWeather(): ReactNode {
  const [state, setState] = useState<{ busy?: boolean; failure?: unknown }>({});
  const follow = (loading: Promise<void>): void => {
    setState({ busy: true });
    loading.then(
      () => setState({}),
      (failure) => setState({ failure }),
    );
  };
  const { busy, failure } = state;
  const stored = failure instanceof CelestrakFailure ? failure.stored : undefined;
  return (
    <>
      <div className="row links">
        <button
          type="button"
          className="link small"
          disabled={busy}
          onClick={() => follow(loadFromCelestrak(SPACE_WEATHER_ADDRESS, 'space weather'))}
        >
          Fetch from CelesTrak
        </button>
        <button type="button" className="link small" onClick={() => pickFiles(bringInAll)}>
          Open its file…
        </button>
      </div>
      {busy && <Progress label="Asking CelesTrak" />}
      {failure !== undefined && (
        <p className="alert error small" role="alert">
          {messageOf(failure)} You can{' '}
          <a href={SPACE_WEATHER_ADDRESS} target="_blank" rel="noreferrer">
            get the file yourself
          </a>
          , and drop it on this page.
        </p>
      )}
      {stored && (
        <button type="button" onClick={() => follow(stored.use())}>
          Use the stored copy, {stored.age} old
        </button>
      )}
    </>
  );
}

function WeatherFields(): ReactNode {
  const scenario = useEditor((state) => state.scenario);
  const { spaceWeather } = scenario;
  const { f107, ap, days } = spaceWeather ?? {};
  const value = weatherNameOf(scenario) ?? (spaceWeather ? 'own' : 'table');
  const set = (next: ScenarioWeather | undefined, what?: string): void =>
    edit(() => ({ spaceWeather: next }), what);
  const steady = (label: string, key: 'f107' | 'ap', unit?: string): ReactNode => (
    <NumberField
      {...{ label, unit }}
      value={spaceWeather?.[key]}
      schema={weatherSchema.shape[key].unwrap()}
      onChange={(next) => set({ f107, ap, [key]: next }, key)}
    />
  );
  return (
    <>
      <SelectField
        label="Solar activity"
        value={value}
        options={{
          ...(value === 'own' && { own: days ? 'Day by day' : 'As typed' }),
          ...NAMED,
          table: 'Ignored: a fixed table',
        }}
        onChange={(next) =>
          next !== 'own' && set(next === 'table' ? undefined : namedWeather(next, scenario))
        }
      />
      {f107 !== undefined && steady('F10.7', 'f107', 'sfu')}
      {ap !== undefined && steady('Ap', 'ap')}
      <DailyWeather />
    </>
  );
}

/** @param flyovers Whether the work ends in flyovers, which have a chance of success and can be corrected. */
export default function RealWorldFields({ flyovers }: { flyovers: boolean }): ReactNode {
  const search = useEditor(({ scenario }) => scenario.search);
  const field = (
    key: 'quietS' | 'confidence' | 'updateHours' | 'leadS',
    label: string,
    [unit, scale]: [string, number],
    placeholder: string,
  ): ReactNode => (
    <ScaledField
      {...{ label, unit, scale, placeholder }}
      value={search[key]}
      schema={searchSchema.shape[key]}
      onChange={(next) => editSearch({ [key]: next })}
    />
  );
  return (
    <>
      {flyovers && (
        <>
          {field('confidence', 'Confidence', ['%', 0.01], '95')}
          {field('quietS', 'Quiet time', ['min', MINUTE], 'none')}
          {field('updateHours', 'Corrected every', ['h', 1], 'never')}
          {search.updateHours !== undefined && field('leadS', 'Lead time', ['min', MINUTE], '0')}
        </>
      )}
      <WeatherFields />
    </>
  );
}
