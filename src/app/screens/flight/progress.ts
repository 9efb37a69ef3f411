import type { Instant } from '../../../astro/time';
import { countOf } from '../../../common/input-error';
import { chanceText, dateText, distanceText, durationText, speedText } from '../../../common/words';
import type { Fact } from '../../../formats/write/plan-sheet';
import { deltaVOfFirings, type Firing, firingsBetween } from '../../../manoeuvre/firing-train';
import { flownFirings, latestOrbit } from '../../../planning/flight/flight';
import type { Standing } from '../../../planning/flight/update';

const relativeText = (time: Instant, now: Instant): string =>
  Math.abs(time - now) < 1
    ? 'now'
    : time > now
      ? `in ${durationText(time - now)}`
      : `${durationText(now - time)} ago`;

const whenText = (time: Instant, now: Instant): string =>
  `${dateText(time).slice(0, 16)} UTC, ${relativeText(time, now)}`;

function nextText(next: Firing | undefined, now: Instant): string {
  if (!next) return 'None';
  const what = next.acceleration > 0 ? 'Raise' : 'Lower';
  return next.start <= now
    ? `${what}, firing now for ${durationText(next.end - now)} more`
    : `${what} for ${durationText(next.end - next.start)}, ${relativeText(next.start, now)}`;
}

/** What is done, what is next and the flyover, by a clock. Firings are taken as made unless marked as missed. */
export function progressFacts({ flight, plan, status }: Standing, now: Instant): Fact[] {
  const firings = flownFirings(flight);
  const done = firings.filter(({ end }) => end <= now).length;
  const [spent, whole] = [firingsBetween(firings, -Infinity, now), firings].map((some) =>
    speedText(deltaVOfFirings(some)),
  );
  const facts: (Fact | false | undefined)[] = [
    firings.length > 0 && [
      'Done',
      `${done} of ${countOf(firings.length, 'firing')}, ${spent.replace(' m/s', '')} of ${whole}`,
    ],
    firings.length > 0 && ['Next firing', nextText(firings.at(done), now)],
    plan && ['Flyover', whenText(plan.time, now)],
    plan && ['Miss', `${distanceText(plan.miss)} ± ${distanceText(plan.missError)}`],
    plan && status !== 'done' && ['Chance if left alone', chanceText(plan.successProbability)],
    ['Latest orbit', whenText(latestOrbit(flight).epoch, now)],
  ];
  return facts.filter((fact): fact is Fact => Boolean(fact));
}
