import * as Plot from '@observablehq/plot';
import { type ReactNode, useMemo } from 'react';
import { WGS84 } from '../../../astro/earth';
import { wrapSigned } from '../../../common/maths';
import { DAY, DEGREE, HOUR, MINUTE, TURN } from '../../../common/units';
import { distanceText, durationText, figure } from '../../../common/words';
import type { Drifting } from '../../../learn/lesson';
import { LESSON_ORBIT, lessonSatellite, lessonScenario } from '../../../learn/scenarios';
import type { Scenario } from '../../../scenario/schema/scenario';
import { ACTIVITIES } from '../../../search/phases';
import { motionAt } from '../../../views/motion';
import { ringAt, satelliteAt } from '../../globe/fleet';
import { type Line, type Mark, noonAt } from '../../globe/scene';
import { Job, useJob } from '../../jobs/use-job';
import { Chart } from '../../plots/Chart';
import { Figure } from '../../plots/Figure';
import type { LegendItem } from '../../plots/Legend';
import { INK } from '../../plots/theme';
import { problemOf } from '../../state/problem';
import { Curve } from './Curve';
import { coastPoints, useAtlas } from './land';
import { type Staged, useStage } from './stage';

/** The three steps about a satellite that is left alone. Each has a satellite for every notch of its slider. */

export interface ViewProps {
  readonly value: number;
  readonly onValue: (value: number) => void;
}

const BLUE = ACTIVITIES.lower.colour;
const COAST = '#6f8699';
const driftingJob = new Job((solver, scenario: Scenario) => solver.leftAlone(problemOf(scenario)));
const useDrifting = (scenario: Scenario): Drifting | undefined => useJob(driftingJob, scenario)?.value;

export function notches([least, most, step]: readonly number[]): number[] {
  return Array.from({ length: Math.round((most - least) / step) + 1 }, (_, k) => least + k * step);
}

/** This node starts the track over Africa, where there are coasts to judge it by. */
export const TRACK_SCENARIO = lessonScenario({}, [lessonSatellite({ raanDeg: 330 })]);
const TRACK_LEGEND: LegendItem[] = [
  { label: 'The ground under the satellite', colour: INK.chosen, shape: 'line' },
  { label: 'Crossing the equator northwards', colour: INK.text, shape: 'ring' },
];

