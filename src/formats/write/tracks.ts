import { XMLBuilder } from 'fast-xml-parser';
import { formatUtc, type Instant } from '../../astro/time';
import { DEGREE, MINUTE } from '../../common/units';
import { earthOf } from '../../manoeuvre/model';
import { ACTIVITIES, phasesOf, type PlanPhase } from '../../search/phases';
import { epilogueOf } from '../../views/epilogue';
import { planTrajectories } from '../../views/trajectories';
import { trackAt } from '../../views/track';
import type { Leg } from '../../planning/leg';
import { printable } from '../../common/input-error';
import type { Shape } from '../../astro/shape';
import { cutShape } from './geometry';
import { czmlRegion, kmlColour, kmlRegion, REGION, rgbaOf } from './regions';

type Fix = [longitudeDeg: number, latitudeDeg: number, altitude: number, time: Instant];

const STEP = MINUTE / 2;

const rounded = (value: number, decimals = 5): number => +value.toFixed(decimals);

/** The planned flight, phase by phase. Neighbouring phases share an end. */
function piecesOf(legs: readonly Leg[]): { phase: PlanPhase; fixes: Fix[] }[] {
  return legs.flatMap(({ problem, plan }, position) => {
    const { track } = planTrajectories(problem, plan).plan;
    return phasesOf(plan, problem.start, position === legs.length - 1 ? epilogueOf(plan) : 0).map((phase) => {
      const steps = Math.ceil((phase.end - phase.start) / STEP);
      const fixes = Array.from({ length: steps + 1 }, (_, k): Fix => {
        const time = phase.start + ((phase.end - phase.start) * k) / steps;
        const ground = trackAt(track, time);
        const { longitude, latitude } = ground.place(earthOf(problem.model));
        return [rounded(longitude / DEGREE), rounded(latitude / DEGREE), Math.round(ground.altitude), time];
      });
      return { phase, fixes };
    });
  });
}

/** RFC 7946 asks for a line to be cut where it crosses the date line. */
function cutAtDateLine(fixes: Fix[]): number[][][] {
  const parts: number[][][] = [[]];
  fixes.forEach(([longitude, latitude], k) => {
    const [lastLongitude, lastLatitude] = fixes[Math.max(0, k - 1)];
    if (Math.abs(longitude - lastLongitude) > 180) {
      const side = 180 * Math.sign(lastLongitude);
      const crossing = rounded(
        lastLatitude +
          (latitude - lastLatitude) * ((side - lastLongitude) / (longitude + 2 * side - lastLongitude) || 0),
      );
      parts[parts.length - 1].push([side, crossing]);
      parts.push([[-side, crossing]]);
    }
    parts[parts.length - 1].push([longitude, latitude]);
  });
  return parts;
}

/** A target, or for a region the place where the pass meets it. */
interface Pin {
  readonly name: string;
  /** With a height, if the target has one. */
  readonly position: number[];
  readonly time: Instant;
  readonly shape?: Shape;
  readonly coveredPercent?: number;
}

function subjects(legs: readonly Leg[]): { satellite: string; title: string; pins: Pin[] } {
  const pins = legs.map(({ problem, plan: { time, covered } }): Pin => {
    const [target] = problem.targets;
    const { name, height, shape } = target;
    const { longitude, latitude } = covered?.place ?? target;
    return {
      name,
      position: [rounded(longitude / DEGREE, 7), rounded(latitude / DEGREE, 7), ...(height ? [height] : [])],
      time,
      shape,
      coveredPercent: covered && rounded(100 * covered.share, 3),
    };
  });
  const satellite = legs[0].problem.satellites[0].name;
  return { satellite, pins, title: `${satellite} over ${pins.map(({ name }) => name).join(', ')}` };
}

