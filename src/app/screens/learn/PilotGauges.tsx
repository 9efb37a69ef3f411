import type { ReactNode } from 'react';
import { countOf } from '../../../common/input-error';
import { clamp } from '../../../common/maths';
import { HOUR, KM, MINUTE } from '../../../common/units';
import type { Cockpit } from '../../../learn/pilot-game';
import type { Level } from '../../../learn/pilot-levels';

export function soonerText(sooner: number): string {
  const minutes = Math.round(Math.abs(sooner) / MINUTE);
  return minutes === 0 ? 'on time' : `${minutes} min ${sooner > 0 ? 'sooner' : 'later'}`;
}

export const percentOf = (part: number, whole: number): string =>
  `${Math.round(clamp((100 * part) / whole, 0, 100))}%`;

/** The side view's Earth is a circle of this radius, whose top is at the foot of the picture. */
const CURVE = 520;

/** Height and lead are both drawn far larger than life, and level off so as to stay in the picture. */
function SideView({ climb, thrust, pass, natural }: Cockpit): ReactNode {
  const sooner = natural.arrival - pass.arrival;
  const rise = 36 * Math.tanh(climb / (30 * KM));
  const angle = 8 * Math.tanh(sooner / (14 * MINUTE));
  const kilometres = Math.round(Math.abs(climb) / KM);
  const ring = { cx: 0, cy: CURVE };
  return (
    <div className="side-view">
      <svg viewBox="-120 -145 240 165" preserveAspectRatio="xMidYMax" aria-hidden="true">
        <circle className="air" {...ring} r={CURVE + 5} />
        <circle className="earth" {...ring} r={CURVE} />
        <circle className="old-orbit" {...ring} r={CURVE + 72} />
        <circle className="new-orbit" {...ring} r={CURVE + 72 + rise} />
        <circle className="ghost" cy={-72} r={5} />
        {kilometres > 8 && (
          <text y={rise < 0 ? -84 : -52} textAnchor="middle">
            with no push
          </text>
        )}
        <text y={15} textAnchor="middle" className="on-earth">
          Earth
        </text>
        <text x={114} y={-132} textAnchor="end">
          flying this way →
        </text>
        <g transform={`rotate(${angle} 0 ${CURVE}) translate(0 ${-72 - rise})`}>
          {thrust !== 0 && (
            <path
              className={thrust < 0 ? 'flame lower' : 'flame raise'}
              d="M-9-4Q-20-8-40 0Q-20 8-9 4Z"
              transform={`scale(${Math.sign(thrust) * (0.6 + 0.4 * Math.abs(thrust))} 1)`}
            />
          )}
          <path className="wings" d="M-5-24h10v15h-10zM-5 9h10v15h-10zM0-24v48" />
          <rect className="body" x={-9} y={-7} width={18} height={14} rx={2} />
        </g>
      </svg>
      <p>
        <span>
          You fly{' '}
          <strong>{kilometres === 0 ? 'level' : `${kilometres} km ${climb < 0 ? 'lower' : 'higher'}`}</strong>
        </span>
        <span>
          You arrive <strong>{soonerText(sooner)}</strong>
        </span>
      </p>
    </div>
  );
}

export function PilotGauges({ level, cockpit }: { level: Level; cockpit: Cockpit }): ReactNode {
  const { fuel, price, time, pass, checkAt, waiting } = cockpit;
  const hoursTo = (moment: number): string =>
    countOf(Math.max(0, Math.round((moment - time) / HOUR)), 'hour');
  const needed = level.hurried && price ? percentOf(price, level.tank) : undefined;
  return (
    <>
      <div className="gauges">
        <div className="gauge fuel">
          <p className="spread">
            <span>Fuel{needed && <em> · you need {needed}</em>}</span>
            <strong>{percentOf(fuel, level.tank)}</strong>
          </p>
          <span className="bar">
            <span style={{ width: `${(100 * fuel) / level.tank}%` }} />
            {needed && <i style={{ width: needed }} />}
          </span>
        </div>
        <div className="gauge clock">
          <p className="spread">
            <span>
              {checkAt ? 'Position check in' : 'Photo in'}
              {waiting && <span className="dim"> (paused)</span>}
            </span>
            <strong>{hoursTo(checkAt ?? pass.arrival)}</strong>
          </p>
          <span className="bar">
            <span style={{ width: `${100 * Math.max(0, 1 - time / (checkAt ?? pass.arrival))}%` }} />
          </span>
        </div>
      </div>
      <SideView {...cockpit} />
    </>
  );
}
