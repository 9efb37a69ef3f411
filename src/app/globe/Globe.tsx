import { Cartesian3, type CesiumWidget as Widget, Credit, CreditDisplay, MapMode2D } from 'cesium';
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { CesiumWidget, useCesium } from 'resium';
import { create } from 'zustand';
import { IconButton } from '../controls/Icon';
import { KIOSK } from '../state/address';
import { addCoastsAndBorders, naturalEarth, styleScene } from './basemap';
import { flyToFrame, isInSight, turnTo, zoomBy } from './camera';
import { addCloseUp } from './close-up';
import { addOnlineImagery } from './imagery';
import { Landmarks } from './Landmarks';
import { createPainter } from './painter';
import { listen, type Tip } from './pointer';
import { createRider } from './ride-view';
import type { Scene, View } from './scene';
import { watchView } from './view';
import { isAvailable, release } from './webgl';

CreditDisplay.cesiumCredit = new Credit('CesiumJS · Natural Earth', true);

/** Asked for afresh on each visit, since it makes outside requests. */
const useOnline = create(() => false);

/** Inside the widget: draws the scene, and holds the controls. */
function Contents({ scene, onLost }: { scene: Scene; onLost: () => void }): ReactNode {
  const widget = useCesium().cesiumWidget as Widget;
  const paint = useRef<(scene: Scene) => void>(undefined);
  const lastRange = useRef<number>(undefined);
  const [tip, setTip] = useState<Tip>();
  const [view, setView] = useState<View>();
  const [flat, setFlat] = useState(false);
  const currentScene = useEffectEvent(() => scene);
  const lost = useEffectEvent(onLost);

  useEffect(() => {
    const { canvas } = widget;
    widget.imageryLayers.add(naturalEarth());
    const painters = [createPainter(widget), createRider(widget)];
    paint.current = (next) => painters.forEach((painter) => painter(next));
    const isCloseUp = addCloseUp(widget);
    const needsCoasts = (): boolean =>
      !isCloseUp() && !currentScene().areas.some((area) => 'withCoasts' in area);
    // Without its coasts the globe is still of use.
    addCoastsAndBorders(widget, needsCoasts).catch(() => {});
    turnTo(widget, currentScene().focus, false);
    const onContextLost = (): void => lost();
    const announce = (): void =>
      void (canvas.dataset.ready = String(
        widget.imageryLayers.get(0).ready && widget.scene.globe.tilesLoaded,
      ));
    const undo = [
      styleScene(widget),
      listen(widget, () => currentScene(), setTip),
      watchView(widget, setView),
      widget.scene.postUpdate.addEventListener(announce),
    ];
    canvas.addEventListener('webglcontextlost', onContextLost);
    return () => {
      canvas.removeEventListener('webglcontextlost', onContextLost);
      if (!widget.isDestroyed()) for (const step of undo) step();
      // After the widget has gone.
      setTimeout(() => release(canvas.getContext('webgl2')));
    };
  }, [widget]);

  const online = useOnline();
  useEffect(
    () => (online ? addOnlineImagery(widget, () => useOnline.setState(false)) : undefined),
    [widget, online],
  );

  useEffect(() => paint.current?.(scene), [scene]);

  const { latitudeDeg, longitudeDeg, range } = scene.focus ?? {};
  useEffect(() => {
    const { focus, ride } = currentScene();
    if (
      focus &&
      !ride &&
      (range !== undefined || lastRange.current !== undefined || !isInSight(widget, focus))
    )
      turnTo(widget, focus, true);
    lastRange.current = range;
  }, [widget, latitudeDeg, longitudeDeg, range]);

  const { frame } = scene;
  useEffect(() => frame && flyToFrame(widget, frame), [widget, frame]);

  const watched = scene.onView !== undefined;
  useEffect(() => {
    if (view && watched) currentScene().onView?.(view);
  }, [view, watched]);

  const zoom = (factor: number): void => zoomBy(widget, factor, scene.focus);
  const toggleFlat = (): void => {
    if (flat) widget.scene.morphTo3D(0);
    else widget.scene.morphTo2D(0);
    turnTo(widget, scene.focus, false);
    setFlat(!flat);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [east, north] =
      { ArrowRight: [1, 0], ArrowLeft: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key] ?? [];
    if (east === undefined) return;
    event.preventDefault();
    const { longitude, latitude, height } = widget.camera.positionCartographic;
    const step = Math.min(0.25, height / 5e7);
    widget.camera.setView({
      destination: Cartesian3.fromRadians(
        longitude + east * step,
        Math.max(-1.55, Math.min(1.55, latitude + north * step)),
        height,
      ),
    });
  };
  return (
    <>
      {view && !scene.ride && <Landmarks widget={widget} view={view} marks={scene.marks} />}
      <div
        className="globe-tools"
        hidden={scene.ride !== undefined}
        role="group"
        aria-label="Globe view. Arrow keys turn it."
        onKeyDown={onKeyDown}
      >
        {!KIOSK && (
          <button type="button" onClick={toggleFlat}>
            {flat ? 'Globe' : 'Flat map'}
          </button>
        )}
        <IconButton icon="plus" label="Zoom the globe in" onClick={() => zoom(0.5)} />
        <IconButton icon="minus" label="Zoom the globe out" onClick={() => zoom(2)} />
        <IconButton icon="aim" label="Centre the globe" onClick={() => turnTo(widget, scene.focus, true)} />
        {!KIOSK && (
          <IconButton
            icon="online"
            label="Detailed imagery, fetched from NASA"
            pressed={online}
            onClick={() => useOnline.setState(!online)}
          />
        )}
      </div>
      {tip && (
        <div className={tip.flipped ? 'tip flipped' : 'tip'} style={{ left: tip.x, top: tip.y }}>
          {tip.text}
        </div>
      )}
    </>
  );
}

/** A lost WebGL context takes every texture with it, so the widget is built afresh. */
export default function Globe({ scene }: { scene: Scene }): ReactNode {
  const [generation, setGeneration] = useState(0);
  const rebuild = (): void => {
    // A driver may take some seconds to restart.
    setTimeout(() => (isAvailable() ? setGeneration((old) => old + 1) : rebuild()), 500);
  };
  return (
    <CesiumWidget
      key={generation}
      className="globe-canvas"
      baseLayer={false}
      skyBox={false}
      requestRenderMode
      maximumRenderTimeChange={Infinity}
      mapMode2D={MapMode2D.INFINITE_SCROLL}
      orderIndependentTranslucency={false}
      showRenderLoopErrors={false}
    >
      <Contents scene={scene} onLost={rebuild} />
    </CesiumWidget>
  );
}
