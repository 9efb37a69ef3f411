import { type ReactNode, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { reachSentence } from '../../../formats/write/reach';
import type { ReachMap } from '../../../planning/reach/canvas';
import { spanText } from '../../../views/reach-bands';
import { extentOf } from '../../../views/reach-view';
import { IconButton } from '../../controls/Icon';
import type { Drape, View } from '../../globe/scene';
import { renderer } from '../../globe/webgl';
import { JobProgress } from '../../jobs/JobProgress';
import { useReachLayer } from './layer';
import { pictureOf, useAtlas } from './picture';
import { readingAt, type Shown, useReach, useRested, useShown, worldJob } from './shown';

/** The whole span plays in this many seconds. */
const PLAY_SECONDS = 16;

function useDrape(shown: Shown | undefined, map: ReachMap | undefined, until = 0): Drape | undefined {
  const atlas = useAtlas(map?.grid);
  const [measure, bands] = [shown?.measure, shown?.bands];
  return useMemo(
    () =>
      map && measure && bands && renderer() !== 'none'
        ? {
            box: extentOf(map.grid),
            fill: pictureOf(map, { measure, bands }, until, atlas),
            smooth: true,
            withCoasts: true,
          }
        : undefined,
    [map, measure, bands, until, atlas],
  );
}

/** Lays the map on the globe, and gives it to the legend and the plots. */
function usePublished(shown: Shown | undefined): void {
  const until = shown?.share.time;
  const rested = useRested(until);
  const detail = useDrape(shown, shown?.maps[1], until);
  // Out of sight under the finer map, the whole Earth can wait for the slider to rest.
  const whole = useDrape(shown, shown?.maps[0], detail ? (rested ?? until) : until);
  useLayoutEffect(() => {
    const areas = [whole, detail].filter((drape) => drape !== undefined);
    useReach.setState({ shown });
    useReachLayer.setState({ scene: { areas, groundTip: shown && ((at) => readingAt(shown, at)) } });
  }, [shown, whole, detail]);
  useEffect(
    () => () => {
      useReach.setState({ shown: undefined });
      useReachLayer.setState({ scene: undefined });
    },
    [],
  );
}

function Slider({ shown: { world, share, problem } }: { shown: Shown }): ReactNode {
  const [playing, setPlaying] = useState(false);
  const { duration } = problem.search;
  useEffect(() => {
    if (!playing) return;
    let last = performance.now();
    let frame = requestAnimationFrame(function tick(): void {
      const seconds = Math.min(0.25, (performance.now() - last) / 1000);
      last = performance.now();
      const until = Math.min(
        duration,
        (useReach.getState().until ?? 0) + (duration * seconds) / PLAY_SECONDS,
      );
      useReach.setState({ until });
      if (until < duration) frame = requestAnimationFrame(tick);
      else setPlaying(false);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing, duration]);
  const toggle = (): void => {
    if (!playing && (useReach.getState().until ?? duration) >= duration) useReach.setState({ until: 0 });
    setPlaying(!playing);
  };
  return (
    <>
      <IconButton icon={playing ? 'pause' : 'play'} label={playing ? 'Pause' : 'Play'} onClick={toggle} />
      <div className="time-track">
        <span style={{ width: `${(100 * share.time) / duration}%` }} />
        <input
          type="range"
          aria-label="Time allowed"
          aria-valuetext={spanText(share.time)}
          min={0}
          max={world.curve.length - 1}
          value={world.curve.indexOf(share)}
          onChange={({ target }) => {
            setPlaying(false);
            useReach.setState({ until: world.curve[+target.value].time });
          }}
        />
      </div>
      <span className="dim small">up to {spanText(duration)}</span>
    </>
  );
}

/** Under the globe: the answer in a sentence, and the time that it is for. */
export default function ReachBar({ view }: { view?: View }): ReactNode {
  const { shown, error } = useShown(view);
  usePublished(shown);
  return (
    <div className="reach-bar">
      <JobProgress job={worldJob} label="Mapping the reach" />
      <p
        role="status"
        aria-label="Reach"
        aria-live="off"
        aria-busy={!error && (!shown || shown.stale)}
        className={error && 'alert error'}
      >
        {error ?? (shown ? reachSentence(shown.share) : '…')}
      </p>
      <div className="row">{shown && <Slider shown={shown} />}</div>
    </div>
  );
}
