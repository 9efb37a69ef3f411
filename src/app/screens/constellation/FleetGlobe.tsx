import { type ReactNode, useMemo, useState } from 'react';
import type { Move, Section } from '../../../planning/constellation/mission';
import { ACTIVITIES, type Activity, phasesOf } from '../../../search/phases';
import { sectionTitle } from '../../../formats/write/mission';
import type { Point } from '../../../formats/read/targets/coordinates';
import { aimOf, boxOf, boxTarget } from '../../../formats/read/targets/shapes';

import type { Check } from '../../../planning/verification/check';
import { Select } from '../../controls/fields';
import { ringAt, satelliteAt } from '../../globe/fleet';
import { BAND_LEGEND, bandOf, swathOf } from '../../plan/plan-scene';
import { GlobePanel } from '../../globe/GlobePanel';
import { TimeBar, useClock } from '../../globe/Playback';
import { type Mark, noonAt, type Scene } from '../../globe/scene';
import { useTargetShapes } from '../../globe/targets';
import { flownLine } from '../../plan/flown';
import type { Traced } from '../../plan/trajectories';

import type { Mapped } from '../../plots/FieldMap';
import type { LegendItem } from '../../plots/Legend';
import { INK } from '../../plots/theme';
import { problemOf } from '../../state/problem';
import { useEditor } from '../../state/editor';
import { coverageLayer } from './coverage-layer';
import type { Side } from './coverage-maps';
import { addRegion } from './edits';
import { type Flown, movesOf } from './jobs';

const MOST_RINGS = 40;
const MOST_DOTS = 3000;
const SECTION_COLOURS: Record<Section['kind'], string> = {
  manoeuvre: '#c3a6ff',
  observe: ACTIVITIES.after.colour,
  return: '#7d6aad',
  wait: '#566378',
};

const LEGEND: LegendItem[] = [
  { label: 'In the global pattern', colour: INK.dim, shape: 'dot' },
  ...(['raise', 'coast', 'lower'] as const).map((activity): LegendItem => ({
    ...ACTIVITIES[activity],
    shape: 'dot',
  })),
  { label: 'In its slot', colour: ACTIVITIES.after.colour, shape: 'dot' },
  BAND_LEGEND,
];

/** Undefined in the global pattern. */
function activityAt(move: Move | undefined, time: number): Activity | undefined {
  if (!move || time >= move.plan.time) return move?.slot && 'after';
  return phasesOf(move.plan, move.problem.start).find(({ end }) => time < end)?.activity;
}

interface Props {
  readonly flown?: Flown;
  readonly section?: Section;
  readonly traced?: Traced;
  readonly check?: Check;
  readonly maps?: Record<Side, Mapped>;
  readonly layer: Side | 'fleet';
  readonly onLayer: (layer: Side | 'fleet') => void;
  readonly drawing: boolean;
  readonly onDrawn: () => void;
  readonly onMove: (move: Move) => void;
}

