import { WGS84 } from '../../astro/earth';
import { expRemainder, quickSin, UnitCircle } from '../../common/maths';
import type { DensityHistory } from '../density-history';
import type { MeanState } from '../mean-state';
import type { DragProfile } from './drag';
import type { SecularRates } from './rates';
import type { Tesserals } from './tesseral';

const GAUSS_NODE = 0.5 / Math.sqrt(3);

/** The mean sag of an angle from its chord, for each unit of (early rate − late rate) × duration. */
const SAG = 1 / (24 * GAUSS_NODE);

/** Decay runs away as this nears 1. Capping it keeps a doomed course finite, far below any altitude floor. */
const MOST_DECAY = 0.9999;

const circle = new UnitCircle();

type AirMeans = Pick<DensityHistory, 'mean' | 'earlyMean'>;

const STEADY_AIR: AirMeans = { mean: 1, earlyMean: 1 };

/**
 * With drag D·e^(g·Δv), the speed gained is −ln(1 − g·δ)/g, where δ is what it would be if drag felt the
 * thrust but not its own effect. Returns the mean of that gain over the phase. Precondition: the state is settled.
 */
function addDecay(state: MeanState, duration: number, change: number, air: AirMeans): number {
  const growth = state.dragGrowth;
  const y = growth * change;
  // The first and second integrals of e^(y·t) from 0 to 1.
  const twice = y === 0 ? 0.5 : expRemainder(y);
  const once = 1 + y * twice;
  const drag = state.drag * air.mean;

  const steady =
    growth * drag * duration * once > MOST_DECAY ? MOST_DECAY / (growth * once) : drag * duration;
  const x = growth * steady * once;
  const slight = Math.abs(x) < 0.01;
  const runaway = slight ? 1 + x * (1 / 2 + x * (1 / 3 + x / 4)) : -Math.log(1 - x) / x;
  const meanRunaway = slight ? 1 + x * (1 / 3 + x * (1 / 6 + x * 0.1)) : (2 * (1 - (1 - x) * runaway)) / x;
  const early = air.earlyMean === air.mean || !air.mean ? 1 : air.earlyMean / air.mean;
  const meanGain = steady * meanRunaway * twice * early;
  const gain = steady * once * runaway;
  state.dragGrowth = 0;
  state.speed += gain;
  state.drag = (drag * (1 + y * once)) / (1 - x);
  state.dragDistance += duration * (state.dragSpeed + meanGain);
  state.dragSpeed += gain;
  return meanGain;
}

/** Carries mean elements through one phase of steady thrust or none, in closed form. */
export class SecularMotion {
  constructor(
    readonly rates: SecularRates,
    /** Undefined when there is no drag, or thrust cancels it. */
    readonly decay: DragProfile | undefined,
    readonly tesserals: Tesserals | undefined,
    /** Undefined when the air never changes. */
    readonly history?: DensityHistory,
  ) {}

  /** Looks up the air at a state that many coasts will start from. */
  settle(state: MeanState): MeanState {
    this.decay?.settle(state, 0);
    return state;
  }

  /** @param change In circular speed, from thrust alone. */
  advance(state: MeanState, duration: number, change: number): void {
    if (duration === 0) return;
    const { raan, perigee, argument } = this.rates;
    const from = state.speed;
    let meanSpeed = from + change / 2;
    const { decay } = this;
    // A coast from a settled state is the commonest call of all, and its air has been looked up already.
    if (decay && (change !== 0 || !(state.dragGrowth > 0))) decay.settle(state, change);
    const air = decay && this.history?.over(state.age, duration, decay.altitudeAt(meanSpeed));
    state.speed += change;
    if (decay) meanSpeed += addDecay(state, duration, change, air ?? STEADY_AIR);

    // Two-point Gauss quadrature, exact for the cube of a speed that changes steadily.
    const early = meanSpeed - GAUSS_NODE * (state.speed - from);
    const late = 2 * meanSpeed - early;
    const earlyRate = argument.at(early);
    const lateRate = argument.at(late);
    const argumentStep = 0.5 * duration * (earlyRate + lateRate);
    const nodeStep = duration * (0.5 * (raan.at(early) + raan.at(late)) - WGS84.rotationRate);
    state.age += duration;
    state.argumentOfLatitude += argumentStep;
    state.nodeLongitude += nodeStep;
    state.perigeeTurn += duration * perigee.at(meanSpeed);
    if (state.addedEccentricity2 !== 0) {
      // J₂'s rates go as (1 − e²)⁻², and for the mean anomaly as (1 − e²)^(−3/2).
      const extra = duration * state.addedEccentricity2;
      state.nodeLongitude += 2 * extra * raan.at(meanSpeed);
      state.argumentOfLatitude += extra * this.rates.argumentPerEccentricity2.at(meanSpeed);
    }
    this.tesserals?.follow(state, duration, argumentStep, nodeStep, (earlyRate - lateRate) * duration * SAG);
  }

  /**
   * As `advance`, with the eccentricity that a burn leaves unless it spans whole revolutions.
   * That is tens of kilometres along the orbit for a strong thruster.
   */
  burn(state: MeanState, duration: number, change: number): void {
    if (duration === 0) return;
    const before = state.argumentOfLatitude - state.perigeeTurn;
    this.advance(state, duration, change);
    const after = state.argumentOfLatitude - state.perigeeTurn;
    const middle = (after + before) / 2;
    const half = (after - before) / 2;
    const kick = ((-2 * change) / state.speed) * (Math.abs(half) < 1e-6 ? 1 : quickSin(half) / half);
    const { cos, sin } = circle.set(middle);
    state.freeEccentricityX += kick * cos;
    state.freeEccentricityY += kick * sin;
  }
}
