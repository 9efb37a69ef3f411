import { expectedActivity } from '../../src/astro/space-weather';
import { sum } from '../../src/common/maths';
import { ORBIT_NOISES } from '../../src/planning/verification/rehearse';
import { hasReferenceData, NO_REFERENCE_DATA } from '../support/reference-data';
import { markdownTable, spread } from '../support/statistics';
import { climbEstimates } from './climbs';
import { dailyDensityErrors, expectedFluxErrors, gridDensityErrors, observedWeather } from './density';
import { fittedDragErrors } from './drag-fit';
import { rehearsals } from './flights';
import { historyErrors } from './histories';
import { planErrors } from './plans';
import { gapFromRun, gapFromStk } from './propagators';
import { REACH_CASES, reachAgreement } from './reach';
import { calibration, limitedPlanErrors } from './real-plans';
import { sentinelErrors } from './sentinel';
import { flownLikeThesis } from './thesis-j2';

const print = (title, header, rows) => console.log(`\n${title}\n\n${markdownTable(header, rows)}`);

function missRow(label, measure) {
  const [classic, precise] = ['classic', 'precise'].map(measure);
  const figures = (errors) => {
    const { median, p95, worst } = spread(errors.map(({ error }) => error));
    return [median, p95, worst].map((km) => km.toFixed(km < 10 ? 2 : 1)).join(' / ');
  };
  const covered = (errors) =>
    `${((100 * errors.filter((error) => error.covered).length) / errors.length).toFixed(0)}%`;
  return [
    label,
    precise.length,
    figures(classic),
    figures(precise),
    `${covered(classic)}, ${covered(precise)}`,
  ];
}

const plans = (label, options) => missRow(label, (model) => planErrors({ model, ...options }));

const percent = (share) => `${(100 * share).toFixed(0)}%`;
const threeFigures = (values, digits = 2) => {
  const { median, p95, worst } = spread(values);
  return [median, p95, worst].map((value) => value.toFixed(value < 10 ? digits : 1)).join(' / ');
};

function models() {
  print(
    'Error in the miss distance, km: median / 95% / worst',
    ['Against', 'Cases', 'Classic', 'Precise', 'Within the estimate'],
    [
      plans('Integrator, no drag, 400–800 km', { count: 200 }),
      plans('Integrator, free drag, 450–800 km', { count: 200, drag: true }),
      plans('Integrator, no drag, 600–1,800 km, eccentricity 0.01–0.018', {
        count: 60,
        altitudes: [600, 1800],
        eccentricities: [0.01, 0.018],
      }),
      plans('Integrator, no drag, from circular elements', { count: 60, kind: 'circular' }),
      plans('Integrator, no drag, from a TLE or OMM', { count: 60, kind: 'omm' }),
      ...(hasReferenceData ? [1, 7, 14] : []).map((days) =>
        missRow(`Real TLEs, ${days} d later`, (model) => historyErrors(model, days)),
      ),
    ],
  );
}

function limits() {
  const limited = limitedPlanErrors(200);
  print(
    'Real thrusters, flown firing by firing',
    ['Plans', 'Firings', 'Limits broken', 'Error in the miss, km: median / 95% / worst'],
    [
      [
        limited.length,
        sum(limited.map(({ firings }) => firings)),
        limited.flatMap(({ broken }) => broken).length,
        threeFigures(limited.map(({ error }) => error)),
      ],
    ],
  );
}

function chances() {
  print(
    'Stated against flown chance, in each fifth of the range',
    ['Thrust error', '0–20%', '20–40%', '40–60%', '60–80%', '80–100%'],
    [2, 5, 15].map((error) => [
      `${error}%`,
      ...calibration(error, 40, 25).map(({ stated, flown }) => `${percent(stated)}, ${percent(flown)}`),
    ]),
  );
}

function flights() {
  print(
    '200 flights with updates every 12 hours',
    ['Noise', 'In the swath', 'Uncorrected', 'Extra ΔV: median / 95%', 'Within the reserve', 'Limits broken'],
    [
      ['100 m', ORBIT_NOISES.gnss],
      ["Like a TLE's", ORBIT_NOISES.tle],
    ].map(([name, noise]) => {
      const flown = rehearsals(200, noise);
      const share = (test) => `${((100 * flown.filter(test).length) / flown.length).toFixed(1)}%`;
      const { median, p95 } = spread(flown.map(({ extra }) => extra));
      return [
        name,
        share(({ inside }) => inside),
        share(({ insideUncorrected }) => insideUncorrected),
        `${(100 * median).toFixed(1)}% / ${percent(p95)}`,
        share(({ withinReserve }) => withinReserve),
        flown.flatMap(({ broken }) => broken).length,
      ];
    }),
  );
}