export function FleetGlobe({
  flown,
  section,
  traced,
  check,
  maps,
  layer,
  onLayer,
  drawing,
  onDrawn,
  onMove,
}: Props): ReactNode {
  const scenario = useEditor((state) => state.scenario);
  const { targets } = scenario;
  const sections = flown?.overview.sections ?? [];
  const start = sections[0]?.start ?? problemOf(scenario).start;
  const span = {
    start,
    end: Math.max(start + 1, sections[sections.length - 1]?.end ?? 0),
    climax: traced?.plan.time,
  };
  const clock = useClock(span);
  const { time } = clock;
  const [firstCorner, setFirstCorner] = useState<Point>();
  const corner = drawing ? firstCorner : undefined;
  const watched = clock.playing
    ? sections.findLast((each) => each.start <= time && each.target !== undefined)
    : section;
  const index = Math.min(watched?.target ?? 0, targets.length - 1);
  const pins = useTargetShapes(targets, index, false);
  const coverage = useMemo(
    () => (maps && layer !== 'fleet' ? coverageLayer(maps[layer]) : undefined),
    [maps, layer],
  );
  const swath = useMemo(() => (traced ? [swathOf(traced), bandOf(traced)] : []), [traced]);
  const checked = useMemo(() => (check ? [flownLine(check)] : []), [check]);
  const fleet = useMemo(() => {
    const moves = flown ? movesOf(flown.overview) : [];
    return (flown?.overview.planes ?? []).flatMap((plane) =>
      plane.map((satellite, k) => ({
        first: k === 0,
        name: flown?.campaign.problem.satellites[satellite].name,
        own: moves.filter((move) => move.satellite === satellite),
      })),
    );
  }, [flown]);

  const scene = useMemo((): Scene => {
    const motion = coverage ? undefined : flown?.overview.motion;
    const dots = fleet.slice(0, motion ? MOST_DOTS : 0).map(({ name, own }, k): Mark => {
      const move = own.findLast(({ problem }) => problem.start <= time);
      const activity = activityAt(move, time);
      const id = { tip: name, onClick: () => (move ?? own[0]) && onMove(move ?? own[0]) };
      return {
        ...satelliteAt(motion!, k, time),
        colour: activity ? ACTIVITIES[activity].colour : INK.dim,
        size: activity ? 9 : 5,
        id,
        label: name === traced?.problem.satellites[0].name ? name : undefined,
      };
    });
    const rings = motion
      ? fleet
          .flatMap(({ first }, k) => (first ? [k] : []))
          .slice(0, MOST_RINGS)
          .map((k) => ({ path: ringAt(motion, k, time), colour: '#566378', width: 1 }))
      : [];
    const onGround = (point: Point): void => {
      setFirstCorner(corner ? undefined : point);
      if (!corner) return;
      const coordinates = [corner, point].map((each): [number, number] => [
        each.longitudeDeg,
        each.latitudeDeg,
      ]);
      addRegion(boxTarget(undefined, boxOf({ type: 'LineString', coordinates })));
      onDrawn();
    };
    const { box } = targets[index];
    const size =
      maps && Math.max(maps.static.y.to - maps.static.y.from, 0.7 * (maps.static.x.to - maps.static.x.from));
    return {
      // Coverage is shown at local noon, so that the ground around it can be seen.
      time: coverage ? noonAt(aimOf(targets[index]).longitudeDeg) : time,
      lines: coverage ? [] : [...rings, ...checked],
      marks: coverage
        ? []
        : [
            ...pins.marks,
            ...dots,
            ...(corner ? [{ ...corner, colour: INK.target, size: 9, hollow: true }] : []),
          ],
      areas: coverage ? coverage.areas : [...pins.areas, ...swath],
      focus: {
        ...aimOf(coverage && box ? { name: '', box } : targets[index]),
        range: coverage && size ? Math.min(1.3e7, Math.max(7e4, 3.2e5 * size)) : undefined,
      },
      onGround: drawing ? onGround : undefined,
    };
  }, [
    flown,
    fleet,
    time,
    traced,
    coverage,
    maps,
    checked,
    pins,
    swath,
    targets,
    index,
    corner,
    drawing,
    onDrawn,
    onMove,
  ]);

  const stripes = flown
    ? sections.map((each) => ({
        ...each,
        colour: SECTION_COLOURS[each.kind],
        label: sectionTitle(each, flown.campaign.problem),
      }))
    : [];
  const layers = (
    <Select
      aria-label="Show on the globe"
      value={layer}
      options={{ fleet: 'The fleet', static: 'Coverage, static', responsive: 'Coverage, responsive' }}
      onChange={onLayer}
    />
  );
  return (
    <GlobePanel
      scene={scene}
      legend={coverage?.legend ?? LEGEND}
      hint={drawing ? `Click ${corner ? 'the opposite' : 'one'} corner of the region` : undefined}
      ready={flown !== undefined}
      extra={layers}
    >
      {flown && <TimeBar clock={clock} span={span} stripes={stripes} />}
    </GlobePanel>
  );
}
