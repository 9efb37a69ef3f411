import { type ReactNode, useEffect, useState } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { headline, shortfallText } from '../../../formats/write/headline';
import { planSheet } from '../../../formats/write/plan-sheet';
import { warningsOf } from '../../../planning/flyover/warnings';
import { useNow } from '../../plan/Cautions';
import type { Choice } from './choice';

/** The browser lays out the paper as soon as its event has been handled, so the change cannot wait for React. */
function usePrinting(): boolean {
  const [printing, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const begin = (): void => flushSync(() => setPrinting(true));
    const media = matchMedia('print');
    media.addEventListener('change', () => media.matches && begin(), listening);
    addEventListener('beforeprint', begin, listening);
    return () => listening.abort();
  }, []);
  return printing;
}

/** Unseen on screen, and all that is seen on paper. It is not made until the first printing. */
export default function PrintedSheet({ choice: { answer, plan, check } }: { choice: Choice }): ReactNode {
  const now = useNow();
  const printing = usePrinting();
  if (!printing || !answer || !plan) return null;
  const warnings = warningsOf(answer.problem, answer.result, { now, focus: plan.satellite });
  const shortfall = shortfallText(answer.result.opportunities, answer.problem);
  return createPortal(
    <article className="printed">
      <h1>{headline(plan, answer.result.passes, answer.problem).join(' ')}</h1>
      {shortfall && <p>{shortfall}</p>}
      {warnings.map(({ text }) => (
        <p key={text}>{text}</p>
      ))}
      {planSheet(answer.scenario, answer.problem, plan, check).map(({ title, facts }) => (
        <section key={title}>
          <h2>{title}</h2>
          <dl>
            {facts.map(([label, value], k) => (
              <div key={k}>
                <dt>{label}</dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
      <p>Planned with Overfly, by the method of C. McGrath (2018).</p>
    </article>,
    document.body,
  );
}