function reach() {
  print(
    'The reach map against the flyover search, 600 cells each',
    ['Case', 'Agree', 'Near the highest latitude'],
    Object.entries(REACH_CASES).map(([name, change]) => {
      const cells = reachAgreement(change, 600);
      return [
        name,
        ...[cells, cells.filter(({ high }) => high)].map(
          (some) => `${((100 * some.filter(({ agrees }) => agrees).length) / some.length).toFixed(1)}%`,
        ),
      ];
    }),
  );
}

function drag() {
  const fits = fittedDragErrors();
  print(
    'Drag fitted to a history, a week on',
    ['Drag from', 'Cases', 'Error along the track, km: median / 95% / worst'],
    [
      ['The last set', 'sgp4'],
      ['The history', 'fitted'],
    ].map(([name, key]) => [
      name,
      fits.length,
      threeFigures(
        fits.map((each) => each[key]),
        1,
      ),
    ]),
  );
}

function climbs() {
  print(
    'Thrust from real climbs',
    ['Satellite', 'Slope, µm/s²', 'Estimate less slope', 'Outages found'],
    climbEstimates().map(({ file, slope, error, outages }) => [
      file.replace(/.*?-|\.tle/, '').replace('.tle', ''),
      (1e6 * slope).toFixed(1),
      percent(error),
      outages,
    ]),
  );
}

function low() {
  const weathers = {
    'Fixed table': undefined,
    'Estimate for the date': expectedActivity(Date.UTC(2026, 6) / 1000),
    'Daily, with hindsight': observedWeather('2026-04', '2026-09'),
  };
  print(
    'Real TLEs at 435–520 km',
    ['Later by', 'Air', 'Cases', 'Error in the miss, km: median / 95% / worst', 'Within the estimate'],
    [7, 14].flatMap((days) =>
      Object.entries(weathers).map(([name, weather]) => {
        const errors = historyErrors('precise', days, 'low', weather);
        return [
          `${days} d`,
          name,
          errors.length,
          threeFigures(errors.map(({ error }) => error)),
          `${((100 * errors.filter(({ covered }) => covered).length) / errors.length).toFixed(1)}%`,
        ];
      }),
    ),
  );
}

function air() {
  print(
    'The air',
    ['Against', 'Cases', 'Error, %: median / 95% / worst'],
    Object.entries({
      'NRLMSISE-00, daily': dailyDensityErrors(),
      'NRLMSISE-00, steady activity': gridDensityErrors(),
      'Observed 81-day F10.7': expectedFluxErrors(),
    }).map(([name, errors]) => [
      name,
      errors.length,
      threeFigures(
        errors.map((error) => 100 * Math.abs(error)),
        1,
      ),
    ]),
  );
}

function thesis() {
  print(
    'The integrator against the thesis, J₂ alone',
    ['Thesis, days', 'Ours, days', 'Thesis, km', 'Our minimum, km', 'Ours at its time, km'],
    flownLikeThesis().map(({ published, days, km, kmAtTheirTime }) => [
      published.days,
      days.toFixed(3),
      published.km,
      km.toFixed(2),
      kmAtTheirTime?.toFixed(2) ?? 'not given',
    ]),
  );
}

function integrator() {
  const both = (run, change) =>
    ['gmat', 'orekit'].map((tool) => gapFromRun(run, tool, change).toFixed(2)).join(', ');
  print(
    'The integrator against other propagators, after one day',
    ['Run', 'Against', 'Gap, m'],
    [
      ['Two-body', 'GMAT, Orekit', both('two-body')],
      ['20 mN thrust', 'GMAT, Orekit', both('thrust')],
      ['Drag at 500 km', 'GMAT, Orekit', both('drag')],
      ['The same with our drag off', 'GMAT, Orekit', both('drag', { effectiveArea: 0 })],
      ['EGM96 20×20', 'STK', gapFromStk().toFixed(2)],
    ],
  );
  print(
    "The integrator against Sentinel-3A's measured orbit",
    ['After', 'Position, km', 'Miss distance, km'],
    sentinelErrors([1, 8]).map(({ day, position, miss }) => [
      `${day} d`,
      position.toFixed(2),
      miss.toFixed(2),
    ]),
  );
}

const NEED_DATA = { drag, climbs, low, air, integrator };
const SECTIONS = { models, limits, chances, flights, reach, thesis, ...NEED_DATA };

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in SECTIONS));
if (unknown) throw new Error(`No section "${unknown}". Choose from ${Object.keys(SECTIONS).join(', ')}.`);
for (const name of asked.length > 0 ? asked : Object.keys(SECTIONS)) {
  if (name in NEED_DATA && !hasReferenceData) console.log(`\n"${name}" ${NO_REFERENCE_DATA}.`);
  else SECTIONS[name]();
}
