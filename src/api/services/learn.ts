import { dealRound, type Picks, type Review, type Round, type Turn } from '../../learn/challenge';
import { leftAlone, movedPass } from '../../learn/lesson';
import { mending } from '../../learn/lesson-errors';
import { reachByBudget } from '../../learn/lesson-reach';
import { bestSummary } from '../../learn/pilot-best';
import { PilotFlight } from '../../learn/pilot-flight';
import type { Level } from '../../learn/pilot-levels';
import type { FlightSummary } from '../../learn/pilot-review';
import { toProblem } from '../convert/to-problem';

let dealt: { seed: number; round: Round } | undefined;

/** A round remembers what it has solved, so the last one is kept. */
const roundOf = (seed: number): Round =>
  (dealt = dealt?.seed === seed ? dealt : { seed, round: dealRound(seed, toProblem) }).round;

export const learnServices = {
  leftAlone,
  movedPass,
  reachByBudget,
  mending,
  pilotBest: (level: Level): FlightSummary => bestSummary(new PilotFlight(level, toProblem)),
  challengeTurn: (seed: number, picks: Picks): Turn => roundOf(seed).turnAfter(picks),
  challengeReview: (seed: number, picks: Picks): Review => roundOf(seed).review(picks),
};
