import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { Plan } from '../../flyover/plan';
import { FIRST_PAIR, narrowed } from '../../flyover/shares';
import { headline } from '../../formats/out/headline';
import { PLAN_FORMATS, type PlanFormat } from '../../formats/out/plan-formats';
import { planSheet } from '../../formats/out/plan-sheet';
import { formatUtcMicroseconds } from '../../astro/time';
import type { Scenario } from '../../scenario/schema';
import type { Action } from '../controls/overlays';
import { errands, messageOf } from '../jobs/lane';
import { download, fileName } from '../state/download';
import { notify } from '../state/notices';
import { problemOf } from '../state/problem';
import { titleOf } from '../state/storage';
import type { Choice } from './choice';

async function savePlan(format: PlanFormat, scenario: Scenario, plan: Plan): Promise<void> {
  // The start may have been another satellite's epoch, so it is fixed before the others are dropped.
  const single = {
    ...narrowed(scenario, plan.satellite, plan.target),
    start: formatUtcMicroseconds(problemOf(scenario).start),
  };
  try {
    const text = await errands.run((solver) =>
      solver.write(format, single, { ...plan, ...FIRST_PAIR }, Date.now() / 1000),
    );
    download(fileName(titleOf(single), format), text, PLAN_FORMATS[format].type);
  } catch (error) {
    notify('error', `The plan could not be exported. ${messageOf(error)}`);
  }
}

export function planExports(scenario: Scenario | undefined, plan: Plan | undefined): Action[] {
  return (Object.keys(PLAN_FORMATS) as PlanFormat[]).map((format) => ({
    label: PLAN_FORMATS[format].label,
    disabled: !plan,
    run: () => void (scenario && plan && savePlan(format, scenario, plan)),
  }));
}

export function flyoverExports({ answer, plan }: Choice): Action[] {
  const saveTable = async (): Promise<void> => {
    const { writeFlyoverCsv } = await import('../../formats/out/csv');
    if (answer)
      download(
        fileName(titleOf(answer.scenario), 'csv'),
        writeFlyoverCsv(answer.result, answer.problem),
        'text/csv',
      );
  };
  return [
    { label: 'CSV: every plan', disabled: !answer, run: saveTable },
    ...planExports(answer?.scenario, plan),
    // The menu has to close first, or it is printed too.
    { label: 'Print the plan', disabled: !plan, run: () => void setTimeout(print, 150) },
  ];
}

/** Unseen on screen, and all that is seen on paper. */
export function PrintedPlan({ choice: { answer, plan, check } }: { choice: Choice }): ReactNode {
  if (!answer || !plan) return null;
  return createPortal(
    <article className="printed">
      <h1>{headline(plan, answer.result.passes, answer.problem).join(' ')}</h1>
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
