import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Option } from 'commander';
import {
  answerCoverage,
  answerMission,
  answerReconfigure,
  answerRepeat,
  type FleetOptions,
  missionJson,
  type MoveJson,
  reconfigureJson,
} from '../api/commands/fleet';
import { InputError } from '../common/input-error';
import { sum } from '../common/maths';
import { DAY } from '../common/units';
import { figure, speedText } from '../common/words';
import { asideLines } from '../formats/write/asides';
import { writeCsv, writeLegsCsv } from '../formats/write/csv';
import { GAPS_NOTE, sectionRows } from '../formats/write/mission';
import { missionMessages } from '../formats/write/plan-files';
import type { Move } from '../planning/constellation/mission';
import { legTable } from './plan-table';
import { type OutputFlags, printJson, printLines, rowLines, warn } from './io';
import { withProgress } from './progress';
import { loadScenario } from './load-scenario';
import type { ScenarioFlags } from './scenario-flags';

type Flags = ScenarioFlags & OutputFlags & FleetOptions & { readonly plans?: boolean; readonly opm?: string };

export const checkOption = (): Option =>
  new Option('--check', 'fly every plan numerically, and give the result beside it');

export const missionOptions = (): Option[] => [
  new Option('--plans', "with --csv, print every satellite's manoeuvres and not the sections"),
  new Option('--opm <folder>', 'write each manoeuvre there as a CCSDS OPM'),
];

const COVERAGE_HEADINGS = {
  meanMinutes: 'Mean min in view',
  peakMinutes: 'Peak min',
  meanRevisitHours: 'Mean revisit h',
  maxRevisitHours: 'Longest revisit h',
};

function moveLines(title: string, moves: readonly Move[], plans: readonly MoveJson[]): string[] {
  const flown = plans.flatMap(({ satellite, missKm, check }) =>
    check ? [{ satellite, missKm, flown: check.flown.missKm }] : [],
  );
  const table = legTable(title, moves, {
    heading: 'Plane',
    of: (row) => String(moves[row].plane + 1),
  });
  return flown.length > 0
    ? [
        ...table,
        '',
        ...rowLines(flown, { satellite: 'Satellite', missKm: 'Predicted miss km', flown: 'Flown miss km' }),
      ]
    : table;
}

export async function reconfigure(file: string, flags: Flags): Promise<void> {
  const answer = withProgress(answerReconfigure(await loadScenario(file, flags), flags));
  if (flags.json) return printJson(reconfigureJson(answer));
  const [{ moves, unfilled, start, end, deltaVs }] = answer.mission.sections;
  if (flags.csv) process.stdout.write(writeLegsCsv(moves));
  else {
    const slots = `${moves.length} of ${moves.length + unfilled.length} slots over ${answer.campaign.problem.targets[0].name}`;
    printLines([
      `${slots} filled in ${figure((end - start) / DAY, 2)} days, for ${speedText(sum(deltaVs))} in all.`,
      ...moveLines('Assignments', moves, answer.plans[0]),
    ]);
  }
  warn(asideLines(answer.asides));
}

function writeMessages(folder: string, moves: readonly Move[]): void {
  const files = withProgress(missionMessages(moves, Date.now() / 1000));
  try {
    mkdirSync(folder, { recursive: true });
    for (const [name, text] of files) writeFileSync(join(folder, name), text, { flag: 'wx' });
  } catch (error) {
    const { code, path } = error as NodeJS.ErrnoException;
    throw new InputError(
      code === 'EEXIST'
        ? `${path} already exists, and is left as it is. Name an empty folder.`
        : `${folder} cannot be written to (${code}).`,
    );
  }
}

export async function mission(file: string, flags: Flags): Promise<void> {
  const answer = withProgress(answerMission(await loadScenario(file, flags), flags));
  const { sections } = answer.mission;
  const rows = sectionRows(sections, answer.campaign.problem);
  const moves = sections.flatMap((section) => section.moves);
  if (flags.opm !== undefined) writeMessages(flags.opm, moves);
  if (!flags.json) warn(asideLines(answer.asides));
  if (flags.csv) return void process.stdout.write(flags.plans ? writeLegsCsv(moves) : writeCsv(rows));
  const json = withProgress(missionJson(answer));
  if (flags.json) return printJson(json);
  const { days, deltaVMps, spreadMps, coverage } = json;
  printLines([
    `${figure(days, 2)} days and ${speedText(deltaVMps)} in all; the satellites' ΔV has a standard deviation of ${speedText(spreadMps)}.`,
    '',
    ...rowLines(rows, {
      section: 'Section',
      days: 'Days',
      totalDays: 'Total days',
      deltaVMps: 'ΔV m/s',
      totalDeltaVMps: 'Total ΔV m/s',
    }),
    '',
    ...rowLines(coverage, { target: 'Region', fleet: 'Fleet', ...COVERAGE_HEADINGS }),
    GAPS_NOTE,
    ...sections.flatMap((section, k) => moveLines(rows[k].section, section.moves, answer.plans[k])),
  ]);
}

export async function coverage(file: string, flags: Flags): Promise<void> {
  const answer = withProgress(answerCoverage(await loadScenario(file, flags, { thrusts: false })));
  if (flags.json) return printJson(answer);
  const { regions, warnings } = answer;
  if (flags.csv) process.stdout.write(writeCsv(regions));
  else printLines([...rowLines(regions, { target: 'Region', ...COVERAGE_HEADINGS }), GAPS_NOTE]);
  warn(warnings);
}

export async function repeat(file: string, flags: Flags): Promise<void> {
  const request = await loadScenario(file, flags, { needsTarget: false, thrusts: false });
  const answer = answerRepeat(request);
  if (flags.json) return printJson(answer);
  const { orbits } = answer;
  if (flags.csv) process.stdout.write(writeCsv(orbits));
  else
    printLines(
      rowLines(orbits, {
        revolutions: 'Revolutions',
        days: 'Days',
        meanRadiusKm: 'Mean radius km',
        altitudeKm: 'Altitude km',
        deltaVMps: 'ΔV m/s',
      }),
    );
  warn(asideLines(answer));
}
