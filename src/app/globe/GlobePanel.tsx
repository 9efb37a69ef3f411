import { lazy, type ReactNode, Suspense, useEffect, useState } from 'react';
import { Boundary } from '../controls/parts';
import { Legend, type LegendItem } from '../plots/Legend';
import type { Scene } from './scene';
import { renderer } from './webgl';

const Globe = lazy(() => import('./Globe'));

const NO_GLOBE = 'The globe needs WebGL, which this browser is not offering. Everything else works.';

interface Props {
  readonly scene: Scene;
  readonly legend: readonly LegendItem[];
  readonly hint?: string;
  /** Cesium is large, and is not fetched until the first answer is on screen. */
  readonly ready: boolean;
  /** A control to lay over the globe. */
  readonly extra?: ReactNode;
  /** Controls to put above the legend. */
  readonly head?: ReactNode;
  /** What to show in the globe's place without WebGL. */
  readonly flat?: ReactNode;
  readonly children?: ReactNode;
}

export function GlobePanel({ scene, legend, hint, ready, extra, head, flat, children }: Props): ReactNode {
  const [wanted, setWanted] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setWanted(true), ready ? 150 : 2500);
    return () => clearTimeout(timer);
  }, [ready]);
  const drawn = wanted && renderer() !== 'none';
  const waiting = <p className="placeholder">Loading the globe…</p>;
  return (
    <section className="globe" aria-label="Globe">
      <div className="globe-view">
        <div className="globe-key">
          {head}
          {drawn && legend.length > 0 && <Legend items={legend} />}
        </div>
        {!wanted ? (
          waiting
        ) : !drawn ? (
          <Suspense>{flat || <p className="placeholder">{NO_GLOBE}</p>}</Suspense>
        ) : (
          <Boundary fallback="The globe could not be loaded. Everything else works.">
            <Suspense fallback={waiting}>
              <Globe scene={scene} />
              <div className="globe-foot">
                {extra && <div className="globe-extra">{extra}</div>}
                {hint && !scene.ride && <p className="globe-hint">{hint}</p>}
              </div>
            </Suspense>
          </Boundary>
        )}
      </div>
      {children}
    </section>
  );
}
