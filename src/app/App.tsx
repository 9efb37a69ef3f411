import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { useScreening } from './plan/exports';
import type { ScenarioDocument } from '../scenario/share';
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
  flight: lazy(() => import('./screens/flight/FlightScreen')),
  rehearsal: lazy(() => import('./screens/flight/RehearsalScreen')),
  learn: lazy(() => import('./screens/learn/Learn')),
  deploy: lazy(() => import('./screens/deploy/Deploy')),
};

function screenOf({ workspace, scenario }: ScenarioDocument): keyof typeof SCREENS {
  if (workspace !== 'flyover') return workspace;
  return (['rehearsal', 'flight', 'tour'] as const).find((key) => scenario[key]) ?? workspace;
}

export function App(): ReactNode {
  const learning = usePage(({ page }) => page !== undefined);
  const working = useEditor(screenOf);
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
