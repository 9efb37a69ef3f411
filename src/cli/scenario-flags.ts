import { InvalidArgumentError, Option } from 'commander';
import { MODEL_NAMES } from '../scenario/schema/scenario';
import { WEATHER_NAMES } from '../scenario/weather';

type Part = 'scenario' | 'search' | 'filters' | 'spacecraft' | 'reconfigure';

/** Each flag sets one key of the scenario. A value in angle brackets that is a unit is a number. */
const FLAGS: readonly (readonly [flag: string, part: Part, key: string, help: string])[] = [
  ['--model <name>', 'scenario', 'model', MODEL_NAMES.join(', ')],
  ['--start <time>', 'scenario', 'start', 'when thrust may begin, in UTC, or now'],
  ['--originator <name>', 'scenario', 'originator', 'who exported orbit messages are from'],
  ['--days <days>', 'search', 'days', 'how far ahead to search'],
  ['--swath <km>', 'search', 'swathKm', 'the whole width that the instrument sees'],
  ['--off-nadir <deg>', 'search', 'maxOffNadirDeg', 'how far sideways it can look, in place of a swath'],
  [
    '--max-delta-v <m/s>',
    'search',
    'maxDeltaVMps',
    'the most ΔV for the altitude changes; 0 for natural passes',
  ],
  ['--step <m/s>', 'search', 'deltaVStepMps', 'also list the solutions at every multiple of this ΔV'],
  ['--final-radius <km>', 'search', 'finalMeanRadiusKm', 'end at this mean radius'],
  ['--stay', 'search', 'stayOnNewOrbit', 'stay on the new orbit, with no last burn'],
  ['--return-after', 'search', 'returnAfter', 'burn back to the starting orbit after the flyover'],
  ['--drag <mode>', 'search', 'drag', 'free or compensated'],
  ['--min-altitude <km>', 'search', 'minAltitudeKm', 'leave out plans that dip lower'],
  ['--max-altitude <km>', 'search', 'maxAltitudeKm', 'leave out plans that climb higher'],
  ['--quiet <s>', 'search', 'quietS', 'no firing within this time of the flyover'],
  ['--confidence <0-1>', 'search', 'confidence', 'the chance that a recommended plan should reach'],
  [
    '--update-hours <hours>',
    'search',
    'updateHours',
    'how often the orbit will be measured, and the plan corrected',
  ],
  ['--lead <s>', 'search', 'leadS', "how long after its orbit's epoch a correction can take effect"],
  ['--pass <direction>', 'filters', 'pass', 'ascending or descending'],
  ['--min-sun <deg>', 'filters', 'minSunElevationDeg', 'the lowest Sun elevation at the target'],
  ['--max-sun <deg>', 'filters', 'maxSunElevationDeg', 'the highest Sun elevation at the target'],
  ['--local-from <hours>', 'filters', 'localTimeFromHours', 'the earliest local solar time'],
  ['--local-to <hours>', 'filters', 'localTimeToHours', 'the latest local solar time'],
  ['--min-in-view <s>', 'filters', 'minTimeInViewS', 'the shortest time in view'],
  ['--earliest <time>', 'filters', 'earliest', 'the earliest arrival'],
  ['--latest <time>', 'filters', 'latest', 'the latest arrival'],
  ['--max-propellant <kg>', 'filters', 'maxPropellantKg', 'the most propellant'],
  [
    '--min-passes-after <count>',
    'filters',
    'minPassesWeekAfter',
    'the fewest natural passes in the week after',
  ],
  [
    '--clear-of-edge',
    'filters',
    'clearOfEdge',
    "keep the miss inside the swath's edge by its error estimate",
  ],
  ['--min-covered <percent>', 'filters', 'minCoveredPercent', 'the least share of a shape seen in one pass'],
  ['--budget <m/s>', 'reconfigure', 'budgetMps', 'the ΔV that each satellite of a fleet starts with'],
  ['--mass <kg>', 'spacecraft', 'massKg', "every satellite's mass"],
  ['--thrust <N>', 'spacecraft', 'thrustN', 'its thrust'],
  ['--isp <s>', 'spacecraft', 'specificImpulseS', 'its specific impulse'],
  ['--drag-area <m²>', 'spacecraft', 'dragAreaM2', 'its cross-section'],
  ['--drag-coefficient <number>', 'spacecraft', 'dragCoefficient', 'its drag coefficient'],
  ['--max-burn <s>', 'spacecraft', 'maxBurnS', 'its longest firing'],
  ['--min-gap <s>', 'spacecraft', 'minGapS', 'its shortest rest between firings'],
  [
    '--duty-cycle <0-1>',
    'spacecraft',
    'dutyCycle',
    'the greatest share of a revolution that it can fire for',
  ],
  ['--sunlit-only', 'spacecraft', 'sunlitOnly', "it cannot fire in the Earth's shadow"],
  ['--thrust-error <percent>', 'spacecraft', 'thrustErrorPercent', 'one standard deviation of its thrust'],
];

