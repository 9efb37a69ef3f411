import { lazy, type ReactNode, Suspense } from 'react';
import { showReach, useReachLayer } from './layer';

export const ReachBar = lazy(() => import('./ReachBar'));
export const ReachCurve = lazy(() => import('./ReachCurve'));
export const FlatReach = lazy(() => import('./FlatReach'));
const ReachKey = lazy(() => import('./ReachKey'));

/** Chooses what the globe shows, and holds the reach map's legend. */
export function ReachSwitch(): ReactNode {
  const shown = useReachLayer(({ opened }) => opened !== undefined);
  return (
    <>
      <div className="globe-switch" role="group" aria-label="What the globe shows">
        <button type="button" aria-pressed={!shown} onClick={() => showReach(false)}>
          Track
        </button>
        <button
          type="button"
          aria-pressed={shown}
          title="Every place on Earth: how soon, and for how little ΔV"
          onClick={() => showReach(true)}
        >
          Reach
        </button>
      </div>
      <Suspense>{shown && <ReachKey />}</Suspense>
    </>
  );
}
