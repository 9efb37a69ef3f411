import { type ReactNode, useMemo } from 'react';
import type { Instant } from '../../../astro/time';
import { aimOf } from '../../../formats/read/targets/shapes';
import { GlobePanel } from '../../globe/GlobePanel';
import { TimeBar, useClock } from '../../globe/Playback';
import type { Scene } from '../../globe/scene';
import { useTargetShapes } from '../../globe/targets';
import { BAND_LEGEND, bandOf, FLIGHT_LEGEND, flightOf, swathOf } from '../../plan/plan-scene';
import { timelineOf } from '../../plan/stripes';
import type { Traced } from '../../plan/trajectories';
import { useEditor } from '../../state/editor';

const LEGEND = [...FLIGHT_LEGEND, BAND_LEGEND];

export function FlightGlobe({ traced, now }: { traced?: Traced; now: Instant }): ReactNode {
  const targets = useEditor(({ scenario }) => scenario.targets);
  const timeline = useMemo(() => traced && timelineOf(traced), [traced]);
  const clock = useClock(timeline?.span ?? { start: 0, end: 1 });
  const { time } = clock;
  const pins = useTargetShapes(targets, 0, false);
  const swath = useMemo(() => (traced ? [swathOf(traced), bandOf(traced)] : []), [traced]);
  const scene = useMemo((): Scene => {
    const { lines = [], marks = [] } = traced ? flightOf(traced, time) : {};
    return {
      time,
      lines,
      marks: [...pins.marks, ...marks],
      areas: [...pins.areas, ...swath],
      focus: aimOf(targets[0]),
    };
  }, [traced, time, pins, swath, targets]);
  const underWay = timeline && timeline.span.start <= now && now <= timeline.span.end;
  return (
    <GlobePanel
      scene={scene}
      legend={LEGEND}
      ready={traced !== undefined}
      extra={
        underWay && (
          <button type="button" onClick={() => clock.seek(now)}>
            Where it is now
          </button>
        )
      }
    >
      {timeline && (
        <TimeBar clock={clock} {...timeline} ticks={underWay ? [{ time: now, label: 'Now' }] : []} />
      )}
    </GlobePanel>
  );
}
