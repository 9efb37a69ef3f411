import { Option } from 'commander';
import { answerReach, type ReachOptions } from '../api/commands/reach';
import { InputError } from '../common/input-error';
import { HOUR } from '../common/units';
import { figure } from '../common/words';
import { asideLines } from '../formats/write/asides';
import { writeCsv } from '../formats/write/csv';
import {
  cellDegOf,
  mostTelling,
  type ReachAnswer,
  reachBasis,
  reachJson,
  type ReachJson,
  reachSentence,
  sharesJson,
} from '../formats/write/reach';
import { writeReachGeoJson } from '../formats/write/reach-geojson';
import { REACH_MEASURES, type ReachMeasure, roundTimes, spanText } from '../views/reach-bands';
import { type OutputFlags, printLines, tableLines, warn } from './io';
import { withProgress } from './progress';
import { loadScenario } from './load-scenario';
import { type ScenarioFlags, toNumber } from './scenario-flags';

type Flags = ScenarioFlags &
  OutputFlags &
  ReachOptions & { readonly as?: 'geojson'; readonly by?: ReachMeasure };

const MOST_ROWS = 14;

export const reachOptions = (): Option[] => [
  new Option('--cell <deg>', 'the side of a cell, from 0.1 to 90 (default: 1)').argParser(toNumber),
  new Option('--as <format>', "write the map's contours").choices(['geojson']).conflicts(['json', 'csv']),
  new Option('--by <measure>', 'with --as: how soon (default), how little ΔV, or how much sooner').choices(
    REACH_MEASURES,
  ),
];

/** One row of a map to a line. A number to a line would be millions of them. */
function printMaps(json: ReachJson): void {
  Object.entries(json).forEach(([key, value], position) => {
    process.stdout.write(`${position ? ',' : '{'}\n  "${key}": `);
    if (!Array.isArray(value) || value.length === 0) return void process.stdout.write(JSON.stringify(value));
    value.forEach((row, k) => process.stdout.write(`${k ? ',' : '['}\n    ${JSON.stringify(row)}`));
    process.stdout.write('\n  ]');
  });
  process.stdout.write('\n}\n');
}

function summary({ problem, map, curve }: ReachAnswer): string[] {
  const { duration } = problem.search;
  const times = [...roundTimes(duration, Math.min(MOST_ROWS, duration / HOUR)), duration];
  const rows = curve
    .filter(({ time }) => times.includes(time))
    .map(({ time, withThrust, natural }) => [
      spanText(time),
      ...[withThrust, natural].map((share) => `${figure(100 * share, 1)}%`),
    ]);
  return [
    `${reachSentence(mostTelling(curve, times))}.`,
    '',
    ...tableLines(['Within', 'With thrust', 'Without thrust'], rows),
    '',
    reachBasis(problem),
    `Shares are of the Earth's area, from the centres of ${+cellDegOf(map).toFixed(4)}° cells. --json gives every cell, and --as geojson the contours.`,
  ];
}

export async function reach(file: string, flags: Flags): Promise<void> {
  if (flags.by && !flags.as)
    throw new InputError('--by chooses what the contours show, so it needs --as geojson.');
  const answer = withProgress(answerReach(await loadScenario(file, flags, { needsTarget: false }), flags));
  if (flags.json) return printMaps(reachJson(answer));
  const asides = asideLines(answer.asides);
  if (!flags.as && !flags.csv) return printLines([...summary(answer), ...asides]);
  warn(asides);
  process.stdout.write(
    flags.as
      ? writeReachGeoJson(answer, flags.by ?? 'soonest')
      : writeCsv(sharesJson(answer.curve), ['hours', 'natural', 'withThrust']),
  );
}
