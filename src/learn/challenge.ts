import type { Instant } from '../astro/time';
import { type Random, randomFrom } from '../common/random';
import { DAY } from '../common/units';
import { createModel } from '../manoeuvre/create-model';
import type { Leg } from '../planning/leg';
import { ManoeuvreSequence } from '../planning/manoeuvre-sequence';
import { CUBESAT, PRESET_EPOCH } from '../scenario/presets';
import type { Scenario } from '../scenario/schema/scenario';
import type { AccessSearch } from '../search/access';
import { accessTo } from '../search/access-to';
import type { Encounter } from '../search/encounter';
import type { Problem } from '../search/problem';
import { cheapestOf, deltaVOf } from '../search/stretch';
import { type Motion, sampleMotion } from '../views/motion';
import type { Track } from '../views/track';
import { approachTracks } from '../views/trajectories';
import { EMERGENCIES, type Emergency } from './emergencies';
import { CREW, DEADLINE, pointsFor, SKIP, TANK, TURNS } from './rules';

/** A manoeuvre as the player weighs it. */
export interface Move {
  readonly satellite: number;
  readonly signedDeltaV: number;
  /** From the alarm to the flyover. */
  readonly delay: number;
  readonly points: number;
}

export interface Turn {
  readonly emergency: Emergency;
  readonly start: Instant;
  /** The ΔV that each satellite has left. */
  readonly fuel: readonly number[];
  readonly moves: readonly (Move & { readonly leg: Leg; readonly approach: Track })[];
  /** The fleet, left alone until the deadline. */
  readonly motion: Motion;
}

/** For each turn so far, a position in its moves, or `SKIP`. */
export type Picks = readonly number[];

export interface Play {
  readonly picks: Picks;
  readonly moves: readonly (Move | undefined)[];
  readonly score: number;
}

export interface Review {
  readonly emergencies: readonly Emergency[];
  readonly yours: Play;
  readonly best: Play;
}

interface Offer extends Move {
  readonly access: AccessSearch;
  readonly encounter: Encounter;
}

/** One satellite at the start of one turn. What follows from it is worked out once, since many games pass through it. */
class Position {
  private offered: Offer[] | undefined;
  private readonly following = new Map<Offer | undefined, Position>();

  constructor(
    private readonly problem: Problem,
    private readonly satellite: number,
    readonly sequence: ManoeuvreSequence,
    readonly fuel = TANK,
    private readonly turn = 0,
  ) {}

  /** Its soonest way to the emergency and, if that is another, its cheapest. */
  get offers(): Offer[] {
    if (this.offered) return this.offered;
    const { targets, search } = this.problem;
    const access = accessTo(this.sequence.model, targets[this.turn], {
      ...search,
      maxDeltaV: this.fuel,
    });
    const families = access.families();
    const [soonest] = families
      .flatMap((family) => cheapestOf([family]) ?? [])
      .sort((a, b) => a.time - b.time);
    const cheapest = cheapestOf(families);
    // A saving of under a metre a second is not worth a button.
    const encounters = !cheapest
      ? []
      : deltaVOf(soonest) - deltaVOf(cheapest) < 1
        ? [soonest]
        : [soonest, cheapest];
    return (this.offered = encounters.map((encounter) => ({
      ...{ access, encounter, satellite: this.satellite },
      signedDeltaV: encounter.course.signedDeltaV + 0,
      delay: encounter.time,
      points: pointsFor(encounter.time),
    })));
  }

  after(taken: Offer | undefined): Position {
    const own = taken?.satellite === this.satellite ? taken : undefined;
    const known = this.following.get(own);
    if (known) return known;
    const flown = own ? this.sequence.fly(own.encounter.course, own.delay) : this.sequence;
    const fuel = Math.max(0, this.fuel - Math.abs(own?.signedDeltaV ?? 0));
    const next = new Position(
      this.problem,
      this.satellite,
      flown.waitUntil(this.sequence.now + DEADLINE),
      fuel,
      this.turn + 1,
    );
    this.following.set(own, next);
    return next;
  }
}

/** A round is made up as a scenario, and only the layer above can convert one. */
type ToProblem = (scenario: Scenario) => Problem;

type Fleet = readonly Position[];

const offersOf = (fleet: Fleet): Offer[] => fleet.flatMap(({ offers }) => offers);
const moveOf = ({ satellite, signedDeltaV, delay, points }: Offer): Move => ({
  satellite,
  signedDeltaV,
  delay,
  points,
});

/** A fleet and its emergencies. */
export class Round {
  private readonly problem: Problem;
  private readonly emergencies: Emergency[] = [];
  private readonly launched: Fleet;

