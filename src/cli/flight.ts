import { InvalidArgumentError, Option } from 'commander';
import { answerCommit } from '../api/commands/commit';
import { broughtOrbits } from '../api/commands/newer-orbit';
import type { PlanOptions } from '../api/commands/plan';
import { answerRehearse, rehearsalJson, type RehearseOptions } from '../api/commands/rehearse';
import { answerUpdate, updateJson, type UpdateOptions } from '../api/commands/update';
import { InputError } from '../common/input-error';
import { chanceText, dateText, distanceText, durationText, speedText } from '../common/words';
import { writeCsv, writeFiringsCsv } from '../formats/write/csv';
import { mishapsText, rehearsalText, type UpdateRow } from '../formats/write/flight';
import { deltaVOfFirings, type Firing, firingsBetween } from '../manoeuvre/firing-train';
import { flownFirings, isGoingHome, latestOrbit } from '../planning/flight/flight';
import type { Standing } from '../planning/flight/update';
import { writeScenario } from '../scenario/parse';
import { NOISE_NAMES } from '../scenario/schema/flight';
import { about, type OutputFlags, printJson, printLines, readFile, rowLines, tableLines, warn } from './io';
import { replaceFile } from './replace-file';
import { withProgress } from './progress';
import { loadScenario } from './load-scenario';
import { type ScenarioFlags, scenarioOptions, toNumber } from './scenario-flags';

const MOST_LISTED = 10;

/** What may be changed once a plan is committed. */
const UNSEALED = ['--swath', '--off-nadir', '--max-delta-v', '--confidence', '--lead'];

const planOption = (): Option =>
  new Option(
    '--plan <which>',
    'recommended (default), soonest, cheapest, closest, or a label such as 3:closest',
  );

export const commitOptions = (): Option[] => [
  planOption(),
  new Option('--refine', 'correct the burn times numerically first'),
  new Option('--json', 'print JSON, with the plan beside the flight'),
];

function toSpans(text: string, earlier: UpdateOptions['missed'] = []): UpdateOptions['missed'] {
  const [start, end, ...others] = text.split('/');
  if (!end || others.length > 0)
    throw new InvalidArgumentError('It must be two UTC times, such as 2027-01-02T06:00/2027-01-02T18:00.');
  return [...earlier, { start, end }];
}

export const updateOptions = (): Option[] => [
  new Option('--orbit <file>', "the satellite's newer orbit, in any format"),
  new Option('--missed <start/end>', 'nothing was fired between these UTC times; may be repeated').argParser(
    toSpans,
  ),
  new Option('--at <time>', "change no firing before this, in UTC, or now (default: the orbit's epoch)"),
  new Option('--take <choice>', 'if the pass is lost: the number of a next pass, or home').argParser(
    (text) => (/^\d+$/.test(text) ? +text : text),
  ),
  new Option('--undo', 'take back the last update'),
  new Option('--save', 'rewrite the flight file'),
  ...scenarioOptions().filter(({ long = '' }) => UNSEALED.includes(long)),
];

export const rehearseOptions = (): Option[] => [
  planOption(),
  new Option('--thrust-percent <%>', 'what the thruster really gives (default: 93)').argParser(toNumber),
  new Option('--drag-percent <%>', 'the real drag, against that expected (default: 100)').argParser(toNumber),
  new Option(
    '--outage-hours <hours>',
    'thrust is lost for this long, half way through the first burn',
  ).argParser(toNumber),
  new Option('--noise <kind>', 'how well each orbit is measured (default: gnss)').choices(NOISE_NAMES),
  new Option('--seed <number>', 'for that noise').argParser(toNumber),
];

/** With no plan, nothing is written and the exit status is 1: no file may pass for a flight. */
export async function commit(file: string, flags: ScenarioFlags & PlanOptions & OutputFlags): Promise<void> {
  const answer = withProgress(answerCommit(await loadScenario(file, flags), flags));
  if (typeof answer === 'string') {
    process.exitCode = 1;
    return warn([answer]);
  }
  if (flags.json) return printJson(answer);
  warn(answer.warnings);
  process.stdout.write(writeScenario(answer.flight));
}

