import { findPeak, findRoot } from '../common/maths';
import type { AccessSearch } from './access';
import { chanceOf, DEFAULT_CONFIDENCE, missErrorOf, type Odds, SIGMAS_95 } from './chance';
import type { Encounter } from './encounter';
import { MISS_TOLERANCE } from './families';
import type { Family } from './join';
import { deltaVOf, encounterWhere, type Stretch, trim } from './stretch';

/** Chances closer than this are as good as each other, and cost decides. */
const SAME_CHANCE = 1e-5;
/** The search aims this far above the wanted chance, so as not to fall just short of it. */
const SPARE_CHANCE = 3e-4;

/** The sine of a slope below which the track curves too much for `blend`. */
const NEARLY_LEVEL = 0.15;

/** Along a stretch the odds are nearly straight in the miss, so their chance can be looked at without flying anything. */
function blend(a: Odds, b: Odds, share: number): Odds {
  return {
    orbit: a.orbit + share * (b.orbit - a.orbit),
    drag: a.drag + share * (b.drag - a.drag),
    thrust: a.thrust + share * (b.thrust - a.thrust),
    least: a.least + share * (b.least - a.least),
    most: a.most + share * (b.most - a.most),
    oneSided: a.oneSided + share * (b.oneSided - a.oneSided),
    corrections: a.corrections &&
      b.corrections && {
        ...a.corrections,
        authority: a.corrections.authority + share * (b.corrections.authority - a.corrections.authority),
      },
  };
}

function partWay(stretch: Stretch, share: number, tolerance: number): Encounter {
  const { low, high } = stretch;
  const across = high.signedMiss - low.signedMiss;
  const wanted = low.signedMiss + share * across;
  return Math.abs(across) < tolerance
    ? high
    : encounterWhere(stretch, ({ signedMiss }) => signedMiss - wanted, tolerance);
}

/** The cheapest encounter of a stretch that reaches the confidence, or else its likeliest. */
function bestOn(access: AccessSearch, stretch: Stretch, confidence: number): Encounter {
  const { low, high, at } = stretch;
  const chance = (encounter: Encounter): number => chanceOf(access.odds(encounter));
  const from = access.odds(low);
  const first = chanceOf(from);
  if (first >= confidence || low === high) return low;
  const to = access.odds(high);
  const last = chanceOf(to);
  const upTo = (top: Encounter): Encounter => {
    const likeliest = chance(top) >= last ? top : high;
    const margin = (encounter: Encounter): number => chance(encounter) - confidence;
    const sure = trim({ low, high: likeliest, at }, { margin, tolerance: SPARE_CHANCE });
    return sure?.low ?? (first >= chance(likeliest) ? low : likeliest);
  };
  if (Math.min(Math.abs(low.northward), Math.abs(high.northward)) < NEARLY_LEVEL && last < confidence)
    return upTo(at(findPeak((deltaV) => chance(at(deltaV)), deltaVOf(low), deltaVOf(high), 9)));
  const guess = (share: number): number => chanceOf(blend(from, to, share));
  // Errors grow with ΔV, so the likeliest plan is a little short of overhead.
  const peak =
    last >= confidence || guess(0.999) < last ? 1 : guess(0.001) < first ? 0 : findPeak(guess, 0, 1, 12);
  if (peak === 0) return low;
  const sigma = missErrorOf(to) / SIGMAS_95;
  const aim = confidence + SPARE_CHANCE;
  if (guess(peak) > aim) {
    const share = findRoot(
      (each) => guess(each) - aim,
      0,
      first - aim,
      peak,
      guess(peak) - aim,
      SPARE_CHANCE / 4,
    );
    const found = partWay(stretch, share, Math.max(MISS_TOLERANCE, 1e-3 * sigma));
    if (chance(found) >= confidence && chance(found) < aim + 10 * SPARE_CHANCE) return found;
  }
  return upTo(peak === 1 ? high : partWay(stretch, peak, Math.max(MISS_TOLERANCE, 0.02 * sigma)));
}

const byCost = (a: Stretch, b: Stretch): number => deltaVOf(a.low) - deltaVOf(b.low);

/** The cheapest plan of a family whose chance of success reaches the search's confidence, or else the likeliest. */
export function recommend(access: AccessSearch, family: Family): Encounter {
  const { confidence = DEFAULT_CONFIDENCE } = access.search;
  let best: Encounter | undefined;
  let bestChance = -1;
  const sorted = family.every((each, k) => k === 0 || byCost(family[k - 1], each) <= 0);
  for (const stretch of sorted ? family : family.toSorted(byCost)) {
    if (best && bestChance >= confidence && deltaVOf(stretch.low) >= deltaVOf(best)) break;
    const found = bestOn(access, stretch, confidence);
    const chance = chanceOf(access.odds(found));
    const sure = chance >= confidence;
    if (
      bestChance >= confidence
        ? sure && deltaVOf(found) < deltaVOf(best!)
        : sure || chance > bestChance + SAME_CHANCE
    ) {
      best = found;
      bestChance = chance;
    }
  }
  return best!;
}
