import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { toProblem } from '../../../api/convert/to-problem';
import { PilotFlight } from '../../../learn/pilot-flight';
import { adviceFor, PilotGame } from '../../../learn/pilot-game';
import { type Level, LEVELS } from '../../../learn/pilot-levels';
import { renderer } from '../../globe/webgl';
import { Job, useJob } from '../../jobs/use-job';
import { FIRST_PAGE, showPage } from '../../state/page';
import { PageHeading } from './parts';
import { PilotEnding } from './PilotEnding';
import { PilotGauges } from './PilotGauges';
import { PilotMap } from './PilotMap';
import { PilotRide } from './PilotRide';
import { Throttle } from './Throttle';

/** In seconds. A page that stalls must not fly on unwatched. */
const LONGEST_FRAME = 0.2;

const bestJob = new Job((solver, level: Level) => solver.pilotBest(level));

function Attempt({ number, onAgain }: { number: number; onAgain: () => void }): ReactNode {
  const level = LEVELS[number - 1];
  const [game] = useState(() => new PilotGame(new PilotFlight(level, toProblem)));
  const [cockpit, setCockpit] = useState(game.cockpit);
  const [throttle, setThrottle] = useState(0);
  const best = useJob(bestJob, level)?.value;
  const { situation, outcome, waiting, wanted, thrust } = cockpit;
  const running = !outcome && (!waiting || throttle !== 0);
  const play = useEffectEvent((seconds: number) => setCockpit(game.play(throttle, seconds)));
  useEffect(() => {
    if (!running) return;
    let last = performance.now();
    let frame = requestAnimationFrame(function tick(): void {
      const now = performance.now();
      play(Math.min(LONGEST_FRAME, (now - last) / 1000));
      last = now;
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [running]);

  const isLast = number === LEVELS.length;
  const steering = situation === 'off-target' || situation === 'surprised';
  return (
    <section className={outcome ? 'pilot over' : 'pilot'} aria-label="Pilot">
      <div className="page">
        {outcome ? (
          <>
            <PilotEnding flight={game.flight} {...outcome} best={best} />
            <div className="page-actions">
              <button type="button" className={outcome.won ? undefined : 'primary'} onClick={onAgain}>
                Try again
              </button>
              {outcome.won && (
                <button
                  type="button"
                  className="primary"
                  onClick={() => showPage(isLast ? FIRST_PAGE : { step: 'pilot', level: number + 1 })}
                >
                  {isLast ? 'All done! See why it works' : 'Next level'}
                </button>
              )}
            </div>
          </>
        ) : (
          <>
            <PageHeading>{level.title}</PageHeading>
            <p className="brief">{level.brief}</p>
            <PilotGauges level={level} cockpit={cockpit} />
          </>
        )}
      </div>
      <div className="pilot-view">
        {outcome?.won && renderer() !== 'none' ? (
          <PilotRide flight={game.flight} pass={outcome.pass} />
        ) : (
          <PilotMap level={level} cockpit={cockpit} halfSwath={game.flight.halfSwath} />
        )}
        {!outcome && (
          <div className={`advice ${situation}`}>
            <p role="status" aria-label="Advice">
              {adviceFor(level.place.name, cockpit)}
            </p>
            {situation === 'too-far' && (
              <button type="button" className="primary" onClick={() => setCockpit(game.takeNextPass())}>
                Take the next pass
              </button>
            )}
          </div>
        )}
      </div>
      {!outcome && (
        <Throttle
          value={throttle}
          hint={steering && thrust * wanted <= 0 ? wanted : 0}
          onChange={setThrottle}
        />
      )}
    </section>
  );
}

/** @param level From 1. */
export function Pilot({ level }: { level: number }): ReactNode {
  const [attempt, setAttempt] = useState(0);
  return <Attempt key={attempt} number={level} onAgain={() => setAttempt(attempt + 1)} />;
}
