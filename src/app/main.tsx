import '@fontsource-variable/inter';
import { createRoot } from 'react-dom/client';
import { Boundary } from './controls/parts';
import { App } from './shell/App';
import { startSession } from './state/session';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/views.css';
import './styles/print.css';

void startSession().then(() =>
  createRoot(document.getElementById('root') as HTMLElement).render(
    <Boundary fallback="Something went wrong inside Overfly. Your work is saved: reload the page to go on.">
      <App />
    </Boundary>,
  ),
);
