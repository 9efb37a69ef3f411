import { Cartesian3, type CesiumWidget, SceneMode } from 'cesium';
import { clamp } from '../../common/maths';
import type { Scene } from './scene';
import { prefersStillness, renderer } from './webgl';

/** The ground seen along the picture's longer side, over the camera's height, with Cesium's 60° field of view. */
const SPREAD = 2 * Math.tan(Math.PI / 6);
const USUAL_RANGE = 1.26e7;
const WHOLE_MAP_RANGE = 4.0e7;

const flightSeconds = (): number => (renderer() === 'hardware' && !prefersStillness() ? 0.8 : 0);

export function turnTo(
  widget: CesiumWidget,
  focus: Scene['focus'],
  animate: boolean,
  range = focus?.range ?? USUAL_RANGE,
): void {
  const flat = widget.scene.mode === SceneMode.SCENE2D && !focus?.range;
  const { longitudeDeg = 10, latitudeDeg = 25 } = focus ?? {};
  // The field of view is that of the longer side, and the Earth has to fit the shorter.
  const { clientWidth, clientHeight } = widget.canvas;
  const stretch = Math.max(clientWidth / clientHeight, clientHeight / clientWidth) || 1;
  const destination = Cartesian3.fromDegrees(
    longitudeDeg,
    flat ? 0 : latitudeDeg,
    flat ? WHOLE_MAP_RANGE : (range * stretch) / 1.6,
  );
  widget.camera.flyTo({
    destination,
    duration: animate ? flightSeconds() : 0,
  });
}

export function isInSight(
  { scene, camera, canvas }: CesiumWidget,
  { longitudeDeg, latitudeDeg }: NonNullable<Scene['focus']>,
): boolean {
  const place = Cartesian3.fromDegrees(longitudeDeg, latitudeDeg);
  const facing = Cartesian3.dot(place, Cartesian3.subtract(camera.positionWC, place, new Cartesian3())) > 0;
  const pixel = scene.cartesianToCanvasCoordinates(place);
  const onCanvas =
    pixel !== undefined &&
    pixel.x >= 0 &&
    pixel.y >= 0 &&
    pixel.x <= canvas.clientWidth &&
    pixel.y <= canvas.clientHeight;
  return onCanvas && (facing || scene.mode === SceneMode.SCENE2D);
}

export function flyToFrame(
  { camera, canvas, scene }: CesiumWidget,
  { longitudeDeg, latitudeDeg, range }: NonNullable<Scene['frame']>,
): void {
  const { clientWidth, clientHeight } = canvas;
  const longer = range * (Math.max(clientWidth / clientHeight, clientHeight / clientWidth) || 1);
  // The flat map takes a height to mean the length of its width.
  const height =
    scene.mode === SceneMode.SCENE2D ? range * Math.max(1, clientWidth / clientHeight) : longer / SPREAD;
  const { minimumZoomDistance } = scene.screenSpaceCameraController;
  camera.flyTo({
    destination: Cartesian3.fromDegrees(longitudeDeg, latitudeDeg, Math.max(minimumZoomDistance, height)),
    duration: 1.5 * flightSeconds(),
  });
}

/** Multiplies the camera's height. */
export function zoomBy({ camera, scene }: CesiumWidget, factor: number, focus: Scene['focus']): void {
  const { height } = camera.positionCartographic;
  const { minimumZoomDistance, maximumZoomDistance } = scene.screenSpaceCameraController;
  const to = clamp(height * factor, minimumZoomDistance, maximumZoomDistance);
  // The whole flat map is centred on the equator, where there may be nothing to come close to.
  if (focus && factor < 1 && scene.mode === SceneMode.SCENE2D && height > 0.75 * WHOLE_MAP_RANGE)
    camera.setView({ destination: Cartesian3.fromDegrees(focus.longitudeDeg, focus.latitudeDeg, to) });
  else camera.zoomIn(height - to);
  scene.requestRender();
}