function firingLines(firings: readonly Firing[]): string[] {
  if (firings.length === 0) return ['Nothing is left to fire.'];
  const rows = firings
    .slice(0, MOST_LISTED)
    .map((firing) => [
      dateText(firing.start),
      firing.acceleration > 0 ? 'raise' : 'lower',
      durationText(firing.end - firing.start),
      speedText(deltaVOfFirings([firing])),
    ]);
  const more = firings.length > MOST_LISTED ? ` --csv lists all ${firings.length} firings.` : '';
  return [
    ...tableLines(['Firing, UTC', 'To', 'For', 'ΔV'], rows),
    `Left to fire: ${speedText(deltaVOfFirings(firings))} at the rated thrust.${more}`,
  ];
}

function choiceLines({ alternatives, wayHome }: Standing): string[] {
  const rows = alternatives.map((plan, k) => [
    String(k + 1),
    dateText(plan.time),
    speedText(deltaVOfFirings(plan.burns)),
    distanceText(plan.miss),
    chanceText(plan.successProbability),
  ]);
  return [
    ...(rows.length > 0
      ? tableLines(['--take', 'Next pass, UTC', 'ΔV', 'Miss', 'Chance'], rows)
      : ['No later pass is within the limits.']),
    `--take home only goes back to the intended orbit, for ${speedText(deltaVOfFirings(wayHome))}.`,
  ];
}

export async function update(
  file: string,
  flags: ScenarioFlags & OutputFlags & UpdateOptions & { readonly orbit?: string; readonly save?: boolean },
): Promise<void> {
  const { orbit, save } = flags;
  if (file === '-' && (save || orbit === '-'))
    throw new InputError(
      `With ${save ? '--save' : '--orbit -'}, the flight must be a file, not standard input.`,
    );
  const request = await loadScenario(file, flags);
  const brought = orbit === undefined ? undefined : await readFile(orbit, broughtOrbits);
  const answer = answerUpdate(
    request,
    flags,
    brought && { ...brought, remarks: about(orbit ?? '', brought.remarks) },
  );
  if (save) await replaceFile(file, writeScenario(answer.scenario));
  const json = updateJson(answer);
  if (flags.json) return printJson(json);
  const { standing } = answer;
  const { flight, plan } = standing;
  const undecided = !plan && !isGoingHome(flight);
  const left = undecided ? [] : firingsBetween(flownFirings(flight), latestOrbit(flight).epoch, Infinity);
  const unsaved = !save && answer.scenario !== request.scenario ? ['Nothing is saved without --save.'] : [];
  if (flags.csv) {
    warn([json.summary, ...json.warnings, ...unsaved]);
    return void process.stdout.write(writeFiringsCsv(left));
  }
  const pass =
    plan && standing.status !== 'done'
      ? [
          `Flyover at ${dateText(plan.time)} UTC, missing by ${distanceText(plan.miss)} ± ${distanceText(plan.missError)}: a chance of ${chanceText(plan.successProbability)} with no further correction.`,
        ]
      : [];
  printLines([
    json.summary,
    ...pass,
    '',
    ...(undecided ? choiceLines(standing) : firingLines(left)),
    ...json.warnings,
    ...unsaved,
  ]);
}

const UPDATE_HEADINGS: Record<keyof UpdateRow, string> = {
  time: 'Update, UTC',
  status: 'Status',
  thrustScale: 'Thrust',
  uncorrectedMissKm: 'Left alone, km',
  missKm: 'Miss, km',
  missErrorKm: '± km',
  addedDeltaVMps: 'Added, m/s',
};

export async function rehearse(
  file: string,
  flags: ScenarioFlags & OutputFlags & RehearseOptions,
): Promise<void> {
  const answer = withProgress(answerRehearse(await loadScenario(file, flags), flags));
  const json = rehearsalJson(answer);
  if (flags.json) return printJson(json);
  if (flags.csv) {
    warn(json.warnings);
    return void process.stdout.write(writeCsv(json.updates, Object.keys(UPDATE_HEADINGS)));
  }
  const rows = json.updates.map((row) => ({ ...row, time: row.time.slice(0, 16).replace('T', ' ') }));
  printLines([
    ...rehearsalText(answer),
    '',
    ...rowLines(rows, UPDATE_HEADINGS),
    '',
    `It takes ${speedText(json.corrected.deltaVMps)}, against ${speedText(json.plannedDeltaVMps)} planned.`,
    mishapsText(answer.errors),
    ...json.warnings,
  ]);
}
