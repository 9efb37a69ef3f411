import { type ReactNode, useMemo } from 'react';
import { clamp } from '../../../common/maths';
import { KM } from '../../../common/units';
import type { Pass } from '../../../learn/pilot-flight';
import type { Cockpit } from '../../../learn/pilot-game';
import type { Level } from '../../../learn/pilot-levels';
import { Icon } from '../../controls/Icon';
import { useSize } from '../../plots/use-size';
import { useAtlas } from './land';
import { bandOf, crossingOf, landAround, lineOf, type Spot, trackOf } from './pilot-chart';

/** The least ground that is shown, in kilometres. */
const LEAST = { across: 1500, down: 950 };

/** The map widens to keep this much beyond the strip, both sides together. */
const MARGIN = 400;
const EVERYWHERE = 'M-4000-4000h8000v8000h-8000z';

interface Props {
  readonly level: Level;
  readonly cockpit: Cockpit;
  readonly halfSwath: number;
}

/** The coming pass on a flat map, which needs no WebGL. */
export function PilotMap({ level, cockpit, halfSwath }: Props): ReactNode {
  const { pass, nextPass, natural, reach, situation, thrust, outcome } = cockpit;
  const [box, { width, height }] = useSize();
  const atlas = useAtlas();
  const land = useMemo(() => atlas && landAround(level, atlas), [level, atlas]);
  const kmPerPixel = Math.max(
    Math.max(LEAST.across, (2 * Math.abs(pass.east)) / KM + MARGIN) / (width || 1),
    LEAST.down / (height || 1),
  );
  const [across, down] = [width * kmPerPixel, height * kmPerPixel];
  const viewBox = [-across / 2, -down / 2, across, down].join(' ');
  const stripOf = (each: Pass): string =>
    bandOf(trackOf(level, each, -halfSwath), trackOf(level, each, halfSwath));
  const track = trackOf(level, pass);
  const limits = [trackOf(level, reach[0], -halfSwath), trackOf(level, reach[1], halfSwath)];
  /** On a track, at a share of the map's height. A label whose track is off the map waits at its edge. */
  const on = (line: readonly Spot[], share: number): { left: string; top: string } => ({
    left: `${clamp(50 + (100 * crossingOf(line, (share - 0.5) * down)) / (across || 1), 0, 100)}%`,
    top: `${100 * share}%`,
  });
  const inView = (line: readonly Spot[], share: number): boolean =>
    Math.abs(crossingOf(line, (share - 0.5) * down)) < 0.52 * across;
  const limit = limits.find((line, k) => inView(line, 0.88) && (k === 1 || !inView(limits[1], 0.88)));
  const side = pass.east > 0 ? 'west' : 'east';
  return (
    <div
      className={`pilot-map ${situation}`}
      ref={box}
      role="img"
      aria-label={`A map. The strip is ${situation === 'on-target' ? 'over' : `${side} of`} ${level.place.name}.`}
    >
      <svg className="fill" viewBox={viewBox}>
        <path className="land" d={land} />
      </svg>
      <svg className="fill moving" viewBox={viewBox}>
        {!outcome && (
          <>
            <path className="beyond" d={EVERYWHERE + bandOf(limits[0], limits[1])} />
            <path className="limit" d={limits.map(lineOf).join('')} />
            {nextPass && <path className="next-strip" d={stripOf(nextPass)} />}
          </>
        )}
        <path className="natural" d={lineOf(trackOf(level, natural))} />
        <path className="strip" d={stripOf(pass)} />
      </svg>
      {!outcome && limit && (
        <span
          className={`map-label limit-label ${limit === limits[0] ? 'west' : 'east'}`}
          style={on(limit, 0.88)}
        >
          Your fuel reaches this far
        </span>
      )}
      {!outcome && nextPass && (
        <span className="map-label next-label" style={on(trackOf(level, nextPass), 0.72)}>
          Next pass, a day later
        </span>
      )}
      <span className="map-label strip-label" style={on(track, 0.72)}>
        {outcome ? 'Your photo' : 'Your photo strip'}
      </span>
      {thrust !== 0 && (
        <span className={`slide ${thrust < 0 ? 'east' : 'west'}`} style={on(track, 0.36)}>
          <Icon name="up" />
        </span>
      )}
      <span className="place">
        <Icon name={level.hazard} />
        <b>{level.place.name}</b>
      </span>
      <span className="compass west">West</span>
      <span className="compass east">East</span>
    </div>
  );
}
