import { type ReactNode, useMemo, useState } from 'react';
import { DEFAULT_PLANE_TOLERANCE_DEG, DEFAULT_WEIGHTS } from '../../../api/convert/to-campaign';
import { formatUtc } from '../../../astro/time';
import { attempt, InputError } from '../../../common/input-error';
import { KM } from '../../../common/units';
import { figure, speedText } from '../../../common/words';
import { earthOf } from '../../../manoeuvre/model';
import type { Weights } from '../../../planning/constellation/campaign';
import { wholeBetween } from '../../../scenario/schema/fields';
import { circularOrbit } from '../../../scenario/schema/satellite';
import { reconfigure as schema, type Scenario } from '../../../scenario/schema/scenario';
import { MOST_WALKER_SATELLITES, type Walker, walker } from '../../../scenario/walker';
import { CheckField, NumberField, Select, SliderField } from '../../controls/fields';
import { Fold, Group } from '../../controls/parts';
import { ModelFields, OperationsFold, SearchField, SensorField } from '../../inputs/LimitsGroup';
import { AltitudeField, asCircular, SatelliteButton } from '../../inputs/SatelliteGroup';
import { SpacecraftFold } from '../../inputs/SpacecraftFold';
import { useJob } from '../../jobs/use-job';
import { edit, replacing, useEditor } from '../../state/editor';
import { problemOf } from '../../state/problem';
import { editReconfigure } from './edits';
import { repeatJob } from './jobs';

/** The Walker pattern nearest to a fleet, as a place to start from. */
function patternOf(scenario: Scenario, planes: number): Walker {
  const { inclinationDeg, meanRadiusKm } = asCircular(scenario.satellites[0].orbit);
  const each = Math.max(1, Math.round(Math.min(scenario.satellites.length, 1000) / planes));
  return {
    satellites: planes * each,
    planes,
    phasing: 0,
    inclinationDeg,
    meanRadiusKm,
    epoch: formatUtc(problemOf(scenario).start),
  };
}

function WalkerFields({ planes }: { planes: number }): ReactNode {
  const [pattern, setPattern] = useState(() =>
    patternOf(useEditor.getState().scenario, Math.max(1, Math.min(planes, 100))),
  );
  const [failure, setFailure] = useState<string>();
  const each = pattern.satellites / pattern.planes;
  const change = (part: Partial<Walker>): void => {
    const next = { ...pattern, ...part };
    const fleet = attempt(() => walker(next, useEditor.getState().scenario.satellites[0].spacecraft));
    setPattern(next);
    setFailure(fleet instanceof InputError ? fleet.message : undefined);
    if (!(fleet instanceof InputError))
      edit((scenario) => replacing(scenario, { satellites: fleet }), 'walker');
  };
  const count = wholeBetween(1, MOST_WALKER_SATELLITES);
  return (
    <>
      <NumberField
        label="Planes"
        value={pattern.planes}
        schema={count}
        onChange={(next) => change({ planes: next, satellites: next * each })}
      />
      <NumberField
        label="Satellites in each"
        value={each}
        schema={count}
        onChange={(next) => change({ satellites: next * pattern.planes })}
      />
      <NumberField
        label="Phasing"
        value={pattern.phasing}
        schema={wholeBetween(0, MOST_WALKER_SATELLITES)}
        onChange={(phasing) => change({ phasing })}
      />
      <AltitudeField
        label="Altitude"
        radiusKm={pattern.meanRadiusKm}
        onChange={(meanRadiusKm) => change({ meanRadiusKm })}
      />
      <NumberField
        label="Inclination"
        unit="°"
        value={pattern.inclinationDeg}
        schema={circularOrbit.shape.inclinationDeg}
        onChange={(inclinationDeg) => change({ inclinationDeg })}
      />
      <CheckField
        label="Planes over 180°"
        value={pattern.star ?? false}
        onChange={(star) => change({ star })}
      />
      {failure && <p className="alert error">{failure}</p>}
    </>
  );
}

export function FleetGroup({ planes }: { planes: number }): ReactNode {
  return (
    <Group title="Fleet">
      <SatelliteButton detail={planes > 0 ? `in ${planes} plane${planes > 1 ? 's' : ''}` : undefined} />
      <Fold title="Build a Walker fleet">
        <WalkerFields planes={planes} />
      </Fold>
      <SpacecraftFold index={0} />
    </Group>
  );
}

