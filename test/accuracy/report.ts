import { hasReferenceData, NO_REFERENCE_DATA } from '../support/reference-data';
import { markdownTable, spread } from '../support/statistics';
import { historyErrors } from './histories';
import { planErrors } from './plans';
import { gapFromRun, gapFromStk } from './propagators';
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

if (hasReferenceData) {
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
} else console.log(`\nThe rest ${NO_REFERENCE_DATA}.`);
