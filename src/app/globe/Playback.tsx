import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { clamp } from '../../common/maths';
import type { Instant } from '../../astro/time';
import { dateText } from '../../common/words';
import { IconButton } from '../controls/Icon';
import '../styles/time-bar.css';

export interface Span {
  readonly start: Instant;
  readonly end: Instant;
  /** Where the clock rests, and what playing slows down for. */
  readonly climax?: Instant;
  /** Where it rests, if there is no climax. Left out, that is the start. */
  readonly rest?: Instant;
}

export interface Clock {
  readonly time: Instant;
  readonly playing: boolean;
  readonly seek: (time: Instant) => void;
  readonly toggle: () => void;
}

/** Most of a span plays in this many seconds. */
const PLAY_SECONDS = 24;
const SLOWEST_RATE = 45;

/** A time within a span. A new span puts it back at rest. */
export function useClock({ start, end, climax, rest = climax ?? start }: Span): Clock {
  const span = `${start} ${end} ${rest}`;
  const [state, setState] = useState({ span, time: rest, playing: false });
  const { time, playing } = state.span === span ? state : { time: rest, playing: false };
  useEffect(() => {
    if (!playing) return;
    let last = performance.now();
    let frame = requestAnimationFrame(function tick(): void {
      const seconds = Math.min(0.25, (performance.now() - last) / 1000);
      last = performance.now();
      setState((old) => {
        const fastest = (end - start) / PLAY_SECONDS;
        const rate =
          climax === undefined
            ? fastest
            : clamp(0.7 * Math.abs(climax - old.time), Math.min(SLOWEST_RATE, fastest), fastest);
        const next = old.time + rate * seconds;
        return { ...old, time: Math.min(end, next), playing: next < end };
      });
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing, start, end, climax]);
  return {
    time,
    playing,
    seek: (to) => setState({ span, time: clamp(to, start, end), playing: false }),
    toggle: () =>
      setState({
        span,
        time: !playing && (time === climax || time >= end) ? start : time,
        playing: !playing,
      }),
  };
}

export interface Stripe {
  readonly start: Instant;
  readonly end: Instant;
  readonly colour: string;
  readonly label: string;
}

const NO_ECLIPSES: readonly number[] = [];
const LANES = { width: 1000, stripes: 8, eclipses: 4 };

/** One path for each colour, since there may be thousands of firings. */
function Lanes({
  start,
  end,
  stripes,
  eclipses,
}: Span & { stripes: readonly Stripe[]; eclipses: ArrayLike<number> }): ReactNode {
  return useMemo(() => {
    const x = (time: Instant): number => (LANES.width * (clamp(time, start, end) - start)) / (end - start);
    const box = (from: Instant, to: Instant, top: number, height: number, least = 0): string =>
      `M${x(from).toFixed(2)} ${top}H${Math.max(x(to), x(from) + least).toFixed(2)}v${height}H${x(from).toFixed(2)}z`;
    const paths = new Map<string, string>();
    // A chemical thruster's few seconds must still show, so short stripes are widened and drawn last.
    for (const stripe of stripes.toSorted((a, b) => b.end - b.start - (a.end - a.start)))
      paths.set(
        stripe.colour,
        (paths.get(stripe.colour) ?? '') +
          box(stripe.start, stripe.end, 0, LANES.stripes, Math.min(3, 100 / stripes.length)),
      );
    const shadows = Array.from({ length: eclipses.length / 2 }, (_, k) =>
      box(eclipses[2 * k], eclipses[2 * k + 1], LANES.stripes + 2, LANES.eclipses),
    );
    return (
      <svg viewBox={`0 0 ${LANES.width} 14`} preserveAspectRatio="none" aria-hidden>
        {[...paths].map(([colour, path]) => (
          <path key={colour} d={path} fill={colour} />
        ))}
        <path className="eclipses" d={shadows.join('')} />
      </svg>
    );
  }, [start, end, stripes, eclipses]);
}

function isEclipsed(eclipses: ArrayLike<number>, time: Instant): boolean {
  for (let k = 0; k < eclipses.length; k += 2) if (time >= eclipses[k] && time < eclipses[k + 1]) return true;
  return false;
}

export function TimeBar({
  clock,
  span,
  stripes,
  eclipses = NO_ECLIPSES,
  ticks = [],
}: {
  clock: Clock;
  span: Span;
  stripes: readonly Stripe[];
  /** Pairs of instants, drawn under the stripes. */
  eclipses?: ArrayLike<number>;
  /** Moments to flag above the bar. */
  ticks?: readonly { time: Instant; label: string }[];
}): ReactNode {
  const { start, end, climax } = span;
  const percent = (length: number): string => `${(100 * length) / (end - start)}%`;
  const now =
    stripes.find((stripe) => clock.time >= stripe.start && clock.time < stripe.end) ??
    stripes[stripes.length - 1];
  const doing = [
    clock.time === climax ? 'Closest approach' : now?.label,
    isEclipsed(eclipses, clock.time) && 'in eclipse',
  ]
    .filter(Boolean)
    .join(', ');
  return (
    <div className="time-bar">
      <IconButton
        icon={clock.playing ? 'pause' : 'play'}
        label={clock.playing ? 'Pause' : 'Play'}
        onClick={clock.toggle}
      />
      {climax !== undefined && (
        <IconButton icon="end" label="Go to the flyover" onClick={() => clock.seek(climax)} />
      )}
      <div className="time-track">
        <Lanes {...{ start, end, stripes, eclipses }} />
        {ticks.map(({ time, label }, k) => (
          <b key={k} style={{ left: percent(time - start) }}>
            {/* Labels that would overlap give way to the last. */}
            {!(ticks[k + 1]?.time - time < (end - start) / 40) && label}
          </b>
        ))}
        {eclipses.length > 0 && <small>Eclipses</small>}
        <input
          type="range"
          aria-label="Time"
          aria-valuetext={`${dateText(clock.time)} UTC. ${doing}`}
          min={0}
          max={Math.ceil(end - start)}
          step="any"
          value={clock.time - start}
          onChange={({ target }) => clock.seek(start + +target.value)}
        />
      </div>
      <output aria-live="off">
        <span>{dateText(clock.time)} UTC</span>
        <span className="dim">{doing}</span>
      </output>
    </div>
  );
}
