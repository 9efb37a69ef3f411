import { type CSSProperties, type KeyboardEvent, type ReactNode, useRef } from 'react';
import { distanceText, figure, massText, speedText } from '../../../common/words';
import { sureText } from '../../../formats/write/headline';
import { totalDeltaV } from '../../../planning/flyover/choices';
import type { Plan } from '../../../search/plan';
import { renderer } from '../../globe/webgl';
import { manoeuvreText } from '../../plan/words';
import { frameFlyover } from './framing';
import type { Layout } from './map-axes';
import type { Handle } from './slide';
import '../../styles/handle.css';

function readingOf(plan: Plan): string {
  return `Miss ${distanceText(plan.miss)} · ${sureText(plan.successProbability)} · ${massText(plan.propellant)}`;
}

const FAULTS = { swath: 'Outside the swath.', limits: 'Outside your limits or filters.' };

/** Ten fine steps to a press, or one with Shift. */
function onArrow({ signedDeltaV, step, slideTo, letGo }: Handle, event: KeyboardEvent, rightwards = 1): void {
  if (event.key === 'Escape') return letGo();
  const way = { ArrowUp: rightwards, ArrowRight: rightwards, ArrowDown: -rightwards, ArrowLeft: -rightwards }[
    event.key
  ];
  if (!way) return;
  event.preventDefault();
  slideTo(signedDeltaV + way * step * (event.shiftKey ? 1 : 10));
}

/** In the plan card. More ΔV is to the right, whichever way it thrusts. */
export function CardHandle({ handle, found }: { handle: Handle; found: Plan }): ReactNode {
  const { fan, opportunity, signedDeltaV, astray, step } = handle;
  const sign = fan.range[1] > 0 ? 1 : -1;
  const [least, most] = fan.range.map((end) => sign * end).sort((a, b) => a - b);
  const [from, to] = [opportunity.lowestSignedDeltaV, opportunity.highestSignedDeltaV]
    .map((end) => (100 * (sign * end - least)) / (most - least))
    .sort((a, b) => a - b);
  const shown = astray?.plan ?? found;
  return (
    <div className="handle">
      <div className="row">
        <span className="dim" title="Slide the track across the target. The white part is in the swath.">
          ΔV
        </span>
        <input
          type="range"
          aria-label="ΔV of this pass"
          aria-valuetext={`${manoeuvreText(shown)}. ${readingOf(shown)}`}
          min={least}
          max={most}
          step="any"
          value={sign * signedDeltaV}
          style={{ '--from': from, '--to': to } as CSSProperties}
          onChange={({ target }) => handle.slideTo(sign * +target.value)}
          onKeyDown={(event) => onArrow(handle, event, sign)}
        />
        <span className="handle-value">{figure(Math.abs(signedDeltaV), step < 0.01 ? 3 : 2)} m/s</span>
        {renderer() !== 'none' && (
          <button type="button" title="Frame the flyover on the globe" onClick={() => frameFlyover(handle)}>
            Close-up
          </button>
        )}
      </div>
      {astray?.fault && (
        <p className="alert warning">
          {readingOf(astray.plan)}
          <br />
          {FAULTS[astray.fault]} The plan stays at{' '}
          <button type="button" className="link" onClick={handle.letGo}>
            {speedText(totalDeltaV(found))}
          </button>
          .
        </p>
      )}
    </div>
  );
}

/** On the solution map, over the chosen plan's ring. It rides up and down its pass's valley. */
export function MapHandle({
  handle,
  found,
  layout,
}: {
  handle: Handle;
  found: Plan;
  layout: Layout;
}): ReactNode {
  const { frame, x, y } = layout;
  const { fan, signedDeltaV, astray } = handle;
  const grip = useRef<{ pointer: number; pixel: number }>(undefined);
  const shown = astray?.plan ?? found;
  const [left, top] = [x(shown.time), y(signedDeltaV)];
  if (left < frame.left || left > frame.right || top < frame.top - 1 || top > frame.bottom + 1) return null;
  return (
    <div
      className={left > frame.right - 200 ? 'map-handle flipped' : 'map-handle'}
      role="slider"
      tabIndex={0}
      aria-label="ΔV of this pass, on the map"
      aria-orientation="vertical"
      aria-valuemin={fan.range[0]}
      aria-valuemax={fan.range[1]}
      aria-valuenow={signedDeltaV}
      aria-valuetext={`${manoeuvreText(shown)}. ${readingOf(shown)}`}
      style={{ left, top }}
      onKeyDown={(event) => onArrow(handle, event)}
      onPointerDown={({ currentTarget, pointerId, clientY }) => {
        currentTarget.setPointerCapture(pointerId);
        grip.current = { pointer: clientY, pixel: top };
      }}
      onPointerMove={({ clientY }) => {
        if (!grip.current || clientY === grip.current.pointer) return;
        const pixel = grip.current.pixel + clientY - grip.current.pointer;
        handle.slideTo(y.invert(Math.min(frame.bottom, Math.max(frame.top, pixel))));
      }}
      onLostPointerCapture={() => (grip.current = undefined)}
    >
      <span className="tip" aria-hidden="true">
        {`${manoeuvreText(shown)}\n${readingOf(shown)}\n${astray?.fault ? FAULTS[astray.fault] : 'Drag up or down to slide the track'}`}
      </span>
    </div>
  );
}
