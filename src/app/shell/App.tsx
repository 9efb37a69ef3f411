import { lazy, type ReactNode, Suspense } from 'react';
import { Flyover } from '../flyover/Flyover';
import { useWork } from '../state/work';
import { Notices } from './Notices';
import { PageInput } from './PageInput';

const SCREENS = {
  flyover: Flyover,
  constellation: lazy(() => import('../constellation/Constellation')),
  tour: lazy(() => import('../tour/TourScreen')),
  deploy: lazy(() => import('../deploy/Deploy')),
};

export function App(): ReactNode {
  const Screen =
    SCREENS[
      useWork(({ workspace, scenario }) => (workspace === 'flyover' && scenario.tour ? 'tour' : workspace))
    ];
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
