import { InputError, quote } from '../../common/input-error';
import { subtask, type Task } from '../../common/task';
import { DEGREE, HOUR } from '../../common/units';
import { cellDegOf, type ReachAnswer } from '../../formats/write/reach';
import { worldGrid } from '../../planning/reach/canvas';
import {
  leftOutOfReach,
  reachMap,
  requireAffordableReach,
  shareCurve,
  solveReach,
} from '../../planning/reach/reach';
import { toProblem } from '../convert/to-problem';
import type { Request } from '../request';
import { asidesOf } from './asides';

export interface ReachOptions {
  /** The side of a cell in degrees, from 0.1 to 90. Left out, it is 1. */
  readonly cell?: number;
}

const CELL_DEG = { least: 0.1, most: 90 };

/** @throws InputError */
export function* answerReach(request: Request, { cell = 1 }: ReachOptions): Task<ReachAnswer> {
  const { scenario, optionPrefix = '' } = request;
  if (typeof cell !== 'number' || !(cell >= CELL_DEG.least && cell <= CELL_DEG.most))
    throw new InputError(
      `${optionPrefix}cell must be a number of degrees from ${CELL_DEG.least} to ${CELL_DEG.most}, not ${typeof cell === 'number' ? cell : quote(String(cell))}.`,
    );
  const whole = toProblem(scenario);
  // With no targets, nothing is said of how they would be aimed at.
  const problem = { ...whole, targets: [] };
  const grid = worldGrid((180 / Math.round(180 / cell)) * DEGREE);
  requireAffordableReach(problem, grid);
  const reach = yield* subtask(solveReach(problem), (share) => share / 2);
  const map = yield* subtask(reachMap(reach, grid), (share) => (1 + share) / 2);
  const cellDeg = cellDegOf(map);
  const own = leftOutOfReach(whole);
  if (Math.abs(cellDeg - cell) > 1e-6)
    own.push(`Cells of ${cell}° do not divide 180°, so they are ${+cellDeg.toFixed(4)}° instead.`);
  return {
    problem,
    map,
    curve: shareCurve(map, problem.search.duration, HOUR),
    asides: asidesOf(request, problem, reach, { own }),
  };
}
