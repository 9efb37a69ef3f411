import { describe, expect, it } from 'vitest';
import { solveFlyover } from '../../../src/planning/flyover/solve';
import { gather } from '../../../src/formats/read/orbits/gather';
import { satelliteOf } from '../../../src/formats/read/orbits/record';
import { readContents } from '../../../src/formats/read/recognise';
import { attempt, InputError } from '../../../src/common/input-error';
import { LIMITS } from '../../../src/common/limits';
import { packLink, unpackLink } from '../../../src/scenario/share';
import { flight, oemOf, sp3Of, starlinkOf } from '../../support/ephemerides';
import {
  geoJson,
  kml,
  oem,
  OMM,
  OMM_SYNTAXES,
  opm,
  STATE,
  tleText,
  tleWith,
  weatherCsv,
} from '../../support/files';
import { problemOf, scenarioWith } from '../../support/scenarios';
import { seeded } from '../../support/statistics';

const RUNS = Number(process.env.OVERFLY_PROPERTY_RUNS ?? 500);
const square = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 0],
];

const STATES = flight({ hours: 0.2 });

const SAMPLES = {
  tle: `${tleText('A')}\n${tleText('B', 'A0002').replace(/\d$/gm, '')}`,
  ...Object.fromEntries(
    Object.entries(OMM_SYNTAXES).map(([syntax, write]) => [`omm ${syntax}`, write([OMM, OMM])]),
  ),
  opm: opm({ MASS: 4 }),
  oem: oem([Object.values(STATE).join(' ')]),
  history: ['26060', '26061'].map((epoch) => tleWith({ name: 'A', epoch }).replace(/\d$/gm, '')).join('\n'),
  'opm with a burn': opm({
    REF_FRAME: 'MOD',
    MAN_EPOCH_IGNITION: '2026-03-01T13:00:00',
    MAN_DURATION: 60,
    MAN_DV_1: 0.001,
  }),
  segments: [
    oemOf(STATES.slice(0, 3), { REF_FRAME: 'TOD', USEABLE_START_TIME: '2026-03-01T00:00:30' }),
    oemOf(STATES.slice(9), { TIME_SYSTEM: 'GPS' }),
  ].join('\n'),
  starlink: starlinkOf(STATES.slice(0, 3)),
  sp3: sp3Of(STATES.slice(0, 3)),
  'sp3 positions': sp3Of(STATES, { velocities: false }),
  table: 'name,lat,lon\n"A, B",10°30\'N,20.5\nC,-5,200',
  weather: weatherCsv('2026-03-01,4,9,150.5,148,OBS,141', '2026-04-01,,,130,130,PRM,135'),
  wkt: 'name,wkt\nA,"POLYGON ((0 0, 1 0, 1 1, 0 0))"',
  geojson: geoJson({ type: 'Point', coordinates: [1, 2] }, { type: 'MultiPolygon', coordinates: [[square]] }),
  kml: kml(
    '<name>A</name><Point><coordinates>1,2</coordinates></Point>',
    `<LineString><coordinates>${square.join(' ')}</coordinates></LineString>`,
  ),
  scenario: JSON.stringify(scenarioWith({ search: { days: 1 } })),
};

const PIECES = [
  '',
  '0',
  '9',
  '-',
  '.',
  '1e308',
  '1e-320',
  '99999999',
  'null',
  '[]',
  '{}',
  '"',
  ',',
  '\n',
  ' ',
  '<',
  '>',
  '=',
  '__proto__',
  'constructor',
  '\ud800',
  'é',
];

function mutated(text, random) {
  const pick = (count) => Math.floor(random(0, count));
  for (let edits = 1 + pick(3); edits > 0; edits--) {
    const tokens = text.split(/([\w.]+)/);
    const [at, from] = [pick(text.length), pick(text.length)];
    const piece = pick(4) ? PIECES[pick(PIECES.length)] : text.slice(from, from + pick(60));
    text = pick(2)
      ? text.slice(0, at) + piece + text.slice(at + pick(4))
      : tokens.with(pick(tokens.length), piece).join('');
  }
  return text;
}