  constructor(random: Random, toProblem: ToProblem) {
    const satellites = CREW.map((name, k) => ({
      name,
      // Ten times a CubeSat's thrust, so that burns take hours and not days.
      spacecraft: { ...CUBESAT, thrustN: 10 * CUBESAT.thrustN },
      orbit: {
        ...{ kind: 'circular' as const, epoch: PRESET_EPOCH },
        meanRadiusKm: random(6950, 7100),
        inclinationDeg: [55, 70, 98][k],
        raanDeg: random(0, 360),
        argumentOfLatitudeDeg: random(0, 360),
      },
    }));
    const search = { days: DEADLINE / DAY, swathKm: 80, maxDeltaVMps: TANK };
    const launch = (problem: Problem): Fleet =>
      problem.satellites.map(
        (satellite, k) =>
          new Position(problem, k, new ManoeuvreSequence(satellite, createModel(problem, satellite))),
      );
    const problemWith = (emergencies: Emergency[]): Problem =>
      toProblem({ version: 1, satellites, targets: emergencies, search });

    // A place is kept if it is a new kind of trouble, and gives an idle fleet a real choice: its soonest move costs fuel.
    const deck = EMERGENCIES.map((emergency) => ({ emergency, order: random(0, 1) })).sort(
      (a, b) => a.order - b.order,
    );
    while (this.emergencies.length < TURNS) {
      const fresh = deck
        .map(({ emergency }) => emergency)
        .filter(({ hazard }) => this.emergencies.every((old) => old.hazard !== hazard));
      const poses = (emergency: Emergency): boolean => {
        const idle = this.emergencies.reduce(
          (fleet) => fleet.map((each) => each.after(undefined)),
          launch(problemWith([...this.emergencies, emergency])),
        );
        const offers = offersOf(idle).sort((a, b) => a.delay - b.delay);
        return offers.length >= 3 && Math.abs(offers[0].signedDeltaV) > TANK / 3;
      };
      this.emergencies.push(fresh.find(poses) ?? fresh[0]);
    }
    this.problem = problemWith(this.emergencies);
    this.launched = launch(this.problem);
  }

  private replay(picks: Picks): { fleet: Fleet; play: Play } {
    let fleet = this.launched;
    const moves = picks.map((pick) => {
      const taken: Offer | undefined = offersOf(fleet)[pick];
      fleet = fleet.map((position) => position.after(taken));
      return taken && moveOf(taken);
    });
    return {
      fleet,
      play: { picks, moves, score: moves.reduce((sum, move) => sum + (move?.points ?? 0), 0) },
    };
  }

  /** Precondition: there are fewer picks than turns. */
  turnAfter(picks: Picks): Turn {
    const { fleet } = this.replay(picks);
    const sequences = fleet.map(({ sequence }) => sequence);
    const start = sequences[0].now;
    const moves = offersOf(fleet).map((offer) => {
      const leg = sequences[offer.satellite].legTo(this.problem, offer.access, offer.encounter);
      return { ...moveOf(offer), leg, approach: approachTracks(leg.problem, [leg.plan])[0] };
    });
    return {
      emergency: this.emergencies[picks.length],
      start,
      fuel: fleet.map(({ fuel }) => fuel),
      moves,
      motion: sampleMotion(sequences, start, start + DEADLINE),
    };
  }

  /** The share of the best score that always taking the most points gets. */
  greedyShare(): number {
    const picks: number[] = [];
    while (picks.length < TURNS) {
      const points = offersOf(this.replay(picks).fleet).map((offer) => offer.points);
      picks.push(points.length > 0 ? points.indexOf(Math.max(...points)) : SKIP);
    }
    const { yours, best } = this.review(picks);
    return yours.score / best.score;
  }

  /** The player's game beside the best of every game that could have been played. Turns not reached count as skipped. */
  review(picks: Picks): Review {
    const bestFrom = (fleet: Fleet, turn: number): { score: number; picks: Picks } => {
      if (turn === TURNS) return { score: 0, picks: [] };
      return [...offersOf(fleet).entries(), [SKIP, undefined] as const]
        .map(([pick, taken]) => {
          const rest = bestFrom(turn + 1 < TURNS ? fleet.map((each) => each.after(taken)) : [], turn + 1);
          return { score: (taken?.points ?? 0) + rest.score, picks: [pick, ...rest.picks] };
        })
        .reduce((best, each) => (each.score > best.score ? each : best));
    };
    return {
      emergencies: this.emergencies,
      yours: this.replay(this.emergencies.map((_, k) => picks[k] ?? SKIP)).play,
      best: this.replay(bestFrom(this.launched, 0).picks).play,
    };
  }
}

const MOST_DEALS = 40;
const MOST_GREEDY_SHARE = 0.93;

/** The round for a number: dealt again until saving fuel for later pays. */
export function dealRound(seed: number, toProblem: ToProblem): Round {
  const random = randomFrom(seed);
  for (let deal = 1; ; deal++) {
    const round = new Round(random, toProblem);
    if (deal === MOST_DEALS || round.greedyShare() <= MOST_GREEDY_SHARE) return round;
  }
}