export function TrackView({ value: hours }: ViewProps): ReactNode {
  const drifting = useDrifting(TRACK_SCENARIO);
  const atlas = useAtlas();
  const coasts = useMemo(() => (atlas ? coastPoints(atlas) : []), [atlas]);
  const shown = useMemo(() => {
    if (!drifting) return undefined;
    const {
      motion,
      revolutions: [lap],
    } = drifting;
    const at = (time: number): ReturnType<typeof satelliteAt> => satelliteAt(motion, 0, motion.start + time);
    const track = Array.from({ length: Math.round(120 * hours) + 2 }, (_, k) =>
      at(Math.min(30 * k, hours * HOUR + 1)),
    );
    const laps = Array.from({ length: Math.floor((hours * HOUR) / lap) + 1 }, (_, k) => ({
      ...at(k * lap),
      height: 0,
      label: `Lap ${k + 1}`,
    }));
    const shift = -wrapSigned((at(lap).longitudeDeg - at(0).longitudeDeg) * DEGREE) / DEGREE;
    const staged: Staged = {
      scene: {
        time: noonAt(0),
        lines: [
          {
            path: track.flatMap(({ longitudeDeg, latitudeDeg }) => [longitudeDeg, latitudeDeg, 0]),
            colour: INK.chosen,
            width: 2.5,
          },
          { path: ringAt(motion, 0, motion.start + hours * HOUR), colour: BLUE, width: 1.5 },
        ],
        marks: [
          ...laps.map((mark): Mark => ({
            ...mark,
            colour: INK.text,
            size: 7,
            hollow: true,
            labelBelow: true,
          })),
          { ...at(hours * HOUR), colour: BLUE, size: 11, label: 'Scout' },
        ],
        areas: [],
        focus: { latitudeDeg: 12, longitudeDeg: 0, range: 1.45e7 },
      },
      legend: [...TRACK_LEGEND, { label: 'Its orbit', colour: BLUE, shape: 'line' }],
      reading: `The Earth has turned ${figure((WGS84.rotationRate * hours * HOUR) / DEGREE, 0)}°. A lap takes ${figure(lap / MINUTE, 0)} minutes, so each one starts ${figure(shift, 0)}° further west.`,
    };
    const xy = { x: 'longitudeDeg', y: 'latitudeDeg' };
    // The line is broken where it leaves one side of the map for the other.
    const broken = track.flatMap((point, k) =>
      k > 0 && point.longitudeDeg < track[k - 1].longitudeDeg - 180 ? [{}, point] : [point],
    );
    const options = {
      x: { label: '← west · Longitude, ° · east →', domain: [-180, 180] },
      y: { label: 'Latitude, °', domain: [-70, 70] },
      marks: [
        Plot.line(coasts, { stroke: COAST, strokeWidth: 0.8, clip: true }),
        Plot.line(broken, { ...xy, stroke: INK.chosen }),
        Plot.dot(laps, { ...xy, stroke: INK.text, fill: INK.panel, r: 4 }),
        Plot.text(laps, { ...xy, text: (_, k) => k + 1, fill: INK.text, dx: 10, dy: 6 }),
        Plot.dot(track.slice(-1), { ...xy, fill: BLUE, r: 6 }),
      ],
    };
    return { staged, options, rows: laps.map(({ longitudeDeg }, k) => [k + 1, longitudeDeg]) };
  }, [drifting, hours, coasts]);
  useStage(shown?.staged);
  return (
    shown && (
      <Figure
        title="The ground track"
        legend={TRACK_LEGEND}
        table={() => ({ headings: ['Lap', 'Starts at longitude, °'], rows: shown.rows })}
      >
        <Chart label="The ground track on a flat map, each lap west of the last" options={shown.options} />
      </Figure>
    )
  );
}

export const ALTITUDE_RANGE = [450, 1100, 10] as const;
const ALTITUDES = notches(ALTITUDE_RANGE);
const RIVAL = ALTITUDES.indexOf(LESSON_ORBIT.altitudeKm);
const RACE = lessonScenario(
  { days: 1 },
  ALTITUDES.map((altitudeKm) => lessonSatellite({ altitudeKm })),
);
const RACE_LAPS = 4;

export function SpeedView({ value }: ViewProps): ReactNode {
  const drifting = useDrifting(RACE);
  const yours = ALTITUDES.indexOf(value);
  const points = useMemo(
    () => drifting?.revolutions.map((lap, k) => [ALTITUDES[k], lap / MINUTE]),
    [drifting],
  );
  useStage(
    useMemo((): Staged | undefined => {
      if (!drifting) return undefined;
      const { motion, revolutions } = drifting;
      // A quarter lap more puts the rival at the top of the picture.
      const elapsed = (RACE_LAPS + 0.25) * revolutions[RIVAL];
      const time = motion.start + elapsed;
      const [node, argument, radius] = motionAt(motion, RIVAL, time);
      const lead = (motionAt(motion, yours, time)[1] - argument) * radius;
      const longitudeDeg = wrapSigned(node - TURN / 4) / DEGREE;
      const pair = [
        { k: RIVAL, colour: INK.ghost, label: 'Rival' },
        { k: yours, colour: BLUE, label: 'Scout' },
      ];
      const place =
        yours === RIVAL
          ? 'level with its rival'
          : `${distanceText(Math.abs(lead))} ${lead > 0 ? 'ahead of' : 'behind'} its rival`;
      return {
        scene: {
          time: noonAt(longitudeDeg),
          lines: pair.map(({ k, colour }) => ({ path: ringAt(motion, k, time), colour, width: 2 })),
          marks: pair.map(({ k, ...look }) => ({
            ...satelliteAt(motion, k, time),
            ...look,
            size: 12,
            labelBelow: k === RIVAL,
          })),
          areas: [],
          // Looking along the orbits' axis shows them as circles.
          focus: { latitudeDeg: 90 - LESSON_ORBIT.inclinationDeg, longitudeDeg, range: 1.8e7 },
        },
        legend: pair.map(({ k, colour, label }) => ({
          label: `${label}, ${ALTITUDES[k]} km up`,
          colour,
          shape: 'line',
        })),
        reading: `A lap takes ${figure(revolutions[yours] / MINUTE, 1)} minutes. After ${durationText(elapsed)} of racing anticlockwise, Scout is ${place}.`,
      };
    }, [drifting, yours]),
  );
  return (
    points && (
      <Curve
        title="Time for a lap, against altitude"
        headings={['Altitude, km', 'One lap, minutes']}
        {...{ points, yours }}
        other={{ at: RIVAL, label: 'Rival' }}
      />
    )
  );
}

