import type { ReactNode } from 'react';
import type { ReachMeasure } from '../../../views/reach-bands';
import { Select } from '../../controls/fields';
import { Legend, type LegendItem } from '../../plots/Legend';
import { legendOf, SEA_VEIL } from './picture';
import { useReach } from './shown';

const MEASURES: Record<ReachMeasure, string> = {
  soonest: 'How soon',
  'delta-v': 'How little ΔV',
  sooner: 'How much sooner',
};

const onLandAndSea = (item: LegendItem): LegendItem => ({
  ...item,
  colour: `linear-gradient(90deg, transparent 60%, ${SEA_VEIL} 0), ${item.colour}`,
});

export default function ReachKey(): ReactNode {
  const { measure, shown } = useReach();
  return (
    <>
      <Select
        aria-label="Colour the reach map by"
        value={measure}
        options={MEASURES}
        onChange={(chosen) => useReach.setState({ measure: chosen })}
      />
      {shown && <Legend items={legendOf(shown).map(onLandAndSea)} />}
    </>
  );
}
