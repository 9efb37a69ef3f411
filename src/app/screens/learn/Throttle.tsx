import {
  type CSSProperties,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useRef,
} from 'react';
import { clamp } from '../../../common/maths';
import { Icon } from '../../controls/Icon';

const KEYS: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };
/** Shares of the way from the middle to an end: nearer than the first is off, and past the second is full. */
const TRAVEL = { off: 0.1, full: 0.55 };
/** A tap pushes for this many milliseconds, so that it is seen to do something. */
const SHORTEST_PUSH = 200;

interface Props {
  /** From −1, down, to 1. */
  readonly value: number;
  /** The end to draw the eye to, or zero. */
  readonly hint: number;
  readonly onChange: (value: number) => void;
}

/** A lever that springs back to the middle. The arrow keys work it wherever the focus is. */
export function Throttle({ value, hint, onChange }: Props): ReactNode {
  const push = useRef({ began: 0, timer: 0 });
  const hold = (to: number): void => {
    clearTimeout(push.current.timer);
    if (value === 0) push.current.began = performance.now();
    onChange(to);
  };
  const letGo = (): void => {
    clearTimeout(push.current.timer);
    const left = push.current.began + SHORTEST_PUSH - performance.now();
    if (left > 0) push.current.timer = window.setTimeout(() => onChange(0), left);
    else onChange(0);
  };
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const way = KEYS[event.key];
    if (!way || document.querySelector('[role=dialog], [role=menu]')) return;
    event.preventDefault();
    if (event.type === 'keydown') hold(way);
    else if (way * value >= 0) letGo();
  });
  const onBlur = useEffectEvent(letGo);
  useEffect(() => {
    const controller = new AbortController();
    const options = { signal: controller.signal };
    addEventListener('keydown', (event) => onKey(event), options);
    addEventListener('keyup', (event) => onKey(event), options);
    addEventListener('blur', () => onBlur(), options);
    return () => controller.abort();
  }, []);
  const follow = ({ currentTarget, clientY }: PointerEvent): void => {
    const { top, height } = currentTarget.getBoundingClientRect();
    const travel = 1 - (2 * (clientY - top)) / height;
    hold(Math.sign(travel) * clamp((Math.abs(travel) - TRAVEL.off) / (TRAVEL.full - TRAVEL.off), 0, 1));
  };
  const percent = Math.round(100 * value);
  return (
    <div
      className="throttle"
      role="slider"
      tabIndex={0}
      aria-label="Throttle"
      aria-orientation="vertical"
      aria-valuemin={-100}
      aria-valuemax={100}
      aria-valuenow={percent}
      aria-valuetext={
        percent === 0 ? 'Off' : `${Math.abs(percent)}%, going ${value < 0 ? 'lower' : 'higher'}`
      }
      data-way={Math.sign(value)}
      style={{ '--value': value } as CSSProperties}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        follow(event);
      }}
      onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && follow(event)}
      onLostPointerCapture={letGo}
      onContextMenu={(event) => event.preventDefault()}
    >
      <span className={hint > 0 ? 'end up hinted' : 'end up'}>
        <Icon name="up" />
        <b>UP</b>
        fly higher
      </span>
      <span className="slot">
        <span className="knob">Throttle</span>
      </span>
      <span className={hint < 0 ? 'end down hinted' : 'end down'}>
        <b>DOWN</b>
        fly lower
        <Icon name="down" />
      </span>
    </div>
  );
}
