import { lazy, type ReactNode, Suspense, useState } from 'react';
import { DEFAULT_MODEL } from '../../api/convert/to-problem';
import { nominalElements } from '../../astro/orbit';
import { formatUtc } from '../../astro/time';
import { countOf } from '../../common/input-error';
import { wrapTurn } from '../../common/maths';
import { DEGREE, KM } from '../../common/units';
import { dateText } from '../../common/words';
import { earthOf } from '../../manoeuvre/model';
import { toOrbit } from '../../scenario/orbit';
import { between } from '../../scenario/schema/fields';
import { circularOrbit, type CircularOrbit, type ScenarioOrbit } from '../../scenario/schema/satellite';
import { redated } from '../../scenario/weather';
import { NumberField, SliderField, TimeField } from '../controls/fields';
import { Icon } from '../controls/Icon';
import { Fold, Group } from '../controls/parts';
import { edit, useEditor } from '../state/editor';
import { orbitInUse } from '../state/problem';
import { orbitSummary } from './orbit-summary';
import { SpacecraftFold } from './SpacecraftFold';

const SatellitePicker = lazy(() => import('./SatellitePicker'));

const ALTITUDE_KM = between(150, 2000);

interface AltitudeProps {
  readonly label: string;
  readonly radiusKm: number;
  readonly onChange: (radiusKm: number) => void;
  /** Given, there is a slider too. */
  readonly range?: readonly [number, number, number];
}

/** A mean radius, shown as a height above the present model's Earth. */
export function AltitudeField({ label, radiusKm, onChange, range }: AltitudeProps): ReactNode {
  const earthKm = earthOf(useEditor(({ scenario }) => scenario.model ?? DEFAULT_MODEL)).radius / KM;
  const field = {
    label,
    unit: 'km',
    schema: ALTITUDE_KM,
    value: +(radiusKm - earthKm).toFixed(6),
    onChange: (km: number) => onChange(+(km + earthKm).toFixed(6)),
  };
  return range ? <SliderField {...field} range={range} /> : <NumberField {...field} />;
}

export function asCircular(orbit: ScenarioOrbit): CircularOrbit {
  if (orbit.kind === 'circular') return orbit;
  const core = toOrbit(orbit);
  const { radius, inclination, raan, argumentOfLatitude } = nominalElements(core);
  const degrees = (angle: number): number => +(wrapTurn(angle || 0) / DEGREE).toFixed(4);
  const meanRadiusKm = radius > 0 && radius < 1e9 ? +(radius / KM).toFixed(3) : 7000;
  return {
    kind: 'circular',
    epoch: formatUtc(core.epoch),
    meanRadiusKm,
    inclinationDeg: degrees(inclination),
    raanDeg: degrees(raan),
    argumentOfLatitudeDeg: degrees(argumentOfLatitude),
  };
}

export function changeOrbit(index: number, part: Partial<CircularOrbit>): void {
  edit((scenario) => {
    const { satellites } = scenario;
    const { name, spacecraft } = satellites[index];
    const orbit = orbitInUse(scenario, index);
    const stem = name.replace(/ \((typical orbit|edited)\)$/, '').slice(0, 190);
    const renamed = orbit.kind === 'circular' && stem === name ? name : `${stem} (edited)`;
    return redated(scenario, {
      // Its other orbits, and its identifier, were the real satellite's.
      satellites: satellites.with(index, {
        name: renamed,
        orbit: { ...asCircular(orbit), ...part },
        ...(spacecraft && { spacecraft }),
      }),
    });
  }, Object.keys(part).join());
}

function OrbitFields({ index }: { index: number }): ReactNode {
  const given = orbitInUse(
    useEditor(({ scenario }) => scenario),
    index,
  );
  const orbit = asCircular(given);
  const change = (part: Partial<CircularOrbit>): void => changeOrbit(index, part);
  const angle = (label: string, key: 'inclinationDeg' | 'raanDeg' | 'argumentOfLatitudeDeg'): ReactNode => (
    <NumberField
      label={label}
      unit="°"
      value={orbit[key]}
      schema={circularOrbit.shape[key]}
      onChange={(value) => change({ [key]: value })}
    />
  );
  return (
    <>
      {given.kind !== 'circular' && (
        <p className="dim small">Changing one of these replaces the loaded orbit with a circular one.</p>
      )}
      <AltitudeField
        label="Altitude"
        radiusKm={orbit.meanRadiusKm}
        onChange={(meanRadiusKm) => change({ meanRadiusKm })}
      />
      {angle('Inclination', 'inclinationDeg')}
      {angle('Node', 'raanDeg')}
      {angle('Phase', 'argumentOfLatitudeDeg')}
      <TimeField label="Epoch" required value={orbit.epoch} onChange={(epoch) => change({ epoch })} />
    </>
  );
}

export function SatelliteButton({ detail: given }: { detail?: string }): ReactNode {
  const scenario = useEditor((state) => state.scenario);
  const { satellites } = scenario;
  const [picking, setPicking] = useState(false);
  const [{ name }, orbit] = [satellites[0], orbitInUse(scenario, 0)];
  const detail =
    satellites.length > 1
      ? `${name} and others`
      : `${orbitSummary(orbit)} · ${dateText(toOrbit(orbit).epoch).slice(0, 10)}`;
  return (
    <>
      <button type="button" className="chooser" aria-haspopup="dialog" onClick={() => setPicking(true)}>
        <span className="sr-only">Choose satellites: </span>
        <span className="name">{satellites.length > 1 ? countOf(satellites.length, 'satellite') : name}</span>
        <span className="dim">{given ?? detail}</span>
        <Icon name="down" />
      </button>
      <Suspense>{picking && <SatellitePicker onClose={() => setPicking(false)} />}</Suspense>
    </>
  );
}

/** @param focus The satellite whose elements are shown, when there are several. */
export function SatelliteGroup({ focus }: { focus: number }): ReactNode {
  const satellites = useEditor(({ scenario }) => scenario.satellites);
  const index = focus < satellites.length ? focus : 0;
  return (
    <Group title="Satellite">
      <SatelliteButton />
      <Fold title="Orbit elements" note={satellites.length > 1 ? satellites[index].name : undefined}>
        <OrbitFields index={index} />
      </Fold>
      <SpacecraftFold index={index} />
    </Group>
  );
}