export const TILT_RANGE = [20, 130, 2] as const;
const TILTS = notches(TILT_RANGE);
const DRIFT_DAYS = 8;
const TILTED = lessonScenario(
  { days: DRIFT_DAYS },
  TILTS.map((inclinationDeg) => lessonSatellite({ inclinationDeg, raanDeg: 300 })),
);
const DRIFT_LEGEND: LegendItem[] = [
  { label: 'The orbit today, among the stars', colour: INK.text, shape: 'dashed' },
  { label: `Every second day, to day ${DRIFT_DAYS}`, colour: BLUE, shape: 'line' },
];

export function DriftView({ value }: ViewProps): ReactNode {
  const drifting = useDrifting(TILTED);
  const yours = TILTS.indexOf(value);
  const points = useMemo(
    () => drifting?.nodeRates.map((rate, k) => [TILTS[k], (rate * DAY) / DEGREE]),
    [drifting],
  );
  useStage(
    useMemo((): Staged | undefined => {
      if (!drifting || !points) return undefined;
      const { motion } = drifting;
      const rings = notches([0, DRIFT_DAYS, 2]).map((day): Line => ({
        // The Earth's own turning is taken out, to leave the plane's.
        path: ringAt(motion, yours, motion.start + day * DAY, WGS84.rotationRate * day * DAY),
        ...(day === 0
          ? { colour: INK.text, width: 2, dashed: true }
          : day < DRIFT_DAYS
            ? { colour: `${BLUE}88`, width: 1.5 }
            : { colour: BLUE, width: 3 }),
      }));
      const nodeOf = ({ path: [longitudeDeg, latitudeDeg, height], colour }: Line, label: string): Mark => ({
        longitudeDeg,
        latitudeDeg,
        height,
        colour,
        label,
        size: 9,
        labelBelow: colour === BLUE,
      });
      const marks = [nodeOf(rings[0], 'Today'), nodeOf(rings[rings.length - 1], `Day ${DRIFT_DAYS}`)];
      const rate = points[yours][1];
      const remark =
        Math.abs(rate - 360 / 365.24) < 0.1
          ? ' That keeps step with the Sun, as most camera satellites do.'
          : '';
      return {
        scene: {
          time: noonAt(0),
          lines: rings,
          marks,
          areas: [],
          focus: { latitudeDeg: 18, longitudeDeg: marks[0].longitudeDeg - 10, range: 1.55e7 },
        },
        legend: DRIFT_LEGEND,
        reading:
          value === 90
            ? 'Straight over the poles, the plane does not drift at all.'
            : `The plane drifts ${figure(Math.abs(rate), 1)}° ${rate < 0 ? 'west' : 'east'} every day.${remark}`,
      };
    }, [drifting, points, yours, value]),
  );
  return (
    points && (
      <Curve
        title="Drift of the plane, against its tilt"
        headings={['Tilt (inclination), °', 'Drift east, ° a day']}
        {...{ points, yours }}
      />
    )
  );
}
