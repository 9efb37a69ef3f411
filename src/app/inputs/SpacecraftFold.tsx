import { lazy, type ReactNode, Suspense, useMemo } from 'react';
import { sameSpacecraft } from '../../scenario/choose-spacecraft';
import { CUBESAT, SPACECRAFT_PRESETS, USUAL_SPACECRAFT } from '../../scenario/presets';
import type { ScenarioSpacecraft } from '../../scenario/schema/spacecraft';
import { Fold } from '../controls/parts';
import { useEditor } from '../state/editor';
import { useOwnSpacecraft } from '../state/own-spacecraft';

const SpacecraftFields = lazy(() => import('./SpacecraftFields'));

/** @param index The satellite whose spacecraft is shown, until the user picks another. */
export function SpacecraftFold({ index }: { index: number }): ReactNode {
  const satellites = useEditor(({ scenario }) => scenario.satellites);
  const kept = useOwnSpacecraft((state) => state.kept);
  const known = new Map<string, ScenarioSpacecraft>([
    ...kept.map(({ name, spacecraft }) => [name, spacecraft] as const),
    ...Object.entries(SPACECRAFT_PRESETS),
  ]);
  const { spacecraft = CUBESAT, orbit } = satellites[index];
  const mixed = useMemo(
    () =>
      [...new Set(satellites.map((each) => each.spacecraft ?? CUBESAT))].some(
        (each) => !sameSpacecraft(each, spacecraft),
      ),
    [satellites, spacecraft],
  );
  const [name = 'Custom'] = [...known].find(([, each]) => sameSpacecraft(each, spacecraft)) ?? [];
  // An orbit file seldom says what is flying.
  const assumed =
    orbit.kind !== 'circular' && [CUBESAT, USUAL_SPACECRAFT].some((each) => sameSpacecraft(each, spacecraft));
  const short = Object.hasOwn(SPACECRAFT_PRESETS, name) ? name.split(',')[0] : name;
  return (
    <Fold title="Spacecraft" note={mixed ? 'Mixed' : `${short}${assumed ? ' (assumed)' : ''}`}>
      <Suspense>
        <SpacecraftFields focus={index} known={known} mixed={mixed} />
      </Suspense>
    </Fold>
  );
}
