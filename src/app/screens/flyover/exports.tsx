import { lazy, type ReactNode, Suspense } from 'react';
import { mergeResults } from '../../../planning/flyover/result';
import { legOf } from '../../../planning/leg';
import type { Action } from '../../controls/overlays';
import { csvExport, planExports } from '../../plan/exports';
import { titleOf } from '../../state/storage';
import type { Choice } from './choice';

export function flyoverExports({ answer, plan }: Choice): Action[] {
  return [
    csvExport(
      'every plan',
      answer ? titleOf(answer.scenario) : '',
      answer &&
        (({ writeFlyoverCsv }) => writeFlyoverCsv(mergeResults([...answer.archive.parts()]), answer.problem)),
    ),
    ...planExports(answer && plan ? [[legOf(answer.problem, plan)]] : []),
    // The menu has to close first, or it is printed too.
    { label: 'Print the plan', disabled: !plan, run: () => void setTimeout(print, 150) },
  ];
}

const PrintedSheet = lazy(() => import('./PrintedSheet'));

/** Loaded once there is a plan, so that the browser's own Print finds it ready. */
export function PrintedPlan({ choice }: { choice: Choice }): ReactNode {
  return <Suspense>{choice.plan && <PrintedSheet choice={choice} />}</Suspense>;
}
