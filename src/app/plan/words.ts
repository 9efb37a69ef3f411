import { ACTIVITIES } from '../../search/phases';
import type { PlanKey } from '../../search/plan';
import { speedText } from '../../common/words';
import type { LegendItem } from '../plots/Legend';

export function colourOf({ signedDeltaV }: Pick<PlanKey, 'signedDeltaV'>): string {
  return ACTIVITIES[signedDeltaV > 0 ? 'raise' : signedDeltaV < 0 ? 'lower' : 'after'].colour;
}

export function manoeuvreText({ signedDeltaV }: Pick<PlanKey, 'signedDeltaV'>): string {
  return signedDeltaV === 0
    ? 'No manoeuvre'
    : `${signedDeltaV > 0 ? 'Raise' : 'Lower'}, ${speedText(Math.abs(signedDeltaV))}`;
}

export const DIRECTION_LEGEND = [
  { label: 'Raise', colour: ACTIVITIES.raise.colour, shape: 'dot' },
  { label: 'Lower', colour: ACTIVITIES.lower.colour, shape: 'dot' },
  { label: 'No manoeuvre', colour: ACTIVITIES.after.colour, shape: 'dot' },
] as const;

export const PHASE_LEGEND = (['raise', 'coast', 'lower'] as const).map((activity): LegendItem => ({
  ...ACTIVITIES[activity],
  shape: 'line',
}));