export function writeGeoJson(legs: readonly Leg[]): string {
  const { satellite, pins } = subjects(legs);
  const pieces = piecesOf(legs).map(({ phase, fixes }) => {
    const { label, colour } = ACTIVITIES[phase.activity];
    const properties = {
      name: label,
      satellite,
      phase: phase.activity,
      start: formatUtc(phase.start),
      end: formatUtc(phase.end),
      stroke: colour,
    };
    return {
      type: 'Feature',
      properties,
      geometry: { type: 'MultiLineString', coordinates: cutAtDateLine(fixes) },
    };
  });
  const points = pins.map(({ name, position, time }) => ({
    type: 'Feature',
    properties: { name, time: formatUtc(time) },
    geometry: { type: 'Point', coordinates: position },
  }));
  const regions = pins.flatMap(({ name, time, shape, coveredPercent }) => {
    const style = { stroke: REGION.colour, fill: REGION.colour, 'fill-opacity': REGION.opacity };
    const properties = { name, time: formatUtc(time), coveredPercent, ...style };
    return shape ? { type: 'Feature', properties, geometry: cutShape(shape) } : [];
  });
  return `${JSON.stringify({ type: 'FeatureCollection', features: [...points, ...regions, ...pieces] })}\n`;
}

/** Names go only in <name>: viewers show a <description> as HTML. */
export function writeKml(legs: readonly Leg[]): string {
  const { title, pins } = subjects(legs);
  const pieces = piecesOf(legs).map(({ phase, fixes }) => {
    const { label, colour } = ACTIVITIES[phase.activity];
    return {
      name: label,
      TimeSpan: { begin: formatUtc(phase.start), end: formatUtc(phase.end) },
      Style: { LineStyle: { color: kmlColour(colour), width: 2 } },
      MultiGeometry: {
        LineString: cutAtDateLine(fixes).map((part) => ({ tessellate: 1, coordinates: part.join(' ') })),
      },
    };
  });
  const points = pins.map(({ name, position }) => ({
    name: printable(name),
    Point: { ...(position.length > 2 && { altitudeMode: 'absolute' }), coordinates: position.join() },
  }));
  const regions = pins.flatMap(({ name, shape }) => (shape ? kmlRegion(name, shape) : []));
  const kml = {
    '@_xmlns': 'http://www.opengis.net/kml/2.2',
    Document: { name: printable(title), Placemark: [...points, ...regions, ...pieces] },
  };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLBuilder({ ignoreAttributes: false, format: true }).build({ kml })}`;
}

export function writeCzml(legs: readonly Leg[]): string {
  const { satellite, title, pins } = subjects(legs);
  const pieces = piecesOf(legs);
  const interval = (start: Instant, end: Instant): string => `${formatUtc(start)}/${formatUtc(end)}`;
  const { start: first } = legs[0].problem;
  const whole = interval(first, pieces[pieces.length - 1].phase.end);
  const epoch = Math.round(first * 1000) / 1000;
  const color = pieces.map(({ phase }) => ({
    interval: interval(phase.start, phase.end),
    rgba: rgbaOf(ACTIVITIES[phase.activity].colour),
  }));
  const samples = pieces.flatMap(({ fixes }, k) =>
    fixes.slice(k ? 1 : 0).flatMap(([x, y, z, time]) => [rounded(time - epoch, 4), x, y, z]),
  );
  const marker = (text: string): object => ({
    name: text,
    label: { text, font: '14px sans-serif', pixelOffset: { cartesian2: [0, -18] } },
  });
  const packets = [
    {
      id: 'document',
      version: '1.0',
      name: title,
      clock: { interval: whole, currentTime: formatUtc(first), multiplier: 120 },
    },
    ...pins.map(({ name, position }, k) => ({
      id: `target ${k + 1}`,
      ...marker(name),
      position: { cartographicDegrees: [...position, 0].slice(0, 3) },
      point: { pixelSize: 9 },
    })),
    ...pins.flatMap(({ name, shape }, k) => (shape ? czmlRegion(`target ${k + 1}`, name, shape) : [])),
    {
      id: 'satellite',
      ...marker(satellite),
      availability: whole,
      position: {
        epoch: formatUtc(epoch),
        interpolationAlgorithm: 'LAGRANGE',
        interpolationDegree: 3,
        cartographicDegrees: samples,
      },
      point: { pixelSize: 9, color },
      path: { leadTime: 0, trailTime: 5400, resolution: 30, material: { solidColor: { color } } },
    },
  ];
  return `${JSON.stringify(packets)}\n`;
}
