import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { useScreening } from './plan/exports';
import { Flyover } from './screens/flyover/Flyover';
import { usePage } from './state/page';
import { useEditor } from './state/editor';
import { useReview } from './state/imports';
import { Notices } from './shell/Notices';
import { PageInput } from './shell/PageInput';

const ImportReview = lazy(() => import('./inputs/ImportReview'));
const ScreeningSheet = lazy(() => import('./plan/ScreeningSheet'));

const SCREENS = {
  flyover: Flyover,
  constellation: lazy(() => import('./screens/constellation/Constellation')),
  tour: lazy(() => import('./screens/tour/TourScreen')),
  learn: lazy(() => import('./screens/learn/Learn')),
  deploy: lazy(() => import('./screens/deploy/Deploy')),
};

export function App(): ReactNode {
  const learning = usePage(({ page }) => page !== undefined);
  const working = useEditor(({ workspace, scenario }) =>
    workspace === 'flyover' && scenario.tour ? 'tour' : workspace,
  );
  const review = useReview((state) => state.review);
  const screened = useScreening(({ members }) => members);
  const Screen = SCREENS[learning ? 'learn' : working];
  useEffect(() => void scrollTo(0, 0), [Screen]);
  return (
    <>
      <Suspense>
        <Screen />
      </Suspense>
      <Suspense>{review && !learning && <ImportReview review={review} />}</Suspense>
      <Suspense>{screened && <ScreeningSheet members={screened} />}</Suspense>
      <PageInput />
      <Notices />
    </>
  );
}
