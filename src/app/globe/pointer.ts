import {
  Cartesian2,
  Cartographic,
  type CesiumWidget,
  Math as Angles,
  ScreenSpaceEventHandler,
  ScreenSpaceEventType as Gesture,
} from 'cesium';
import type { Point } from '../../formats/read/targets/coordinates';
import type { Handle, Scene } from './scene';

export interface Tip {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  /** Shown to the left of the pointer, where there is more room. */
  readonly flipped: boolean;
}

type Press = ScreenSpaceEventHandler.PositionedEvent;

/** Finding what is under the pointer draws a frame, so it waits for the pointer to rest. */
const HOVER_DELAY_MS = 40;

/**
 * Clicks, hovers and drags, by mouse or by touch.
 * @returns What undoes it.
 */
export function listen(
  widget: CesiumWidget,
  currentScene: () => Scene,
  onTip: (tip: Tip | undefined) => void,
): () => void {
  const { scene, canvas } = widget;
  const handler = new ScreenSpaceEventHandler(canvas);
  const reach = matchMedia('(pointer: coarse)').matches ? 27 : 9;
  let [hovered, dragged]: (Handle | undefined)[] = [];
  let pressedAt = new Cartesian2();
  let timer = 0;

  const handleAt = (position: Cartesian2): Handle | undefined => scene.pick(position, reach, reach)?.id;
  const groundAt = (position: Cartesian2): Point | undefined => {
    const hit = scene.camera.pickEllipsoid(position);
    const place = hit && Cartographic.fromCartesian(hit);
    return (
      place && {
        latitudeDeg: +Angles.toDegrees(place.latitude).toFixed(3),
        longitudeDeg: +Angles.toDegrees(place.longitude).toFixed(3),
      }
    );
  };
  const hover = (handle: Handle | undefined, { x, y }: Cartesian2, ground?: Point): void => {
    if (handle !== hovered) {
      hovered?.onHover?.(false);
      handle?.onHover?.(true);
    }
    hovered = handle;
    canvas.style.cursor = handle?.onDrag ? 'grab' : handle?.onClick ? 'pointer' : '';
    const text = handle?.tip ?? (ground && currentScene().groundTip?.(ground));
    onTip(text ? { text, x, y, flipped: x > canvas.clientWidth / 2 } : undefined);
  };
  const leave = (): void => {
    clearTimeout(timer);
    hover(undefined, pressedAt);
  };
  let pressed = false;
  const release = (): void => {
    [dragged, pressed] = [undefined, false];
    scene.screenSpaceCameraController.enableInputs = true;
  };

  handler.setInputAction(({ position }: Press) => {
    leave();
    [pressedAt, pressed] = [position.clone(), true];
    // A pin may lie under the satellite that is passing over it.
    const under = scene.drillPick(position, 3, reach, reach).map(({ id }) => id as Handle | undefined);
    dragged = under.find((handle) => handle?.onDrag);
    scene.screenSpaceCameraController.enableInputs = !dragged;
  }, Gesture.LEFT_DOWN);
  handler.setInputAction(({ endPosition }: ScreenSpaceEventHandler.MotionEvent) => {
    const position = endPosition.clone();
    clearTimeout(timer);
    if (!pressed)
      timer = window.setTimeout(
        () => hover(handleAt(position), position, groundAt(position)),
        HOVER_DELAY_MS,
      );
    const to = dragged && Cartesian2.distance(position, pressedAt) > 3 ? groundAt(position) : undefined;
    if (to) dragged?.onDrag?.(to);
  }, Gesture.MOUSE_MOVE);
  handler.setInputAction(release, Gesture.LEFT_UP);
  handler.setInputAction(release, Gesture.PINCH_START);
  handler.setInputAction(({ position }: Press) => {
    const [handle, ground] = [handleAt(position), groundAt(position)];
    if (handle) handle.onClick?.();
    else if (ground) currentScene().onGround?.(ground);
  }, Gesture.LEFT_CLICK);
  canvas.addEventListener('pointerleave', leave);

  return () => {
    clearTimeout(timer);
    canvas.removeEventListener('pointerleave', leave);
    handler.destroy();
  };
}
