import { CzmlDataSource, Cartographic, JulianDate } from 'cesium';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import Papa from 'papaparse';
import { describe, expect, it, vi } from 'vitest';
import { FIXED_ATMOSPHERE } from '../../../src/astro/atmosphere';
import { WGS84 } from '../../../src/astro/earth';
import { eme2000ToTeme, temeToEarthFixed } from '../../../src/astro/frames';
import { GroundPoint, placeToEarthFixed } from '../../../src/astro/geodesy';
import { GravityField } from '../../../src/astro/gravity';
import { formatUtc, parseUtc } from '../../../src/astro/time';
import { readOrbits, readTargets } from '../../../src/formats/read/recognise';
import { writeCsv, writeFlyoverCsv } from '../../../src/formats/write/csv';
import { writePlan } from '../../../src/formats/write/plan-files';
import { planSheet } from '../../../src/formats/write/plan-sheet';
import { NumericalPropagator } from '../../../src/numerical/propagator';
import { legOf } from '../../../src/planning/leg';
import { flyToClosest } from '../../../src/planning/verification/flown-pass';
import { toOrbit } from '../../../src/scenario/orbit';
import { scenarioWith, solve, TLE } from '../../support/scenarios';

const NAME = '=<b>Zürich</b> & "co"\nX = 1';
const scenario = scenarioWith({ orbit: { kind: 'tle', ...TLE }, target: [-17, 179.9] });
scenario.satellites[0].name = scenario.targets[0].name = NAME;
const { problem, ...result } = solve(scenario);
const plan = result.opportunities
  .map(({ closest }) => closest)
  .find(({ signedDeltaV, miss }) => Math.abs(signedDeltaV) > 2 && miss < 10);
const written = (format) => writePlan(format, [legOf(problem, plan)], parseUtc('2026-03-02T00:00:00Z'));
const target = placeToEarthFixed(WGS84, problem.targets[0]);
const pairsOf = (text) =>
  [...text.matchAll(/^(\w+) += (\S+)/gm)].map(([, keyword, value]) => [keyword, value]);

const HEADER = [
  'CREATION_DATE',
  'ORIGINATOR',
  'OBJECT_NAME',
  'OBJECT_ID',
  'CENTER_NAME',
  'REF_FRAME',
  'TIME_SYSTEM',
];
const BURN = [
  'MAN_EPOCH_IGNITION',
  'MAN_DURATION',
  'MAN_DELTA_MASS',
  'MAN_REF_FRAME',
  'MAN_DV_1',
  'MAN_DV_2',
  'MAN_DV_3',
];

/** CCSDS 502.0-B-3, §7: printable ASCII, short lines, and comments only at the head of a section. */
function expectKvn(text, keywords, sectionHeads) {
  expect(pairsOf(text).map(([keyword]) => keyword)).toEqual(keywords);
  const lines = text.split('\n').filter(Boolean);
  lines.forEach((line, k) => {
    expect(line).toMatch(/^[ -~]{1,254}$/);
    if (line.startsWith('COMMENT'))
      expect(['COMMENT', ...sectionHeads]).toContain(lines[k + 1].split(' ')[0]);
  });
}

describe('OPM', () => {
  const text = written('opm');
  const values = (keyword) =>
    pairsOf(text)
      .filter(([key]) => key === keyword)
      .map(([, value]) => value);

  it("has the standard's keywords in the standard's order", () => {
    const state = ['EPOCH', 'X', 'Y', 'Z', 'X_DOT', 'Y_DOT', 'Z_DOT', 'MASS', 'DRAG_AREA', 'DRAG_COEFF'];
    expectKvn(
      text,
      ['CCSDS_OPM_VERS', ...HEADER, ...state, ...BURN, ...BURN],
      ['CREATION_DATE', 'MASS', 'MAN_EPOCH_IGNITION'],
    );
    expect([values('REF_FRAME'), values('OBJECT_ID')]).toEqual([['EME2000'], ['2026-001A']]);
    expect(values('MAN_DELTA_MASS').every((mass) => mass < 0)).toBe(true);
    expect(1000 * (Math.abs(values('MAN_DV_1')[0]) + Math.abs(values('MAN_DV_1')[1]))).toBeCloseTo(
      Math.abs(plan.signedDeltaV),
      6,
    );
  });

  it('read back and flown from its own figures alone, passes over the target', () => {
    const [{ orbit, spacecraft }] = readOrbits(text).records;
    const { epoch, teme } = toOrbit(orbit);
    const arcs = values('MAN_EPOCH_IGNITION').map((ignition, k) => {
      const [start, duration] = [parseUtc(ignition) - epoch, +values('MAN_DURATION')[k]];
      return {
        start,
        end: start + duration,
        thrust: (1000 * values('MAN_DV_1')[k] * spacecraft.massKg) / duration,
      };
    });
    const forces = {
      atmosphere: FIXED_ATMOSPHERE,
      gravity: GravityField.egm96(18),
      effectiveArea: spacecraft.dragAreaM2 * spacecraft.dragCoefficient,
      cancelDrag: false,
      exhaustSpeed: 760 * 9.80665,
    };
    const flown = flyToClosest(
      new NumericalPropagator(forces, epoch, teme, spacecraft.massKg, arcs).flyTo(arcs[1].end),
      target,
    );
    expect(Math.abs(flown.signedMiss)).toBeLessThan(plan.missError);
  });
});