function RepeatFields(): ReactNode {
  const scenario = useEditor((state) => state.scenario);
  const { satellites, model, start } = scenario;
  const fleet = useMemo(
    () => ({ ...useEditor.getState().scenario, satellites, model, start }),
    [satellites, model, start],
  );
  const offered = useJob(repeatJob, fleet)?.value ?? [];
  const { finalMeanRadiusKm, stayOnNewOrbit } = scenario.search;
  const repeat =
    finalMeanRadiusKm === undefined && !stayOnNewOrbit ? scenario.reconfigure?.repeat : undefined;
  const set = (next: typeof repeat): void =>
    edit(
      ({ reconfigure, search }) => ({
        reconfigure: { ...reconfigure, repeat: next },
        search: { ...search, finalMeanRadiusKm: undefined, stayOnNewOrbit: undefined },
      }),
      'repeat',
    );
  const value = repeat ? `${repeat.revolutions}/${repeat.days}` : 'none';
  const options: Record<string, string> = {
    none:
      finalMeanRadiusKm === undefined ? 'None: keep the altitude' : `None: radius ${finalMeanRadiusKm} km`,
  };
  for (const { revolutions, days, meanRadius, deltaV } of offered) {
    options[`${revolutions}/${days}`] =
      `${revolutions} in ${days} d · ${figure((meanRadius - earthOf(problemOf(scenario).model).radius) / KM, 1)} km · ${speedText(deltaV)}`;
  }
  options[value] ??= `${repeat?.revolutions} in ${repeat?.days} d`;
  const choose = (key: string): void =>
    set(key === 'none' ? undefined : { revolutions: +key.split('/')[0], days: +key.split('/')[1] });
  const { shape } = schema.shape.repeat.unwrap();
  return (
    <>
      <Select aria-label="Repeat orbit" value={value} options={options} onChange={choose} />
      {repeat && (
        <Fold title="Another cycle">
          <NumberField
            label="Revolutions"
            value={repeat.revolutions}
            schema={shape.revolutions}
            onChange={(revolutions) => set({ ...repeat, revolutions })}
          />
          <NumberField
            label="In"
            unit="days"
            value={repeat.days}
            schema={shape.days}
            onChange={(days) => set({ ...repeat, days })}
          />
        </Fold>
      )}
    </>
  );
}

const WEIGHT_LABELS: Record<keyof Weights, string> = {
  deltaV: 'Little ΔV',
  time: 'Little time',
  distance: 'Small miss',
  propellant: 'Fuller tanks',
};

export function ChoiceGroups(): ReactNode {
  const { reconfigure = {}, search } = useEditor((state) => state.scenario);
  const weights = reconfigure.weights ?? DEFAULT_WEIGHTS;
  return (
    <>
      <Group title="Weights">
        {(Object.keys(WEIGHT_LABELS) as (keyof Weights)[]).map((key) => (
          <SliderField
            key={key}
            label={WEIGHT_LABELS[key]}
            value={weights[key] ?? 0}
            range={[0, 5, 0.1]}
            onChange={(value) => editReconfigure({ weights: { ...weights, [key]: value } }, key)}
          />
        ))}
      </Group>
      <Group title="Repeat orbit">
        <RepeatFields />
      </Group>
      <Group title="Limits">
        <SearchField name="days" label="Within" unit="days" />
        <SearchField name="maxDeltaVMps" label="Most ΔV" unit="m/s" />
        <NumberField
          label="ΔV on board"
          unit="m/s"
          value={reconfigure.budgetMps}
          placeholder={String(search.maxDeltaVMps)}
          schema={schema.shape.budgetMps}
          onChange={(budgetMps) => editReconfigure({ budgetMps })}
        />
        <SensorField />
        <OperationsFold />
        <Fold title="Advanced">
          <ModelFields />
          <SearchField name="deltaVStepMps" label="ΔV step" unit="m/s" placeholder="none" />
          <NumberField
            label="Plane width"
            unit="°"
            value={reconfigure.planeToleranceDeg}
            placeholder={String(DEFAULT_PLANE_TOLERANCE_DEG)}
            schema={schema.shape.planeToleranceDeg}
            onChange={(planeToleranceDeg) => editReconfigure({ planeToleranceDeg })}
          />
        </Fold>
      </Group>
    </>
  );
}
