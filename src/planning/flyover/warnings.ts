import { OLDEST_AGE } from '../../astro/orbit';
import type { Instant } from '../../astro/time';
import { countOf } from '../../common/input-error';
import { DAY, MINUTE } from '../../common/units';
import { dateText, durationText, speedText } from '../../common/words';
import { isMeasured, type Satellite } from '../../manoeuvre/satellite';
import type { Problem } from '../../search/problem';
import { assumptionsOf } from '../assumptions';
import { fitSetsText, hasFittedDrag, pastManoeuvreText } from './drag-notes';
import type { Caution, Findings } from './result';

/** The one source of what is said beside an answer, in the app, on the command line, in the library and in exports. */

export interface Warning {
  /** A `note` says how the answer was reached. The others say that it may be wrong, or out of date. */
  readonly kind: 'begun' | 'doubt' | 'note';
  readonly text: string;
}

export interface Circumstances {
  /** With none, nothing is said of a start that has passed. */
  readonly now?: Instant;
  /** How far ahead the answer looks, if that is not the search's time. */
  readonly duration?: number;
  /** A satellite to be named, however many others share its caution. */
  readonly focus?: number;
}

type Item = readonly [satellite: number, detail: string];

const MOST_NAMED = 3;
/** So that a plan which starts now is not out of date before it has been read. */
const GRACE = 10 * MINUTE;

const minuteText = (instant: Instant): string => dateText(instant).slice(0, 16);

function begun(start: Instant, satellites: readonly Satellite[], now = -Infinity): Warning[] {
  const measured = satellites.filter(isMeasured);
  if (now < start + GRACE || measured.length === 0) return [];
  const age =
    now -
    measured.reduce(
      (newest, { orbit, source }) => Math.max(newest, source?.newest ?? orbit.epoch),
      -Infinity,
    );
  const remedy =
    age > OLDEST_AGE
      ? `The elements are ${countOf(Math.floor(age / DAY), 'day')} old, too old to start from now. Load newer ones.`
      : 'Start from now for one that can still be flown.';
  return [
    {
      kind: 'begun',
      text: `The start, ${minuteText(start)} UTC, is in the past, so any plan has already begun. ${remedy}`,
    },
  ];
}

function ignoredManoeuvres({ orbit, source }: Satellite, until: Instant): string | undefined {
  const [first, ...others] =
    source?.manoeuvres?.filter(({ start, end }) => end > orbit.epoch && start < until) ?? [];
  if (!first) return undefined;
  const { start, end, deltaV } = first;
  const when =
    end - start > 30 * MINUTE
      ? `between ${minuteText(start)} and ${minuteText(end)}`
      : `at ${minuteText(start)}`;
  return `${deltaV ? `about ${speedText(deltaV)} ` : ''}${when} UTC${others.length > 0 ? `, and ${others.length} more` : ''}`;
}

/** One sentence for each kind of caution, however many satellites share it. The gravest come first. */
export function warningsOf(
  problem: Problem,
  { skipped, cautions }: Findings,
  circumstances: Circumstances = {},
): Warning[] {
  const { start, satellites } = problem;
  const { now, duration = problem.search.duration, focus } = circumstances;
  const out = new Set(skipped.map(({ satellite }) => satellite));
  const sourced = satellites.map((_, k) => k).filter((k) => satellites[k].source && !out.has(k));
  const each = (detailOf: (satellite: Satellite) => string | false | undefined): Item[] =>
    sourced.flatMap((k): Item[] => {
      const detail = detailOf(satellites[k]);
      return detail ? [[k, detail]] : [];
    });
  const found = (kind: Caution['kind']): Item[] =>
    cautions
      .filter((caution) => caution.kind === kind)
      .map(({ satellite, days }) => [
        satellite,
        `${Math.abs(days).toFixed(1)} days${days < 0 ? ' after the start' : ''}`,
      ]);
  const say = (kind: Warning['kind'], opening: string, items: readonly Item[], closing = ''): Warning[] => {
    const named = items.filter(([satellite], k) => k < MOST_NAMED || satellite === focus);
    const list = named.map(([satellite, detail]) => `${satellites[satellite].name} (${detail})`).join(', ');
    const more = items.length > named.length ? ` and ${items.length - named.length} more` : '';
    return items.length > 0 ? [{ kind, text: `${opening}: ${list}${more}.${closing}` }] : [];
  };
  return [
    ...say(
      'doubt',
      'Not whole SGP4 elements, but flown as if they were, so the answer may be far out',
      each(({ source }) => source?.flaw),
    ),
    ...say(
      'doubt',
      'The orbit file holds a later manoeuvre, which the plans ignore, so they are wrong from then on if it is flown',
      each((satellite) => ignoredManoeuvres(satellite, start + duration)),
    ),
    ...say(
      'doubt',
      'The history shows a manoeuvre, and the plans take it that no more will follow',
      each(pastManoeuvreText),
    ),
    ...say(
      'doubt',
      'Elements over a week old at the start, so the error estimates are large',
      found('stale'),
      ' Newer elements would help.',
    ),
    ...say('doubt', 'Decaying too fast to follow to the end, so the search stops early', found('decaying')),
    ...say(
      'doubt',
      "The start is outside the ephemeris's useable span, so one of its states is flown to it",
      each(
        ({ orbit, source }) =>
          source?.choice === 'outside' &&
          `from ${durationText(Math.abs(start - orbit.epoch))} ${orbit.epoch < start ? 'before' : 'after'}`,
      ),
    ),
    ...begun(
      start,
      satellites.filter((_, k) => !out.has(k)),
      now,
    ),
    ...say(
      'note',
      'Of a history of orbits, only the one for the start is used',
      each(
        (satellite) =>
          satellite.source?.choice === 'history' &&
          !hasFittedDrag(satellite) &&
          `that of ${minuteText(satellite.orbit.epoch)} UTC, out of ${satellite.source.count}`,
      ),
      satellites.some(({ source }) => source?.dragFit?.orbit && source.dragFit.lacksWeather)
        ? ' With daily space weather for those days, drag would be fitted to the history.'
        : '',
    ),
    ...say(
      'note',
      'Drag is fitted to the history, in place of the B* of the set for the start',
      each(
        (satellite) =>
          hasFittedDrag(satellite) &&
          `${fitSetsText(satellite)}, to ${minuteText(satellite.orbit.epoch)} UTC`,
      ),
    ),
    ...say(
      'note',
      'An ephemeris is planned from its state at the start, and its later states are not followed',
      each(({ orbit, source }) => source?.choice === 'ephemeris' && `${minuteText(orbit.epoch)} UTC`),
    ),
    ...assumptionsOf(problem, duration).map((text): Warning => ({ kind: 'note', text })),
  ];
}
