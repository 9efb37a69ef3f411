import { XMLBuilder } from 'fast-xml-parser';
import { formatUtc, type Instant } from '../../astro/time';
import { DEGREE, MINUTE } from '../../astro/units';
import { earthOf } from '../../flyover/models';
import { ACTIVITIES, phasesOf, type PlanPhase } from '../../flyover/phases';
import type { Plan } from '../../flyover/plan';
import type { Problem } from '../../flyover/problem';
import { EPILOGUE, tellStory } from '../../flyover/story';
import { trackAt } from '../../flyover/track';
import { printable } from '../../scenario/input-error';

type Fix = [longitudeDeg: number, latitudeDeg: number, altitude: number, time: Instant];

const STEP = MINUTE / 2;

const rounded = (value: number, decimals = 5): number => +value.toFixed(decimals);

/** The planned flight, phase by phase. Neighbouring phases share an end. */
function legsOf(problem: Problem, plan: Plan): { phase: PlanPhase; fixes: Fix[] }[] {
  const { track } = tellStory(problem, plan).plan;
  return phasesOf(plan, problem.start, EPILOGUE).map((phase) => {
    const steps = Math.ceil((phase.end - phase.start) / STEP);
    const fixes = Array.from({ length: steps + 1 }, (_, k): Fix => {
      const time = phase.start + ((phase.end - phase.start) * k) / steps;
      const ground = trackAt(track, time);
      const { longitude, latitude } = ground.place(earthOf(problem.model));
      return [rounded(longitude / DEGREE), rounded(latitude / DEGREE), Math.round(ground.altitude), time];
    });
    return { phase, fixes };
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

function subjects(problem: Problem, plan: Plan): { satellite: string; target: string; position: number[] } {
  const { name, longitude, latitude } = problem.targets[plan.target];
  return {
    satellite: problem.satellites[plan.satellite].name,
    target: name,
    position: [rounded(longitude / DEGREE, 7), rounded(latitude / DEGREE, 7)],
  };
}

export function writeGeoJson(problem: Problem, plan: Plan): string {
  const { satellite, target, position } = subjects(problem, plan);
  const legs = legsOf(problem, plan).map(({ phase, fixes }) => {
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
  const pin = {
    type: 'Feature',
    properties: { name: target, time: formatUtc(plan.time) },
    geometry: { type: 'Point', coordinates: position },
  };
  return `${JSON.stringify({ type: 'FeatureCollection', features: [pin, ...legs] })}\n`;
}

/** Names go only in <name>: viewers show a <description> as HTML. */
export function writeKml(problem: Problem, plan: Plan): string {
  const { satellite, target, position } = subjects(problem, plan);
  const legs = legsOf(problem, plan).map(({ phase, fixes }) => {
    const { label, colour } = ACTIVITIES[phase.activity];
    return {
      name: label,
      TimeSpan: { begin: formatUtc(phase.start), end: formatUtc(phase.end) },
      Style: { LineStyle: { color: colour.replace(/#(..)(..)(..)/, 'ff$3$2$1'), width: 2 } },
      MultiGeometry: {
        LineString: cutAtDateLine(fixes).map((part) => ({ tessellate: 1, coordinates: part.join(' ') })),
      },
    };
  });
  const pin = { name: printable(target), Point: { coordinates: position.join() } };
  const kml = {
    '@_xmlns': 'http://www.opengis.net/kml/2.2',
    Document: { name: printable(`${satellite} over ${target}`), Placemark: [pin, ...legs] },
  };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLBuilder({ ignoreAttributes: false, format: true }).build({ kml })}`;
}

export function writeCzml(problem: Problem, plan: Plan): string {
  const { satellite, target, position } = subjects(problem, plan);
  const legs = legsOf(problem, plan);
  const interval = (start: Instant, end: Instant): string => `${formatUtc(start)}/${formatUtc(end)}`;
  const whole = interval(problem.start, plan.time + EPILOGUE);
  const epoch = Math.round(problem.start * 1000) / 1000;
  const color = legs.map(({ phase }) => {
    const rgba = [...ACTIVITIES[phase.activity].colour.matchAll(/\w\w/g)].map(([pair]) => parseInt(pair, 16));
    return { interval: interval(phase.start, phase.end), rgba: [...rgba, 255] };
  });
  const samples = legs.flatMap(({ fixes }, k) =>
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
      name: `${satellite} over ${target}`,
      clock: { interval: whole, currentTime: formatUtc(problem.start), multiplier: 120 },
    },
    {
      id: 'target',
      ...marker(target),
      position: { cartographicDegrees: [...position, 0] },
      point: { pixelSize: 9 },
    },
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
