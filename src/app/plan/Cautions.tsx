import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { Instant } from '../../astro/time';
import { countOf } from '../../common/input-error';
import type { Findings } from '../../planning/flyover/result';
import { type Circumstances, type Warning, warningsOf } from '../../planning/flyover/warnings';
import type { Problem } from '../../search/problem';
import { Fold, LongList } from '../controls/parts';
import { startNow } from '../state/start';

const TICK_MS = 60_000;
/** Past these they are folded away, so that the plans stay in sight. */
const MOST_ALERTS = 2;
const MOST_NOTES = 1;

/** The present, to the minute: a plan left on the screen goes out of date. */
export function useNow(): Instant {
  const [now, setNow] = useState(() => Date.now() / 1000);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now() / 1000), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  return now;
}

function Line({ warning: { kind, text } }: { warning: Warning }): ReactNode {
  return (
    <p className={kind === 'note' ? 'note dim small' : 'alert warning'}>
      {text}{' '}
      {kind === 'begun' && (
        <button type="button" className="link" onClick={startNow}>
          Start now
        </button>
      )}
    </p>
  );
}

export function WarningList({ warnings }: { warnings: readonly Warning[] }): ReactNode {
  const of = (wanted: Warning['kind']): Warning[] => warnings.filter(({ kind }) => kind === wanted);
  // One with a button is never folded away.
  const alerts = [...of('begun'), ...of('doubt')];
  const shown = [
    ...alerts.slice(0, MOST_ALERTS),
    ...(alerts.length < MOST_ALERTS ? of('note').slice(0, MOST_NOTES) : []),
  ];
  const rest = warnings.filter((warning) => !shown.includes(warning));
  return (
    <>
      {shown.map((warning) => (
        <Line key={warning.text} warning={warning} />
      ))}
      {rest.length > 0 && (
        <Fold title={countOf(rest.length, alerts.length > MOST_ALERTS ? 'more warning' : 'more note')}>
          <LongList items={rest.map(({ text }) => text)} />
        </Fold>
      )}
    </>
  );
}

interface CautionsProps extends Omit<Circumstances, 'now'> {
  readonly problem: Problem;
  readonly findings: Findings;
  /** What only this screen has to say. */
  readonly own?: readonly string[];
}

/** What stands beside an answer, on every screen. */
export function Cautions({ problem, findings, own = [], duration, focus }: CautionsProps): ReactNode {
  const now = useNow();
  const common = useMemo(
    () => warningsOf(problem, findings, { now, duration, focus }),
    [problem, findings, now, duration, focus],
  );
  const { skipped } = findings;
  return (
    <>
      <WarningList warnings={[...common, ...own.map((text): Warning => ({ kind: 'doubt', text }))]} />
      {skipped.length > 0 && (
        <Fold title={`${countOf(skipped.length, 'orbit')} skipped`}>
          <LongList
            items={skipped.map(({ satellite, reason }) => `${problem.satellites[satellite].name}: ${reason}`)}
          />
        </Fold>
      )}
    </>
  );
}
