import '@fontsource-variable/inter';
import { lazy, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { Boundary } from './controls/parts';
import { App } from './App';
import { KIOSK } from './state/address';
import { keepOffline } from './state/offline';
import { startSession } from './state/session';
import './styles/base.css';
import './styles/controls.css';
import './styles/overlays.css';
import './styles/tables.css';
import './styles/layout.css';
import './styles/results.css';
import './styles/globe.css';
import './styles/plots.css';
import './styles/inputs.css';
import './styles/print.css';

const Kiosk = lazy(() => import('./screens/learn/Kiosk'));
const root = createRoot(document.getElementById('root') as HTMLElement);

if (KIOSK) {
  document.documentElement.classList.add('kiosk');
  // Nobody is there to reload a kiosk that has failed.
  root.render(
    <Boundary fallback="Starting again…" onFailure={() => setTimeout(() => location.reload(), 5000)}>
      <Suspense>
        <Kiosk />
      </Suspense>
    </Boundary>,
  );
} else
  void startSession().then(() =>
    root.render(
      <Boundary fallback="Something went wrong inside Overfly. Your work is saved: reload the page to go on.">
        <App />
      </Boundary>,
    ),
  );

// Not at once, so that fetching everything does not hold up the first answer.
if (import.meta.env.PROD) setTimeout(keepOffline, 1500);
