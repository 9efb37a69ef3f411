import { InputError } from '../common/input-error';
import { subtask, type Task } from '../common/task';
import {
  isSource,
  readOrbits as readOrbitFile,
  readTargets as readTargetFile,
  readWeather,
  type Source,
} from '../formats/read/recognise';
import type { ReadProblem } from '../formats/read/reading';
import { asideLines } from '../formats/write/asides';
import { type OrbitsJson, orbitsJson } from '../formats/write/orbit-listing';
import { PLAN_FORMATS, type PlanFormat } from '../formats/write/plan-formats';
import { type FlyoverJson, flyoverJson } from '../formats/write/plan-json';
import { reachJson, type ReachJson } from '../formats/write/reach';
import { type TargetsJson, targetsJson } from '../formats/write/target-listing';
import { presetNamed } from '../scenario/choose-spacecraft';
import { parseScenario } from '../scenario/parse';
import type { WeatherDay, ScenarioWeather } from '../scenario/schema/space-weather';
import type { ScenarioSpacecraft } from '../scenario/schema/spacecraft';
import { namedWeather, WEATHER_NAMES, type WeatherName } from '../scenario/weather';
import type { ScenarioOrbit } from '../scenario/schema/satellite';
import { answerCommit, type CommitJson } from './commands/commit';
import {
  answerDeploy,
  answerLaunchMap,
  type DeployJson,
  deployJson,
  type DeployOptions,
  type LaunchMapJson,
} from './commands/deploy';
import {
  answerCoverage,
  answerMission,
  answerReconfigure,
  answerRepeat,
  type FleetOptions,
  type MissionJson,
  missionJson,
  type ReconfigureJson,
  reconfigureJson,
  type RegionsJson,
  type RepeatJson,
} from './commands/fleet';
import { answerFlyover, type FlyoverOptions } from './commands/flyover';
import { broughtOrbits } from './commands/newer-orbit';
import { answerPhasing, type PhasingJson, type PhasingOptions } from './commands/phasing';
import {
  answerCheck,
  type CheckedPlanJson,
  checkedPlanJson,
  type CheckOptions,
  choosePlan,
  exportedText,
  type PlanOptions,
} from './commands/plan';
import { answerReach, type ReachOptions } from './commands/reach';
import { answerRehearse, rehearsalJson, type RehearsalJson, type RehearseOptions } from './commands/rehearse';
import { answerTour, type TourJson, tourJson, type TourOptions } from './commands/tour';
import { type SpanOptions, toSpan } from './convert/to-span';
import { answerUpdate, updateJson, type UpdateJson, type UpdateOptions } from './commands/update';
import { type Input, requestOf, requireOneOf } from './request';
import { run, type RunOptions } from './run';

// The library. Every export is a promise to later releases, so there is one for each command and little else.

export { InputError } from '../common/input-error';
export type {
  CheckJson as Check,
  FlyoverJson as FlyoverResult,
  PlanJson as Plan,
} from '../formats/write/plan-json';
export type { ScenarioSatellite as Satellite } from '../scenario/schema/satellite';
export type { ScenarioTarget as Target } from '../scenario/schema/target';
export type { ScenarioInput as Scenario } from './request';
export type { RunOptions } from './run';

const now = (): number => Date.now() / 1000;

/** As `--json` prints it: with no undefined, and null for a number that is not one. */
function printed<T>(value: T): T {
  return JSON.parse(JSON.stringify(value));
}

/** Every manoeuvre of every satellite that ends over a target. */
export async function flyover(input: Input, options: FlyoverOptions & RunOptions = {}): Promise<FlyoverJson> {
  const { result, problem, asides } = await run(answerFlyover(requestOf(input, now()), options), options);
  return flyoverJson(result, problem, asides);
}

/** One plan, flown numerically. */
export async function check(input: Input, options: CheckOptions & RunOptions = {}): Promise<CheckedPlanJson> {
  return printed(checkedPlanJson(await run(answerCheck(requestOf(input, now()), options), options)));
}

interface ExportOptions extends SpanOptions {
  readonly as: PlanFormat;
  /** Stands in for the scenario's. */
  readonly originator?: string;
  /** Told each line that the command would put on standard error. */
  readonly onWarning?: (warning: string) => void;
}

/** One plan as the text of a file. It rejects with an InputError if there is none, or if it cannot be refined as asked. */
export async function exportPlan(
  input: Input,
  options: PlanOptions & RunOptions & ExportOptions,
): Promise<string> {
  requireOneOf('as', options?.as ?? '', Object.keys(PLAN_FORMATS));
  const span = toSpan(options, options.as);
  const request = requestOf(input, now());
  const { originator } = options;
  const scenario =
    originator === undefined ? request.scenario : parseScenario({ ...request.scenario, originator });
  const chosen = await run(choosePlan({ ...request, scenario }, options), options);
  for (const line of asideLines(chosen.asides)) options.onWarning?.(line);
  const text = exportedText(chosen, options.as, now(), span);
  if (text === undefined) throw new InputError(`Nothing to export. ${chosen.reason}`);
  return text;
}

