import { clamp } from '../../common/maths';
import { deltaVOf } from '../../search/stretch';
import { aimAt } from './aim';
import { type Itinerary, stagesOf, type Stops, withSlack } from './itinerary';

/** In seconds: how far a pass can move as the aims before it change. */
const PASS_DRIFT = 1200;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** As a share of half the swath. */
const FIRST_STRIDE = 1e-3;
const STRIDE_GROWTH = 4;
const NARROWINGS = 12;
const MOST_SWEEPS = 3;
/** In m/s: a leg this cheap is as good as a natural pass, and a sweep that saves this little is the last. */
const NEGLIGIBLE = 0.004;

/** The same passes with one leg aimed anew. Later legs keep their aim, or take the least ΔV if they are last or cost under `slight`. */
function reaim(
  stops: Stops,
  itinerary: Itinerary,
  leg: number,
  aim: number,
  slight: number,
): Itinerary | undefined {
  const stages = stagesOf(itinerary);
  let reached = stages[leg].before;
  for (let k = leg; k < stages.length; k++) {
    const { before, target, encounter } = stages[k];
    const time = before.free + encounter.time;
    const access = stops.accessFrom(
      reached,
      target,
      [time - PASS_DRIFT, time + PASS_DRIFT],
      withSlack(itinerary.deltaV),
    );
    const lazy = k > leg && (k === stages.length - 1 || deltaVOf(encounter) < slight);
    const kept = lazy ? undefined : encounter.signedMiss;
    const chosen =
      access && aimAt(access, encounter.course.signedDeltaV, time - reached.free, k === leg ? aim : kept);
    if (!chosen) return undefined;
    reached = stops.extend(reached, target, access, chosen);
  }
  return reached;
}

/** A burn of a few seconds is more trouble than the little ΔV that doing without it costs. */
function costOf(itinerary: Itinerary): number {
  const burning = stagesOf(itinerary).filter(({ encounter }) => deltaVOf(encounter) > 0);
  return itinerary.deltaV + 2 * NEGLIGIBLE * burning.length;
}

/** Golden section about a leg's present aim. Cost is convex in it, with corners where a later leg becomes free. */
function optimiseLeg(stops: Stops, itinerary: Itinerary, leg: number, slight: number): Itinerary {
  const { access, encounter } = stagesOf(itinerary)[leg];
  const reach = access.aimRange(encounter);
  let best = itinerary;
  const cost = (aim: number): number => {
    const trial = reaim(stops, itinerary, leg, aim, slight);
    if (trial && costOf(trial) < costOf(best)) best = trial;
    // Where the route breaks, the cost rises with distance from where it is known to hold.
    return trial ? trial.deltaV : 1e6 + Math.abs(aim - encounter.signedMiss);
  };
  const around = (share: number): number => clamp(encounter.signedMiss + share * reach, -reach, reach);
  // The search follows ΔV alone: the charge for a burn would stop it from ever leaving a natural pass.
  let least = itinerary.deltaV;
  // Both ways are tried: a step that the swath's edge or a limit blocks can seem to gain by rounding.
  const [left, right] = [-1, 1].map((sign) => cost(around(sign * FIRST_STRIDE)));
  if (Math.min(left, right) >= least - 1e-6) return best;
  const way = left < right ? -1 : 1;
  // Strides lengthen until the cost stops falling, which brackets its least.
  let stride = FIRST_STRIDE * STRIDE_GROWTH;
  for (let here; (here = cost(around(way * stride))) < least - 1e-6 && stride < 2; stride *= STRIDE_GROWTH)
    least = here;
  let [near, far] = [around((way * stride) / STRIDE_GROWTH ** 2), around(way * stride)];
  let [inner, outer] = [far - GOLDEN * (far - near), near + GOLDEN * (far - near)];
  let [atInner, atOuter] = [cost(inner), cost(outer)];
  for (let count = 0; count < NARROWINGS; count++) {
    if (atInner <= atOuter + 1e-6) {
      [far, outer, atOuter] = [outer, inner, atInner];
      atInner = cost((inner = far - GOLDEN * (far - near)));
    } else {
      [near, inner, atInner] = [inner, outer, atOuter];
      atOuter = cost((outer = near + GOLDEN * (far - near)));
    }
  }
  return best;
}

/** The search tells only a few aims apart. This moves each to where the whole itinerary costs least. */
export function optimiseAims(stops: Stops, itinerary: Itinerary): Itinerary {
  let best = itinerary;
  for (let sweep = 0, before = Infinity; sweep < MOST_SWEEPS && best.deltaV < before - NEGLIGIBLE; sweep++) {
    before = best.deltaV;
    for (let leg = stagesOf(best).length - 2; leg >= 0; leg--) {
      best = optimiseLeg(stops, best, leg, NEGLIGIBLE);
      // A later leg may be paying only to hold an aim that this one could give up.
      const between = stagesOf(best).slice(leg + 1, -1);
      if (between.some(({ encounter }) => deltaVOf(encounter) >= NEGLIGIBLE))
        best = optimiseLeg(stops, best, leg, Infinity);
    }
  }
  return best;
}
