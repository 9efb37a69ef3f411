import { countOf } from '../../common/input-error';
import { dateText, durationText, speedText } from '../../common/words';
import type { Satellite } from '../../manoeuvre/satellite';

/** What to say of a satellite whose drag was sought in its history, if there is anything. */

export const hasFittedDrag = ({ source }: Satellite): boolean =>
  source?.dragFit?.orbit !== undefined && !source.dragFit.lacksWeather;

/** The sets that are enough for a fit, whether or not there is the weather to make it. */
export function fitSetsText({ source }: Satellite): string | undefined {
  const fit = source?.dragFit;
  return fit?.orbit && `${countOf(fit.sets, 'set')} over ${durationText(fit.duration)}`;
}

export function pastManoeuvreText({ source }: Satellite): string | undefined {
  const { orbit, manoeuvres = [] } = source?.dragFit ?? {};
  const last = manoeuvres.at(-1);
  if (!last) return undefined;
  const [start, end] = [last.start, last.end].map((instant) => dateText(instant).slice(0, 16));
  return [
    `${last.deltaV > 0 ? 'raised' : 'lowered'} by about ${speedText(Math.abs(last.deltaV))} between ${start} and ${end} UTC`,
    manoeuvres.length > 1 ? `, and ${manoeuvres.length - 1} earlier` : '',
    orbit ? '' : '; its B* may take that thrust for drag',
  ].join('');
}