const HEADINGS: Record<Part, string> = {
  scenario: 'Search:',
  search: 'Search:',
  filters: 'Filters:',
  spacecraft: 'Spacecraft:',
  reconfigure: 'Fleet:',
};

export type ScenarioFlags = Readonly<
  Record<string, unknown> & {
    target?: string[];
    targets?: string;
    satellite?: string[];
    spacecraft?: string[];
    spaceWeather?: string;
    walker?: number[];
    repeat?: number[];
    weights?: number[];
  }
>;

export function toNumber(text: string): number {
  if (text.trim() === '' || !Number.isFinite(Number(text)))
    throw new InvalidArgumentError('It must be a number.');
  return Number(text);
}

/** An option whose value is several numbers, set out as `shape` is. */
function numbers(flag: string, shape: string, help: string): Option {
  const pattern = new RegExp(`^${shape.replace(/\w+/g, '(\\d+(?:\\.\\d+)?)')}$`);
  return new Option(`${flag} <${shape}>`, help).helpGroup(HEADINGS.reconfigure).argParser((text) => {
    const parts = pattern.exec(text.replaceAll(' ', ''));
    if (!parts) throw new InvalidArgumentError(`It must be numbers in the form ${shape}.`);
    return parts.slice(1).map(Number);
  });
}

export function scenarioOptions(): Option[] {
  const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  return [
    new Option('--target <place>', 'a town, or "latitude, longitude"; may be repeated').argParser(repeated),
    new Option('--targets <file>', 'a file of targets'),
    new Option(
      '--satellite <name>',
      'only the satellites with this name, number or OBJECT_ID; may be repeated',
    ).argParser(repeated),
    numbers(
      '--walker',
      'inclination:satellites/planes/phasing@radiusKm',
      "replace the satellites with a Walker fleet, at the first one's epoch",
    ),
    numbers('--repeat', 'revolutions/days', 'reconfigure into this repeat orbit'),
    numbers('--weights', 'deltaV,time,distance,propellant', 'what matters in choosing among plans'),
    new Option(
      '--space-weather <level or file>',
      `${WEATHER_NAMES.join(', ')} (for the date), or CelesTrak's space-weather CSV`,
    ).helpGroup(HEADINGS.search),
    new Option(
      '--spacecraft <[satellite=]preset or file>',
      'electrospray, "cold gas", ion, hall, hydrazine, ideal, or a JSON file; may be repeated',
    )
      .helpGroup(HEADINGS.spacecraft)
      .argParser(repeated),
    ...FLAGS.map(([flag, part, , help]) => {
      const option = new Option(flag, help).helpGroup(HEADINGS[part]);
      return /<(?!name|time|mode|direction)/.test(flag) ? option.argParser(toNumber) : option;
    }),
  ];
}

export function changesTo(part: Part, flags: ScenarioFlags): Record<string, unknown> {
  const given = FLAGS.filter((entry) => entry[1] === part).map(([flag, , key]) => [
    key,
    flags[new Option(flag).attributeName()],
  ]);
  return Object.fromEntries(given.filter(([, value]) => value !== undefined));
}
