import { WGS84 } from '../../astro/earth';
import type { Instant } from '../../astro/time';
import { add, cross, norm, scale, type State, unit, type Vector } from '../../astro/vector';
import { normalFrom, type Random, randomFrom } from '../../common/random';
import { subtask, type Task } from '../../common/task';
import { DEGREE, HOUR } from '../../common/units';
import { type Firing, gainOf } from '../../manoeuvre/firing-train';
import { accessOf } from '../../search/access-to';
import { commandedFirings, type Flight, type Span, withoutSpans } from '../flight/flight';
import { update } from '../flight/update';
import { type FlownApproach, flyOver, groundUnder } from './flown-pass';
import { type Dispersion, TruthModel } from './truth-model';

/** What goes wrong in a rehearsal. */
export interface Mishaps extends Dispersion {
  /** Nothing is fired in this. */
  readonly outage?: Span;
  /** How the orbit is measured: one standard deviation of each error. */
  readonly noise?: OrbitNoise;
  readonly seed?: number;
}

interface OrbitNoise {
  /** Up, along the track and across it. */
  readonly position: Vector;
  readonly velocity: number;
  /** Whether the speed makes up for the error in height, as it does in an orbit that was fitted over days. */
  readonly fitted: boolean;
}

export const ORBIT_NOISES = {
  none: { position: [0, 0, 0], velocity: 0, fitted: false },
  gnss: { position: [100, 100, 100], velocity: 0.1, fitted: false },
  tle: { position: [200, 1000, 300], velocity: 0.03, fitted: true },
} as const satisfies Record<string, OrbitNoise>;

/** One flight against the integrator. */
export interface Rehearsed {
  readonly pass: FlownApproach;
  /** Half the swath at the pass. */
  readonly reach: number;
  readonly inside: boolean;
  /** As really fired: weak, strong or not at all. */
  readonly firings: readonly Firing[];
  /** Instant, longitude and latitude in degrees, and altitude, every `trackStep`. */
  readonly track: Float64Array;
  /** The net ΔV that is still wanting at the end, for the intended orbit. */
  readonly owed: number;
}

export interface Rehearsal {
  /** With every update that it took. */
  readonly flight: Flight;
  readonly corrected: Rehearsed;
  readonly uncorrected: Rehearsed;
}

function measured({ position, velocity }: State, noise: OrbitNoise, random: Random): State {
  const [up, forward] = [unit(position), unit(velocity)];
  const normal = cross(up, forward);
  const [high, ahead, aside] = noise.position.map((sigma) => sigma * normalFrom(random));
  const errors = [0, 1, 2].map(() => noise.velocity * normalFrom(random));
  const rate = noise.fitted ? norm(velocity) / norm(position) : 0;
  const along = (parts: number[]): Vector =>
    add(add(scale(up, parts[0]), scale(forward, parts[1])), scale(normal, parts[2]));
  return {
    position: add(position, along([high, ahead, aside])),
    velocity: add(velocity, along([errors[0] - rate * ahead, errors[1] - rate * high, errors[2]])),
  };
}

/**
 * Flies a committed plan twice against the integrator, with the same mishaps: once as written, and once measured
 * and corrected at every interval. The flight's own updates are set aside.
 *
 * @param trackStep Seconds between the points of each track; zero for none.
 * @throws Reentry
 */
export function* rehearse(
  committed: Flight,
  interval: number,
  mishaps: Mishaps,
  trackStep = 0,
): Task<Rehearsal> {
  const { problem, arrival } = committed;
  const { thrustScale = 1, outage, noise = ORBIT_NOISES.gnss, seed = 1 } = mishaps;
  const truth = new TruthModel(problem, 0, 'full');
  const access = accessOf(problem, 0, 0);
  const random = randomFrom(seed);
  const fired = (flight: Flight): Firing[] => withoutSpans(commandedFirings(flight), outage ? [outage] : []);

  function* fly(correcting: boolean): Task<[Flight, Rehearsed]> {
    let flight: Flight = { ...committed, updates: [] };
    const real = truth.launch(fired(flight), mishaps);
    const track: number[] = [];
    let pass: FlownApproach | undefined;
    let reach = 0;
    const flyTo = (end: Instant): void => {
      for (let time; trackStep > 0 && (time = (track.length / 4) * trackStep) <= end - problem.start;) {
        const ground = groundUnder(real.flyTo(time));
        const { longitude, latitude } = ground.place(WGS84);
        track.push(problem.start + time, longitude / DEGREE, latitude / DEGREE, ground.altitude);
      }
      real.flyTo(end - problem.start);
    };
    const end = (): Instant => Math.max(arrival + HOUR / 2, commandedFirings(flight).at(-1)?.end ?? 0);
    for (let time = problem.start + interval; ; time += interval) {
      yield Math.min(1, (time - interval - problem.start) / (end() - problem.start));
      if (!pass && time > arrival) {
        flyTo(arrival);
        pass = flyOver(real, access);
        reach = access.reachAt(groundUnder(real).altitude);
      }
      // One more orbit after the end shows whether the last burn did its work.
      const over = time > end();
      flyTo(over && !correcting ? end() : time);
      if (!correcting) {
        if (over) break;
        continue;
      }
      ({ flight } = update(flight, {
        orbit: { kind: 'state', epoch: time, teme: measured(real.teme, noise, random) },
      }));
      real.command(truth.arcsOf(fired(flight), thrustScale));
      if (time > end()) break;
    }
    const firings = fired(flight).map((firing) => ({
      ...firing,
      acceleration: firing.acceleration * thrustScale,
    }));
    const owed = gainOf(committed.firings, -Infinity, end()).speed - gainOf(firings, -Infinity, end()).speed;
    return [
      flight,
      {
        pass: pass!,
        reach,
        inside: Math.abs(pass!.signedMiss) <= reach,
        firings,
        track: Float64Array.from(track),
        owed,
      },
    ];
  }

  const [flight, corrected] = yield* subtask(fly(true), (share) => 0.8 * share);
  const [, uncorrected] = yield* subtask(fly(false), (share) => 0.8 + 0.2 * share);
  return { flight, corrected, uncorrected };
}
