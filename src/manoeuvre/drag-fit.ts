import type { Atmosphere } from '../astro/atmosphere';
import { WGS84 } from '../astro/earth';
import { nominalElements, type Sgp4Orbit, toSatrec } from '../astro/orbit';
import { sum } from '../common/maths';
import { DAY } from '../common/units';
import { MeanState } from './mean-state';
import { dragPerBallistic } from './precise/drag';
import { Sgp4Anchor } from './precise/sgp4-anchor';
import type { DragFit } from './satellite';

/** The sets of this long are enough to tell a manoeuvre from the usual decay. */
export const HISTORY_SPAN = 21 * DAY;
/** Drag is scaled to the decay over this long. Much longer, and the density model's own slow error comes in. */
const FIT_SPAN = 7 * DAY;
const LEAST_SPAN = 3 * DAY;
const LEAST_SETS = 3;
/** A step in circular speed is a manoeuvre if it is this far from drag's: in m/s, and as a multiple of drag's. */
const MANOEUVRE = { speed: 0.03, thicker: 3, thinner: 1.2 };
/** Any B* serves to find how SGP4's drag goes with it, since the two are in proportion. */
const TRIAL_BSTAR = 1e-5;

const speedOf = (orbit: Sgp4Orbit): number => Math.sqrt(WGS84.mu / nominalElements(orbit).radius);

/** The same elements, with the B* that gives the drag of an effective area over mass, in the air before their epoch. */
export function withBallistic(orbit: Sgp4Orbit, ballistic: number, atmosphere: Atmosphere): Sgp4Orbit {
  const trial = ballisticOf({ ...orbit, bstar: TRIAL_BSTAR }, atmosphere);
  return { ...orbit, bstar: trial > 0 ? (TRIAL_BSTAR * ballistic) / trial : 0 };
}

/** The effective area over mass that an element set's B* stands for, in the air before its epoch. */
export function ballisticOf(orbit: Sgp4Orbit, atmosphere: Atmosphere): number {
  const { drag } = new Sgp4Anchor(toSatrec(orbit), orbit.epoch, true).stateAt(0, new MeanState());
  return drag / dragPerBallistic(nominalElements(orbit), atmosphere.before(orbit.epoch));
}

/** The circular speed that drag adds between two sets, for each m²/kg. */
function decayPerBallistic(from: Sgp4Orbit, to: Sgp4Orbit, atmosphere: Atmosphere): number {
  const elements = nominalElements(from);
  let decay = 0;
  for (let time = from.epoch; time < to.epoch;) {
    const next = Math.min(to.epoch, DAY * (Math.floor(time / DAY) + 1));
    decay += dragPerBallistic(elements, atmosphere.at(time)) * (next - time);
    time = next;
  }
  return decay;
}

/**
 * Scales the density model to a coasting satellite's decay over its last week.
 * Without daily weather the result is worse than the last set's own B*, and only its manoeuvres are of use.
 * @param history One satellite's element sets, oldest first.
 */
export function fitDrag(history: readonly Sgp4Orbit[], atmosphere: Atmosphere): DragFit {
  const speeds = history.map(speedOf);
  const steps = history.slice(1).map((to, k) => ({
    start: history[k].epoch,
    end: to.epoch,
    change: speeds[k + 1] - speeds[k],
    decay: decayPerBallistic(history[k], to, atmosphere),
  }));
  // The median passes over the steps that hold a manoeuvre, while they are fewer than half.
  const ratios = steps.filter(({ decay }) => decay > 0).map(({ change, decay }) => change / decay);
  const typical = Math.max(0, ratios.sort((a, b) => a - b)[ratios.length >> 1] ?? 0);
  const manoeuvres = steps.flatMap(({ start, end, change, decay }) => {
    const excess = change - typical * decay;
    const allowed = MANOEUVRE.speed + (excess > 0 ? MANOEUVRE.thicker : MANOEUVRE.thinner) * typical * decay;
    return Math.abs(excess) > allowed ? [{ start, end, deltaV: -excess }] : [];
  });
  const last = history[history.length - 1];
  const since = manoeuvres.at(-1)?.end ?? -Infinity;
  const first = Math.max(
    history.findIndex(({ epoch }) => epoch >= since),
    history.findLastIndex(({ epoch }) => epoch <= last.epoch - FIT_SPAN),
  );
  const used = steps.slice(first);
  const [sets, duration] = [used.length + 1, last.epoch - history[first].epoch];
  const ballistic = sum(used.map(({ change }) => change)) / sum(used.map(({ decay }) => decay));
  const enough = sets >= LEAST_SETS && duration >= LEAST_SPAN && ballistic > 0;
  return {
    orbit: enough ? withBallistic(last, ballistic, atmosphere) : undefined,
    sets,
    duration,
    manoeuvres,
  };
}
