import { Option } from 'commander';
import { answerDeploy, answerLaunchMap, deployJson } from '../api/commands/deploy';
import { answerPhasing } from '../api/commands/phasing';
import { speedText } from '../common/words';
import { type Row, writeCsv } from '../formats/write/csv';
import { directionsText, launchRow, SCHEDULE_FIELDS, scheduleRows } from '../formats/write/deployment';
import type { Angle } from '../planning/deployment/deployment';
import { type Sweep, SWEEPS } from '../planning/deployment/phasing';
import { STRATEGIES } from '../planning/deployment/planes';
import { type OutputFlags, printJson, printLines, rowLines, warn } from './io';
import { withProgress } from './progress';
import { loadScenario } from './load-scenario';
import { type ScenarioFlags, toNumber } from './scenario-flags';

type Flags = ScenarioFlags & OutputFlags;

export const mapOption = (): Option =>
  new Option('--map', 'print deployment time over injection altitude and budget, in place of the schedules');

export const phasingOptions = (): Option[] => [
  new Option('--angle <which>', 'the angle to gain').choices(['raan', 'argument']),
  new Option('--gain <deg>', 'how much of it').argParser(toNumber),
  new Option('--delta-v <m/s>', 'the ΔV to spend').argParser(toNumber),
  new Option('--within <days>', 'the time for sweeps').argParser(toNumber),
  new Option('--sweep <input>', 'print what is gained as this varies').choices(SWEEPS),
];

function printRows(answer: { warnings: string[] }, rows: Row[], flags: OutputFlags): void {
  if (flags.json) return printJson(answer);
  warn(answer.warnings);
  if (flags.csv) process.stdout.write(writeCsv(rows));
  else
    printLines(
      rowLines(rows, Object.fromEntries([...new Set(rows.flatMap(Object.keys))].map((name) => [name, name]))),
    );
}

export async function deploy(
  file: string,
  flags: Flags & { readonly check?: boolean; readonly map?: boolean },
): Promise<void> {
  const request = await loadScenario(file, flags, { needsTarget: false });
  if (flags.map) {
    const chart = answerLaunchMap(request);
    return printRows(chart, chart.map, flags);
  }
  const answer = withProgress(answerDeploy(request, flags));
  if (flags.json) return printJson(deployJson(answer));
  const { deployment, study, strategies, warnings } = answer;
  const { schedules, upkeep, launches } = study;
  if (flags.csv) {
    process.stdout.write(writeCsv(scheduleRows(schedules, deployment.problem.start), SCHEDULE_FIELDS));
    return warn(warnings);
  }
  const { flownDays } = request.scenario.deploy ?? {};
  const headings = {
    offsetDeg: 'Offset°',
    days: 'Days',
    deltaVMps: 'ΔV m/s',
    lowestAltitudeKm: 'Lowest km',
    ...(flownDays && { really: 'Really took, days' }),
    ...(flags.check && { flownOffsetDeg: 'Flown offset°' }),
  };
  printLines([
    ...STRATEGIES.flatMap((strategy) => [
      strategy[0].toUpperCase() + strategy.slice(1),
      ...rowLines(
        strategies[strategy].planes.map(({ burns, ...row }, k) => ({ ...row, really: flownDays?.[k] })),
        headings,
      ),
      '',
    ]),
    `Holding the final orbit for the whole mission takes ${speedText(upkeep)} more.`,
    `Planes. ${directionsText(study.planes)}`,
    `Slots. ${directionsText(study.slots)}`,
    '',
    ...rowLines(launches.map(launchRow), {
      name: 'Launch',
      days: 'Days',
      deltaVMps: 'Fleet ΔV m/s',
      cost: 'Cost',
      note: 'Note',
    }),
    ...(warnings.length > 0 ? ['', ...warnings] : []),
  ]);
}

type PhasingFlags = Flags & {
  readonly angle?: Angle;
  readonly gain?: number;
  readonly deltaV?: number;
  readonly within?: number;
  readonly sweep?: Sweep;
};

export async function phasing(file: string, flags: PhasingFlags): Promise<void> {
  const request = await loadScenario(file, flags, { needsTarget: false });
  const { angle, gain, deltaV, within, sweep } = flags;
  const answer = answerPhasing(request, { angle, gainDeg: gain, deltaVMps: deltaV, days: within, sweep });
  printRows(answer, answer.sweep ?? answer.phasing, flags);
}
