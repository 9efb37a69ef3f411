#!/usr/bin/env node
import { Command, CommanderError, Option } from 'commander';
import { version } from '../../package.json';
import { PLAN_FORMATS } from '../formats/write/plan-formats';
import { InputError, quote } from '../common/input-error';
import { checkOption, coverage, mission, missionOptions, reconfigure, repeat } from './constellation';
import { deploy, mapOption, phasing, phasingOptions } from './deploy';
import { commit, commitOptions, rehearse, rehearseOptions, update, updateOptions } from './flight';
import { flyover, flyoverOptions } from './flyover';
import { outputOptions, warn } from './io';
import { example, satellites, targets } from './lists';
import { check, exportPlan, planOptions, spreadOption } from './plan';
import { reach, reachOptions } from './reach';
import { scenarioOptions, toNumber } from './scenario-flags';
import { serve } from './serve';
import { spanOptions } from './span-flags';
import { tour, tourOptions } from './tour';

const BAD_INPUT = 2;

const program = new Command('overfly')
  .description(
    'Plans low-thrust manoeuvres that end over a place. With no command, serves the app. A file name of - is standard input.',
  )
  .version(version)
  .exitOverride()
  .enablePositionalOptions()
  .helpCommand(true)
  .option('--port <number>', 'serve the app on this port of 127.0.0.1', toNumber)
  .allowExcessArguments()
  .action(({ port }: { port?: number }, { args, commands }: Command) => {
    if (args.length === 0) return serve(port);
    throw new InputError(
      `There is no command ${quote(args[0])}. They are ${commands.map((each) => each.name()).join(', ')}.`,
    );
  });

function command(usage: string, description: string, ...options: Option[][]): Command {
  const added = program.command(usage).description(description).allowExcessArguments(false);
  for (const option of options.flat()) added.addOption(option);
  return added;
}

const format = new Option('--as <format>', 'what to write')
  .choices(Object.keys(PLAN_FORMATS))
  .makeOptionMandatory();

command('example [name]', 'list the built-in scenarios, or print one', outputOptions()).action(example);
command(
  'flyover <file>',
  'solve a scenario, or a file of orbits for a --target',
  outputOptions(),
  flyoverOptions(),
  scenarioOptions(),
).action(flyover);
command(
  'check <file>',
  'print one plan in full, and fly it numerically',
  outputOptions(),
  planOptions(),
  [spreadOption()],
  scenarioOptions(),
).action(check);
command(
  'export <file>',
  'write one plan as an orbit message or a track',
  [format],
  spanOptions(),
  planOptions(),
  scenarioOptions(),
).action(exportPlan);
command(
  'commit <file>',
  'turn one plan into a flight, and print it as a scenario',
  commitOptions(),
  scenarioOptions(),
).action(commit);
command(
  'update <flight>',
  'bring a newer orbit to a flight and correct it, or say where it stands',
  outputOptions(),
  updateOptions(),
).action(update);
command(
  'rehearse <file>',
  'fly a plan numerically with errors, corrected and uncorrected',
  outputOptions(),
  rehearseOptions(),
  scenarioOptions(),
).action(rehearse);
command(
  'reach <file>',
  'how much of the Earth can be reached, how soon, and for how little',
  outputOptions(),
  reachOptions(),
  scenarioOptions(),
).action(reach);
command(
  'tour <file>',
  'routes over every target in turn, from the soonest to the cheapest',
  outputOptions(),
  [checkOption()],
  tourOptions(),
  scenarioOptions(),
).action(tour);
command(
  'reconfigure <file>',
  "fill each plane's two slots over the first target",
  outputOptions(),
  [checkOption()],
  scenarioOptions(),
).action(reconfigure);
command(
  'mission <file>',
  "fly a fleet's events in turn, and give the coverage gained",
  outputOptions(),
  [checkOption()],
  missionOptions(),
  scenarioOptions(),
).action(mission);
command(
  'coverage <file>',
  'time in view and revisits, for the fleet left alone',
  outputOptions(),
  scenarioOptions(),
).action(coverage);
command(
  'repeat <file>',
  "list the repeat orbits nearest the fleet's",
  outputOptions(),
  scenarioOptions(),
).action(repeat);
command(
  'deploy <file>',
  'spread one launch into planes, and compare launch strategies',
  outputOptions(),
  [checkOption(), mapOption()],
  scenarioOptions(),
).action(deploy);
command(
  'phasing <file>',
  'the time to gain an angle on a satellite left alone',
  outputOptions(),
  phasingOptions(),
  scenarioOptions(),
).action(phasing);
command('satellites <file>', 'list the orbits in a file', outputOptions()).action(satellites);
command('targets <file>', 'list the targets in a file', outputOptions()).action(targets);

// A reader such as `head` may stop listening at any time.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) warn([error.message]);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT;
}
