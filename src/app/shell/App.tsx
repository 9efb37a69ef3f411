import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { Flyover } from '../flyover/Flyover';
import { usePage } from '../state/page';
import { useWork } from '../state/work';
import { Notices } from './Notices';
import { PageInput } from './PageInput';

const SCREENS = {
  flyover: Flyover,
  constellation: lazy(() => import('../constellation/Constellation')),
  tour: lazy(() => import('../tour/TourScreen')),
  learn: lazy(() => import('../learn/Learn')),
  deploy: lazy(() => import('../deploy/Deploy')),
};

export function App(): ReactNode {
  const learning = usePage(({ page }) => page !== undefined);
  const working = useWork(({ workspace, scenario }) =>
    workspace === 'flyover' && scenario.tour ? 'tour' : workspace,
  );
  const Screen = SCREENS[learning ? 'learn' : working];
  useEffect(() => void scrollTo(0, 0), [Screen]);
  return (
    <>
      <Suspense>
        <Screen />
      </Suspense>
      <PageInput />
      <Notices />
    </>
  );
}
