import { type ReactNode, useState } from 'react';
import { LIMITS } from '../../common/limits';
import { MINUTE } from '../../common/units';
import { sameSpacecraft } from '../../scenario/choose-spacecraft';
import { CUBESAT, SPACECRAFT_PRESETS } from '../../scenario/presets';
import { between } from '../../scenario/schema/fields';
import { type ScenarioSpacecraft, spacecraft as schema } from '../../scenario/schema/spacecraft';
import { CheckField, NumberField, SelectField } from '../controls/fields';
import { download } from '../state/download';
import { edit, useEditor } from '../state/editor';
import { keepSpacecraft } from '../state/own-spacecraft';
import { ScaledField } from './ScaledField';

const THRUST_MN = between(1e-6, 1e9);
const ALL = 'all';
const CUSTOM = 'custom';
/** A catalogue is too long for a menu. The satellite of the chosen plan is always in it. */
const MOST_LISTED = 300;

type NumberKey = Exclude<keyof ScenarioSpacecraft, 'sunlitOnly'>;

function Keeping({ spacecraft, name }: { spacecraft: ScenarioSpacecraft; name?: string }): ReactNode {
  const [draft, setDraft] = useState('');
  if (name !== undefined) {
    if (Object.hasOwn(SPACECRAFT_PRESETS, name)) return null;
    const save = (): void =>
      download('spacecraft.json', `${JSON.stringify(spacecraft, null, 2)}\n`, 'application/json');
    return (
      <div className="row links">
        <button type="button" className="link small" onClick={save}>
          Save as a file
        </button>
        <button type="button" className="link small" onClick={() => keepSpacecraft(name)}>
          Forget this name
        </button>
      </div>
    );
  }
  const wanted = draft.trim();
  return (
    <form
      className="row keep-spacecraft"
      onSubmit={(event) => {
        event.preventDefault();
        keepSpacecraft(Object.hasOwn(SPACECRAFT_PRESETS, wanted) ? `${wanted} (own)` : wanted, spacecraft);
      }}
    >
      <input
        aria-label="A name for this spacecraft"
        placeholder="Name it, to use again"
        maxLength={LIMITS.nameLength}
        value={draft}
        onChange={({ target }) => setDraft(target.value)}
      />
      <button type="submit" disabled={wanted === ''}>
        Keep
      </button>
    </form>
  );
}

interface Props {
  readonly focus: number;
  /** The presets and the user's own, by name. */
  readonly known: ReadonlyMap<string, ScenarioSpacecraft>;
  readonly mixed: boolean;
}

export default function SpacecraftFields({ focus, known, mixed }: Props): ReactNode {
  const satellites = useEditor(({ scenario }) => scenario.satellites);
  const [picked, pick] = useState<string>(mixed ? String(focus) : ALL);
  const only = picked !== ALL && +picked < satellites.length ? +picked : undefined;
  const { spacecraft = CUBESAT } = satellites[only ?? focus];
  const names = [...known.keys()];
  const place = [...known.values()].findIndex((each) => sameSpacecraft(each, spacecraft));

  const apply = (change: (old: ScenarioSpacecraft) => ScenarioSpacecraft, what?: string): void =>
    edit(
      () => ({
        satellites: satellites.map((each, k) =>
          (only ?? k) === k ? { ...each, spacecraft: change(each.spacecraft ?? CUBESAT) } : each,
        ),
      }),
      what,
    );
  const change = (part: Partial<ScenarioSpacecraft>): void =>
    apply((old) => ({ ...old, ...part }), Object.keys(part).join());
  const field = (
    label: string,
    key: NumberKey,
    unit?: string,
    placeholder?: string,
    scale = 1,
  ): ReactNode => (
    <ScaledField
      {...{ label, unit, placeholder, scale }}
      value={spacecraft[key]}
      schema={schema.shape[key]}
      onChange={(value) => change({ [key]: value })}
    />
  );
  const listed = new Set([...satellites.slice(0, MOST_LISTED).keys(), focus, only ?? focus]);

  return (
    <>
      {satellites.length > 1 && (
        <SelectField
          label="Set for"
          // A key that is a bare number would be listed before the others.
          value={only === undefined ? ALL : `#${only}`}
          options={Object.fromEntries([
            [ALL, 'Every satellite'],
            ...[...listed].map((k) => [`#${k}`, satellites[k].name]),
          ])}
          onChange={(key) => pick(key.replace('#', ''))}
        />
      )}
      {mixed && only === undefined && (
        <p className="dim small">
          They differ. This is {satellites[focus].name}; a change here is made to all.
        </p>
      )}
      <SelectField
        label="Preset"
        value={place < 0 ? CUSTOM : `#${place}`}
        options={Object.fromEntries([
          ...(place < 0 ? [[CUSTOM, 'Custom']] : []),
          ...names.map((name, k) => [`#${k}`, name]),
        ])}
        onChange={(key) => apply((old) => known.get(names[+key.slice(1)]) ?? old)}
      />
      {field('Mass', 'massKg', 'kg')}
      <NumberField
        label="Thrust"
        unit="mN"
        value={spacecraft.thrustN * 1000}
        schema={THRUST_MN}
        onChange={(thrust) => change({ thrustN: Math.max(1e-9, +(thrust / 1000).toPrecision(12)) })}
      />
      {field('Specific impulse', 'specificImpulseS', 's')}
      {field('Drag area', 'dragAreaM2', 'm²')}
      {field('Drag coefficient', 'dragCoefficient')}
      {field('Longest firing', 'maxBurnS', 'min', 'any', MINUTE)}
      {field('Shortest rest', 'minGapS', 'min', 'none', MINUTE)}
      {field('Duty cycle', 'dutyCycle', '%', '100', 0.01)}
      <CheckField
        label="Sunlight only"
        value={spacecraft.sunlitOnly ?? false}
        onChange={(sunlit) => change({ sunlitOnly: sunlit || undefined })}
      />
      {field('Thrust error', 'thrustErrorPercent', '%', '0')}
      <Keeping spacecraft={spacecraft} name={names[place]} />
    </>
  );
}