describe('OEM', () => {
  const text = written('oem');
  const rows = text
    .split('\n')
    .filter((line) => /^\d/.test(line))
    .map((line) => line.split(' '));

  it("has the standard's layout, and starts from the OPM's state", () => {
    expectKvn(
      text,
      ['CCSDS_OEM_VERS', ...HEADER, 'START_TIME', 'STOP_TIME', 'INTERPOLATION', 'INTERPOLATION_DEGREE'],
      ['CREATION_DATE'],
    );
    const { START_TIME, STOP_TIME } = Object.fromEntries(pairsOf(text));
    expect([rows[0][0], rows.at(-1)[0]]).toEqual([START_TIME, STOP_TIME]);
    expect(readOrbits(text).records[0].orbit).toEqual(readOrbits(written('opm')).records[0].orbit);
  });

  it('passes the target when the plan says', () => {
    const [time, ...numbers] = rows.find(([stamp]) => parseUtc(stamp) > plan.time - 30);
    const metres = numbers.map((value) => 1000 * value);
    const teme = eme2000ToTeme({ position: metres.slice(0, 3), velocity: metres.slice(3) }, parseUtc(time));
    const ground = new GroundPoint().setUnderState(WGS84, temeToEarthFixed(teme, parseUtc(time)));
    const toGo = Math.hypot(ground.vx, ground.vy, ground.vz) * Math.abs(plan.time - parseUtc(time));
    // Along the track an error is fifteen times what it is across.
    expect(Math.abs(ground.distanceTo(target) - toGo)).toBeLessThan(15 * plan.missError);
  });
});

describe('tracks', () => {
  it('in GeoJSON are cut at the date line, and read back', () => {
    const text = written('geojson');
    const legs = JSON.parse(text).features.slice(1);
    expect(legs.map(({ properties }) => properties.phase)).toEqual([
      ...(plan.signedDeltaV > 0 ? ['raise', 'coast', 'lower'] : ['lower', 'coast', 'raise']),
      'after',
    ]);
    const parts = legs.flatMap(({ geometry }) => geometry.coordinates);
    expect(parts.length).toBeGreaterThan(20);
    for (const part of parts)
      part.slice(1).forEach(([longitude], k) => expect(Math.abs(longitude - part[k][0])).toBeLessThan(30));
    expect(legs.at(-1).geometry.coordinates[0][0]).toEqual([
      expect.closeTo(179.9, 3),
      expect.closeTo(-17, 3),
    ]);
    expect(readTargets(text).records[0]).toMatchObject({ latitudeDeg: -17, longitudeDeg: 179.9 });
  });

  it('in KML are well formed, with markup in a name as text', () => {
    const text = written('kml');
    expect(XMLValidator.validate(text)).toBe(true);
    expect(new XMLParser().parse(text).kml.Document.Placemark[0].name).toBe(NAME.replace('\n', ' '));
    expect(readTargets(text).records[0]).toMatchObject({ latitudeDeg: -17, longitudeDeg: 179.9 });
  });

  it('in CZML are over the target at the flyover, as Cesium reads them', async () => {
    // Cesium asks whether a value is one of these, and Node has none of them.
    for (const name of ['Image', 'HTMLImageElement', 'HTMLCanvasElement', 'ImageBitmap', 'OffscreenCanvas'])
      vi.stubGlobal(name, class {});
    const { entities } = await CzmlDataSource.load(JSON.parse(written('czml')));
    const satellite = entities.getById('satellite');
    const { longitude, latitude, height } = Cartographic.fromCartesian(
      satellite.position.getValue(JulianDate.fromIso8601(formatUtc(plan.time))),
    );
    expect([longitude, latitude].map((angle) => (angle * 180) / Math.PI)).toEqual([
      expect.closeTo(179.9, 2),
      expect.closeTo(-17, 2),
    ]);
    expect(height / 1000).toBeCloseTo(505, -2);
    expect([satellite.label.text.getValue(), satellite.description]).toEqual([NAME, undefined]);
  });
});

describe('CSV', () => {
  it.each(['=1+1', '+1', '-1+2', '@SUM(A1)', '\t=1', ' =1', '=A1\nB'])(
    'keeps %j as text, and numbers as numbers',
    (name) => {
      expect(Papa.parse(writeCsv([{ name, value: -2.5 }]).trim()).data[1]).toEqual([`'${name}`, '-2.5']);
    },
  );

  it('has a row for every plan, and a header even with none', () => {
    const { data } = Papa.parse(writeFlyoverCsv(result, problem).trim(), { header: true });
    expect(data).toHaveLength(2 * result.opportunities.length + result.passes.length);
    expect(data[0]).toMatchObject({
      kind: 'cheapest',
      satellite: `'${NAME}`,
      time: formatUtc(result.opportunities[0].cheapest.time),
    });
    expect(writeFlyoverCsv({ passes: [], solutions: [], opportunities: [] }, problem)).toMatch(
      /^kind,opportunity,satellite,.*\r\n$/,
    );
  });
});

it('the plan sheet has its inputs, model and error estimate', () => {
  const facts = Object.fromEntries(planSheet(scenario, problem, plan).flatMap((section) => section.facts));
  expect(facts).toMatchObject({
    'TLE line 1': TLE.line1,
    Model: expect.stringContaining('Precise'),
    Miss: expect.stringMatching(/^0.00 km ± \d/),
  });
});
