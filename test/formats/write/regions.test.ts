import { Cartesian3, CzmlDataSource, JulianDate, PolygonGeometry } from 'cesium';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { shapeContains } from '../../../src/astro/shape';
import { cross, norm, subtract } from '../../../src/astro/vector';
import { cutShape } from '../../../src/formats/write/geometry';
import { writePlan } from '../../../src/formats/write/plan-files';
import { czmlRegion } from '../../../src/formats/write/regions';
import { legOf } from '../../../src/planning/leg';
import { shapeOf } from '../../../src/scenario/shape';
import { bordersOf } from '../../../src/views/shape-paths';
import { RUNS, uniform } from '../../support/cases';
import { circular, scenarioWith, solve } from '../../support/scenarios';
import { polygon, rectangle, whole } from '../../support/target-files';

const RADIANS = Math.PI / 180;
const ATOLL = polygon(rectangle(172, -20, -174, -10), rectangle(-184, -17, -177, -13));
const capAt = (latitude) => [20, 110, -160, -70, 20].map((x, k) => [x, latitude + (k % 2)]);

/** As a reader that knows nothing of the date line has it. */
function flatlyHolds({ coordinates }, x, y) {
  const crossings = (ring) =>
    ring.slice(1).filter(([x1, y1], k) => {
      const [x0, y0] = ring[k];
      return y0 > y !== y1 > y && x < x0 + ((x1 - x0) * (y - y0)) / (y1 - y0);
    }).length;
  return coordinates.some((part) => part.reduce((sum, ring) => sum + crossings(ring), 0) % 2 === 1);
}

function exported(target, format) {
  const { problem, opportunities } = solve(
    scenarioWith({ orbit: circular(600, 97), targets: [target], search: { days: 3, swathKm: 600 } }),
  );
  const plan = opportunities[0].closest;
  return { plan, text: writePlan(format, [legOf(problem, plan)], 0) };
}

it.each([
  ['an atoll across the date line', ATOLL, [-25, -5]],
  ['a ring round the north pole', polygon(capAt(70), capAt(80)), [60, 90]],
  ['the south pole', polygon(capAt(-75)), [-90, -60]],
  ['a band', polygon(rectangle(0, -5, 360, 5)), [-9, 9]],
])('%s is cut so that a flat map shows it', (_, given, latitudes) => {
  const [shape, cut] = [shapeOf(given), cutShape(shapeOf(given))];
  expect(Math.max(...cut.coordinates.flat(2).map(([x]) => Math.abs(x)))).toBe(180);
  const longitudes = fc.oneof(uniform(-179.99, 179.99), uniform(170, 179.99), uniform(-179.99, -170));
  fc.assert(
    fc.property(longitudes, uniform(...latitudes), (x, y) => {
      const place = { longitude: x * RADIANS, latitude: y * RADIANS };
      const inside = shapeContains(shape, place);
      expect([flatlyHolds(cut, x, y), shapeContains(shapeOf(cut), place)]).toEqual([inside, inside]);
    }),
    { seed: 3, numRuns: 3 * RUNS },
  );
});

it('a line is cut where it crosses, either way', () => {
  const coordinates = [
    [170, 0],
    [-170, 10],
    [175, 25],
  ];
  expect(
    cutShape(shapeOf({ type: 'LineString', coordinates })).coordinates.map((line) => line.join(' ')),
  ).toEqual(['170,0 180,5', '-180,5 -170,10 -180,20', '180,20 175,25']);
});

it('a border leaves out the seams, and keeps a real side on the date line', () => {
  const lengths = (given) => bordersOf(shapeOf(given)).map(({ length }) => length);
  expect(lengths(polygon(capAt(70), capAt(75)))).toEqual([5, 5]);
  expect(lengths(polygon(rectangle(170, 0, 180, 5)))).toEqual([5]);
  const halves = [[rectangle(170, 0, 180, 5)], [rectangle(-180, 0, -170, 5)]];
  expect(lengths({ type: 'MultiPolygon', coordinates: halves })).toEqual([2, 3, 4]);
});

it.each(['geojson', 'kml'])(
  'a region in %s is read back with its hole, after the place where the pass meets it',
  (format) => {
    const { plan, text } = exported({ name: 'Atoll', shape: ATOLL }, format);
    const [met, region] = whole(text).records;
    expect(met.latitudeDeg * RADIANS).toBeCloseTo(plan.covered.place.latitude, 7);
    expect(region).toMatchObject({
      name: 'Atoll',
      box: { southDeg: -20, northDeg: -10, westDeg: 172, eastDeg: -174 },
    });
    const inside = [174, 178, 182, 185].map((x) =>
      shapeContains(shapeOf(region.shape), { longitude: x * RADIANS, latitude: -15 * RADIANS }),
    );
    expect(inside).toEqual([true, false, false, true]);
    if (format === 'geojson')
      expect(JSON.parse(text).features[1].properties.coveredPercent).toBeCloseTo(100 * plan.covered.share, 2);
  },
);

it.each(['geojson', 'kml'])("a target's height survives %s", (format) => {
  const peak = { name: 'Peak', latitudeDeg: 28, longitudeDeg: 87, heightM: 8000 };
  expect(whole(exported(peak, format).text).records[0]).toEqual(peak);
});

it('a region in CZML has its hole and its borders, as Cesium reads them', async () => {
  // Cesium asks whether a value is one of these, and Node has none of them.
  for (const name of ['Image', 'HTMLImageElement', 'HTMLCanvasElement', 'ImageBitmap', 'OffscreenCanvas'])
    vi.stubGlobal(name, class {});
  const { text } = exported(
    { name: 'Park', shape: polygon(rectangle(0, 40, 9, 49), rectangle(3, 43, 6, 46)) },
    'czml',
  );
  const { entities } = await CzmlDataSource.load(JSON.parse(text));
  const [fill, ...borders] = entities.values.filter(({ parent }) => parent?.id === 'target 1');
  const { positions, holes } = fill.polygon.hierarchy.getValue(new JulianDate());
  expect([positions.length, holes[0].positions.length]).toEqual([37, 13]);
  expect(borders.map(({ polyline }) => polyline.positions.getValue(new JulianDate()).length)).toEqual([
    37, 13,
  ]);
});

it('a polar cap in CZML is filled by Cesium, over its true area', () => {
  const cap = polygon([20, 110, -160, -70].map((x) => [x, 80]));
  let area = 0;
  for (const { polygon: fill } of czmlRegion('target', 'Cap', shapeOf(cap)).filter(
    (packet) => packet.polygon,
  )) {
    const positions = Cartesian3.fromDegreesArrayHeights(fill.positions.cartographicDegrees);
    const { indices, attributes } = PolygonGeometry.createGeometry(
      PolygonGeometry.fromPositions({ positions }),
    );
    const corner = (k) => attributes.position.values.subarray(3 * indices[k], 3 * indices[k] + 3);
    for (let k = 0; k < indices.length; k += 3)
      area += norm(cross(subtract(corner(k + 1), corner(k)), subtract(corner(k + 2), corner(k)))) / 2;
  }
  // Near the pole the Earth curves as a sphere of 6,399 km.
  expect(area / (2 * Math.PI * 6399e3 ** 2 * (1 - Math.sin(80 * RADIANS)))).toBeCloseTo(1, 2);
});