/** Turns a plan, by default the recommended one, into a flight. It rejects with an InputError if there is none. */
export async function commit(input: Input, options: PlanOptions & RunOptions = {}): Promise<CommitJson> {
  const answer = await run(answerCommit(requestOf(input, now()), options), options);
  if (typeof answer === 'string') throw new InputError(answer);
  return printed(answer);
}

/** Brings a flight a newer orbit, as a file's text or bytes or as a scenario has one, and corrects it. The input is not changed. */
export async function update(
  flight: Input,
  options: UpdateOptions & { readonly orbit?: Source | ScenarioOrbit } = {},
): Promise<UpdateJson> {
  if (!options || isSource(options) || 'kind' in options)
    throw new InputError('Give the orbit as an option: update(flight, { orbit }).');
  const brought = options.orbit === undefined ? undefined : broughtOrbits(options.orbit);
  return printed(updateJson(answerUpdate(requestOf(flight, now()), options, brought)));
}

/** Flies a flight, or a scenario's plan, numerically with errors: once corrected at every update, and once as written. */
export async function rehearse(
  input: Input,
  options: RehearseOptions & RunOptions = {},
): Promise<RehearsalJson> {
  return printed(rehearsalJson(await run(answerRehearse(requestOf(input, now()), options), options)));
}

/** Everywhere that can be reached, how soon and for how little. It needs no targets. */
export async function reach(input: Input, options: ReachOptions & RunOptions = {}): Promise<ReachJson> {
  return reachJson(await run(answerReach(requestOf(input, now(), { needsTarget: false }), options), options));
}

/** Routes over every target in turn, from the soonest to the cheapest. */
export async function tour(input: Input, options: TourOptions & RunOptions = {}): Promise<TourJson> {
  return printed(tourJson(await run(answerTour(requestOf(input, now()), options), options)));
}

/** Fills each plane's two slots over the first target. */
export async function reconfigure(
  input: Input,
  options: FleetOptions & RunOptions = {},
): Promise<ReconfigureJson> {
  return printed(reconfigureJson(await run(answerReconfigure(requestOf(input, now()), options), options)));
}

/** Flies a fleet's events in turn, and gives the coverage gained. */
export async function mission(input: Input, options: FleetOptions & RunOptions = {}): Promise<MissionJson> {
  function* whole(): Task<MissionJson> {
    const answer = yield* subtask(answerMission(requestOf(input, now()), options), (share) => share / 2);
    return yield* subtask(missionJson(answer), (share) => (1 + share) / 2);
  }
  return printed(await run(whole(), options));
}

/** Time in view and revisits, for the fleet left alone. */
export async function coverage(input: Input, options?: RunOptions): Promise<RegionsJson> {
  return printed(await run(answerCoverage(requestOf(input, now())), options));
}

/** The repeat orbits nearest the fleet's. */
export async function repeat(input: Input): Promise<RepeatJson> {
  return printed(answerRepeat(requestOf(input, now(), { needsTarget: false })));
}

/** Spreads one launch into planes, and compares launch strategies; or with `map`, the time over altitude and budget. */
export function deploy(input: Input, options: { readonly map: true }): Promise<LaunchMapJson>;
export function deploy(input: Input, options?: DeployOptions & RunOptions): Promise<DeployJson>;
export async function deploy(
  input: Input,
  options: DeployOptions & RunOptions & { readonly map?: true } = {},
): Promise<DeployJson | LaunchMapJson> {
  const request = requestOf(input, now(), { needsTarget: false });
  return printed(
    options.map ? answerLaunchMap(request) : deployJson(await run(answerDeploy(request, options), options)),
  );
}

/** The time to gain an angle on a satellite left alone. */
export async function phasing(input: Input, options: PhasingOptions = {}): Promise<PhasingJson> {
  return printed(answerPhasing(requestOf(input, now(), { needsTarget: false }), options));
}

/** The orbits in a file's text or bytes, and its bad records by line. They can go into a scenario as they are. */
export function readOrbits(source: Source): OrbitsJson {
  return orbitsJson(readOrbitFile(source));
}

/** The targets in a file's text or bytes, and its bad records by line. */
export function readTargets(source: Source): TargetsJson {
  return targetsJson(readTargetFile(source));
}

/** The days in CelesTrak's space-weather file, for a scenario's `spaceWeather`, and its bad records by line. */
export function readSpaceWeather(source: Source): {
  spaceWeather: { days: WeatherDay[] };
  problems: ReadProblem[];
  notes: string[];
} {
  const { records, problems, notes } = readWeather(source);
  return { spaceWeather: { days: records }, problems, notes };
}

/** Low, mean or high solar activity, or the estimate for a scenario's dates, for its `spaceWeather`. */
export function spaceWeather(name: WeatherName, input: Input): ScenarioWeather {
  requireOneOf('name', name ?? '', WEATHER_NAMES);
  return { ...namedWeather(name, requestOf(input, now(), { needsTarget: false }).scenario) };
}

/** A preset by any words of its name that tell it from the others, such as `hall`. */
export function spacecraft(name: string): ScenarioSpacecraft {
  return { ...presetNamed(String(name)) };
}
