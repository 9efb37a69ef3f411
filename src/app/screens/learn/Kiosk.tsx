import { type ReactNode, useCallback, useEffect, useLayoutEffect, useState } from 'react';
import { IDLE_SECONDS } from '../../state/address';
import { type Page, showPage, usePage } from '../../state/page';
import { TOUR_SECONDS } from './Lesson';
import { Pages } from './Pages';
import { STEPS } from './steps';

const PILOT: Page = { step: 'pilot' };
const onGlobe = (target: EventTarget): boolean =>
  target instanceof Element && target.closest('.globe') !== null;

/** Browsers give the whole screen only in answer to a touch, and may refuse. */
function holdScreen(): void {
  if (!document.fullscreenElement) document.documentElement.requestFullscreen?.().catch(() => {});
}

/** Keeps the screen awake and the visitor on the page, and calls `onIdle` when nobody has touched it for a while. */
function useAttendant(onIdle: () => void, touring: boolean): void {
  useEffect(() => {
    const controller = new AbortController();
    const options = { signal: controller.signal, capture: true, passive: false };
    const refuse = (event: Event): void => event.preventDefault();
    for (const type of ['contextmenu', 'dragstart', 'dragover', 'drop'])
      addEventListener(type, refuse, options);
    // Printing, saving, opening, zooming and going back all take one of these keys.
    addEventListener(
      'keydown',
      (event) => (event.ctrlKey || event.metaKey || event.altKey) && refuse(event),
      options,
    );
    addEventListener('click', holdScreen, options);
    const stayAwake = (): void => void navigator.wakeLock?.request('screen').catch(() => {});
    document.addEventListener('visibilitychange', stayAwake, options);
    stayAwake();
    return () => controller.abort();
  }, []);
  useEffect(() => {
    if (touring) return;
    const controller = new AbortController();
    let timer = 0;
    const wait = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(onIdle, 1000 * IDLE_SECONDS);
    };
    for (const type of ['pointerdown', 'pointermove', 'keydown', 'input'])
      addEventListener(type, wait, { signal: controller.signal, capture: true });
    wait();
    return () => [clearTimeout(timer), controller.abort()][0];
  }, [onIdle, touring]);
}

export default function Kiosk(): ReactNode {
  const [{ touring, visit }, setState] = useState({ touring: true, visit: 0 });
  const reset = useCallback(() => {
    showPage(PILOT);
    setState((old) => ({ touring: true, visit: old.visit + 1 }));
  }, []);
  const begin = (page?: Page): void => {
    if (page) showPage(page);
    setState({ touring: false, visit });
  };
  useAttendant(reset, touring);
  useEffect(() => {
    const wake = (): void => setState((old) => (old.touring ? { ...old, touring: false } : old));
    addEventListener('keydown', wake);
    return () => removeEventListener('keydown', wake);
  }, []);
  const step = usePage(({ page }) => page?.step);
  useLayoutEffect(() => showPage(PILOT), []);
  // Pilot waits for a player. If none comes, the lesson is toured once, and Pilot waits again.
  useEffect(() => {
    if (!touring) return;
    const next = STEPS[STEPS.findIndex(({ id }) => id === step) + 1];
    const timer = setTimeout(
      () => showPage(next ? { step: next.id } : PILOT),
      1000 * (step === PILOT.step ? IDLE_SECONDS : TOUR_SECONDS),
    );
    return () => clearTimeout(timer);
  }, [touring, step, visit]);
  if (!step) return undefined;
  return (
    <>
      <header className="header">
        <h1>
          <img src="icon.svg" alt="" /> Overfly
        </h1>
        <p className="dim">How do you get a satellite over the right place?</p>
        <div className="header-tools">
          <button type="button" onClick={reset}>
            Start again
          </button>
        </div>
      </header>
      <main className="learn">
        <div
          className="contents"
          onPointerDownCapture={({ target }) => touring && begin(onGlobe(target) ? PILOT : undefined)}
        >
          <Pages touring={touring} visit={visit} />
        </div>
        {touring && step !== PILOT.step && (
          <button type="button" className="primary invitation" onClick={() => begin(PILOT)}>
            Touch to play
          </button>
        )}
      </main>
    </>
  );
}
