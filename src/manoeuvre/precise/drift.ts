import { WGS84 } from '../../astro/earth';
import type { DragProfile } from './drag';
import type { MeanState } from './mean-state';
import type { SecularRates } from './rates';
import type { Tesserals } from './tesseral';

const GAUSS_NODE = 0.5 / Math.sqrt(3);

/** Decay runs away as this nears 1. Capping it keeps a doomed course finite, far below any altitude floor. */
const MOST_DECAY = 0.9999;

/** Carries mean elements through one phase of steady thrust or none, in closed form. */
export class Drift {
  constructor(
    readonly rates: SecularRates,
    /** Undefined when there is no drag, or thrust cancels it. */
    readonly decay: DragProfile | undefined,
    readonly tesserals: Tesserals | undefined,
  ) {}

  /** @param change In circular speed, from thrust alone. */
  advance(state: MeanState, duration: number, change: number): void {
    if (duration === 0) return;
    const { raan, perigee, argument } = this.rates;
    const from = state.speed;
    let meanSpeed = from + change / 2;
    state.speed += change;
    if (this.decay) meanSpeed += this.addDecay(state, duration, change, this.decay);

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
    const sag = ((earlyRate - lateRate) * duration) / (24 * GAUSS_NODE);
    this.tesserals?.follow(state, duration, argumentStep, nodeStep, sag);
  }

  /**
   * With drag D·e^(g·Δv), the speed gained is −ln(1 − g·δ)/g, where δ is what it would be if drag felt the
   * thrust but not its own effect. Returns the mean of that gain over the phase.
   */
  private addDecay(state: MeanState, duration: number, change: number, decay: DragProfile): number {
    const middle = state.speed - change / 2;
    const growth = decay.growthAt(middle);
    const y = growth * change;
    const half = y === 0 ? 1 : Math.exp(y / 2);
    const drag = decay.at(middle) / half;
    const gentle = Math.abs(y) < 1e-3;
    const once = gentle ? 1 + y / 2 + (y * y) / 6 : (half * half - 1) / y;
    const twice = gentle ? 0.5 + y / 6 + (y * y) / 24 : (once - 1) / y;

    const x = Math.min(MOST_DECAY, growth * drag * duration * once);
    const slight = Math.abs(x) < 0.01;
    const runaway = slight ? 1 + x * (1 / 2 + x * (1 / 3 + x / 4)) : -Math.log(1 - x) / x;
    const meanRunaway = slight ? 1 + x * (1 / 3 + x * (1 / 6 + x / 10)) : (2 * (1 - (1 - x) * runaway)) / x;
    const meanGain = ((x / growth) * meanRunaway * twice) / once;
    const gain = (x / growth) * runaway;
    state.speed += gain;
    state.drag = (drag * half * half) / (1 - x);
    state.dragDistance += duration * (state.dragSpeed + meanGain);
    state.dragSpeed += gain;
    return meanGain;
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
    const kick = ((-2 * change) / state.speed) * (Math.abs(half) < 1e-6 ? 1 : Math.sin(half) / half);
    state.freeEccentricityX += kick * Math.cos(middle);
    state.freeEccentricityY += kick * Math.sin(middle);
  }
}
