import type { ReactNode } from 'react';
import { LIMITS } from '../../../common/limits';
import { wholeBetween } from '../../../scenario/schema/fields';
import { circularOrbit } from '../../../scenario/schema/satellite';
import { deploy as schema } from '../../../scenario/schema/scenario';
import { NumberField, SliderField, TextField } from '../../controls/fields';
import { Fold, Group } from '../../controls/parts';
import { ModelFields, OperationsFold } from '../../inputs/LimitsGroup';
import { AltitudeField, asCircular, changeOrbit, SatelliteButton } from '../../inputs/SatelliteGroup';
import { SpacecraftFold } from '../../inputs/SpacecraftFold';
import { useEditor } from '../../state/editor';
import { orbitInUse } from '../../state/problem';
import { editDeploy, useDeploy } from './edits';

/** What each plane really took no longer applies once the planes change. */
const setOffsets = (planeOffsetsDeg: number[]): void => editDeploy({ planeOffsetsDeg, flownDays: undefined });

function commitOffsets(text: string): string | undefined {
  const offsets = text
    .replaceAll('−', '-')
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(Number);
  if (!schema.shape.planeOffsetsDeg.safeParse(offsets).success)
    return `must be up to ${LIMITS.planes} angles from -360 to 360, such as 0, -90, -180`;
  setOffsets(offsets);
  return undefined;
}

export function DeployInputs(): ReactNode {
  const deploy = useDeploy();
  const orbit = asCircular(
    orbitInUse(
      useEditor(({ scenario }) => scenario),
      0,
    ),
  );
  // Planes are laid out the way that waiting on the injection orbit moves them.
  const way =
    (orbit.inclinationDeg > 90 ? 1 : -1) * (deploy.finalMeanRadiusKm >= orbit.meanRadiusKm ? 1 : -1);
  return (
    <div className="inputs">
      <Group title="Injection orbit">
        <AltitudeField
          label="Altitude"
          range={[200, 1200, 1]}
          radiusKm={orbit.meanRadiusKm}
          onChange={(meanRadiusKm) => changeOrbit(0, { meanRadiusKm })}
        />
        <SliderField
          label="Inclination"
          unit="°"
          range={[0, 180, 0.5]}
          schema={circularOrbit.shape.inclinationDeg}
          value={orbit.inclinationDeg}
          onChange={(inclinationDeg) => changeOrbit(0, { inclinationDeg })}
        />
        <Fold title="From a satellite">
          <SatelliteButton />
        </Fold>
        <SpacecraftFold index={0} />
      </Group>
      <Group title="Constellation">
        <AltitudeField
          label="Final altitude"
          range={[200, 1200, 1]}
          radiusKm={deploy.finalMeanRadiusKm}
          onChange={(finalMeanRadiusKm) => editDeploy({ finalMeanRadiusKm })}
        />
        <SliderField
          label="ΔV budget"
          unit="m/s"
          range={[0, 600, 1]}
          schema={schema.shape.maxDeltaVMps}
          value={deploy.maxDeltaVMps}
          onChange={(maxDeltaVMps) => editDeploy({ maxDeltaVMps })}
        />
        <NumberField
          label="Even planes"
          value={deploy.planeOffsetsDeg.length}
          schema={wholeBetween(1, LIMITS.planes)}
          onChange={(count) =>
            setOffsets(Array.from({ length: count }, (_, k) => +((way * 360 * k) / count).toFixed(4) + 0))
          }
        />
        <TextField
          wide
          label="Offsets"
          unit="°"
          value={deploy.planeOffsetsDeg.join(', ')}
          commit={commitOffsets}
        />
        <NumberField
          label="Satellites in each"
          value={deploy.satellitesPerPlane}
          schema={schema.shape.satellitesPerPlane.unwrap()}
          onChange={(satellitesPerPlane) => editDeploy({ satellitesPerPlane })}
        />
        <OperationsFold flyovers={false} />
        <Fold title="Advanced">
          <NumberField
            label="Mission life"
            unit="years"
            value={deploy.lifetimeYears}
            schema={schema.shape.lifetimeYears.unwrap()}
            onChange={(lifetimeYears) => editDeploy({ lifetimeYears })}
          />
          <ModelFields dragFixed />
        </Fold>
      </Group>
    </div>
  );
}