function expectClear({ message }) {
  expect(message).toMatch(/^.{8,900}[.?)]$/su);
  expect(message).not.toMatch(/undefined|NaN|\[object|\n/);
}

describe('a damaged file', () => {
  it.each(Object.entries(SAMPLES))('gives usable records or a clear error: %s', (_, sample) => {
    const random = seeded(sample.length);
    const outcomes = new Set();
    for (let run = 0; run < RUNS; run++) {
      const contents = attempt(() => readContents(Buffer.from(mutated(sample, random))));
      outcomes.add(contents instanceof InputError || contents.reading?.problems.length > 0);
      if (contents instanceof InputError) {
        expectClear(contents);
        continue;
      }
      const { records, problems = [] } = contents.reading ?? {};
      for (const { reason } of problems) expectClear({ message: reason });
      // Whatever is read must pass the schema, and be solved, skipped or refused.
      const parts =
        contents.kind === 'orbits'
          ? { satellites: gather(records).satellites.map((record) => satelliteOf(record)) }
          : contents.kind === 'weather'
            ? { spaceWeather: { days: records } }
            : { targets: records };
      const problem = problemOf(contents.scenario ?? { ...scenarioWith({ search: { days: 1 } }), ...parts });
      if (run % 10 !== 0 && problem.satellites[0].orbit.kind === 'state') continue;
      const result = attempt(() => solveFlyover(problem));
      if (result instanceof InputError) expectClear(result);
      else
        for (const { cheapest } of result.opportunities)
          expect(JSON.stringify(cheapest)).not.toContain('null');
    }
    expect(outcomes.size).toBe(2);
  });

  it('or link gives work or a clear error', () => {
    const link = packLink({ scenario: scenarioWith(), selection: 'soonest' });
    const random = seeded(4);
    const errors = Array.from({ length: RUNS }, () =>
      attempt(() => unpackLink(mutated(link, random))),
    ).filter((result) => result instanceof InputError);
    expect(errors.length).toBeGreaterThan(RUNS / 2);
    errors.forEach(expectClear);
  });
});

describe('limits', () => {
  it('are above real use', () => {
    expect(LIMITS.fileBytes).toBeGreaterThan(50 * 2 ** 20);
    expect(readContents(`${tleText('A')}\n`.repeat(100_000)).reading.records).toHaveLength(100_000);
    expect(readContents(`lat,lon\n${'1,2\n'.repeat(10_000)}`).reading.records).toHaveLength(10_000);
    expect(
      solveFlyover(problemOf(scenarioWith({ search: { days: 365, maxDeltaVMps: 5 } }))).opportunities.length,
    ).toBeGreaterThan(500);
  });

  it('are named when passed', () => {
    expect(() => readContents(new Uint8Array(LIMITS.fileBytes + 1))).toThrow('limit of 128 MB');
    expect(() => readContents(`lat,lon\n${'1,2\n'.repeat(LIMITS.targets + 1)}`)).toThrow(
      'limit of 50,000 targets',
    );
    expect(() => solveFlyover(problemOf(scenarioWith({ search: { deltaVStepMps: 1e-9 } })))).toThrow(
      "times the limit on one request's work",
    );
  });

  it('never expand an XML entity', () => {
    const text = kml('<name>&a;</name><Point><coordinates>1,2</coordinates></Point>').replace(
      '<kml>',
      '<!DOCTYPE kml [<!ENTITY a "expanded">]><kml>',
    );
    expect(readContents(text).reading.records[0].name).toBe('&a;');
  });

  it('refuse nesting that would exhaust the stack', () => {
    for (const text of [
      '['.repeat(200_000),
      `{"version":${'['.repeat(200_000)}`,
      kml('<a>'.repeat(20_000) + '</a>'.repeat(20_000)),
    ]) {
      expect(() => readContents(text)).toThrow(InputError);
    }
  });
});
