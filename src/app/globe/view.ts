import { Cartesian2, Cartesian3, Cartographic, type CesiumWidget, Ellipsoid, SceneMode } from 'cesium';
import { clamp, wrapSigned } from '../../common/maths';
import { DEGREE } from '../../common/units';
import type { Box } from '../../formats/read/targets/shapes';
import type { View } from './scene';

const REST_MS = 150;
const SAMPLES_A_SIDE = 12;
const RADIUS = Ellipsoid.WGS84.maximumRadius;

/** Takes radians, with `west` and `east` counted from `longitude`. */
function boxOf(longitude: number, [west, east]: number[], latitudes: number[]): Box {
  const [southDeg, northDeg] = latitudes.map((latitude) => clamp(latitude / DEGREE, -90, 90));
  const [westDeg, eastDeg] =
    east - west > 350 * DEGREE
      ? [-180, 180]
      : [west, east].map((side) => wrapSigned(longitude + side) / DEGREE);
  return { westDeg, southDeg, eastDeg, northDeg };
}

function flatView({ camera, canvas: { clientWidth: width, clientHeight: height } }: CesiumWidget): View {
  const { left, right } = camera.frustum as { left: number; right: number };
  const { longitude, latitude } = camera.positionCartographic;
  const metresPerPixel = (right - left) / width;
  const [across, up] = [width, height].map((pixels) => (pixels * metresPerPixel) / RADIUS / 2);
  return {
    box: boxOf(longitude, [-across, across], [latitude - up, latitude + up]),
    width,
    height,
    metresPerPixel,
  };
}

function roundView({ camera, canvas, scene }: CesiumWidget): View | undefined {
  const { clientWidth: width, clientHeight: height } = canvas;
  /** The picture runs from −1 to 1 each way. */
  const groundAt = (x: number, y: number): Cartesian3 | undefined =>
    camera.pickEllipsoid(new Cartesian2(((1 + x) * width) / 2, ((1 + y) * height) / 2));
  const [middle, beside] = [groundAt(0, 0), groundAt(0, 2 / height)];
  if (!middle || !beside) return undefined;
  const farthestTowards = (x: number, y: number): Cartographic => {
    let [found, share] = [middle, 0];
    for (let step = 1; step > 1e-4 && share < 1; step /= 2) {
      const ground = groundAt((share + step) * x, (share + step) * y);
      if (ground) [found, share] = [ground, share + step];
    }
    return Cartographic.fromCartesian(found);
  };
  const edge = Array.from({ length: SAMPLES_A_SIDE + 1 }, (_, k) => (2 * k) / SAMPLES_A_SIDE - 1).flatMap(
    (at) => [-1, 1].flatMap((side) => [farthestTowards(at, side), farthestTowards(side, at)]),
  );
  const { longitude } = Cartographic.fromCartesian(middle);
  const eastings = edge.map((place) => wrapSigned(place.longitude - longitude));
  const latitudes = edge.map((place) => place.latitude);
  for (const side of [-1, 1]) {
    const pole = Cartesian3.fromDegrees(0, 90 * side);
    const pixel = camera.positionWC.z / pole.z > 1 && scene.cartesianToCanvasCoordinates(pole);
    if (!pixel || pixel.x < 0 || pixel.y < 0 || pixel.x > width || pixel.y > height) continue;
    eastings.push(-Math.PI, Math.PI);
    latitudes.push((side * Math.PI) / 2);
  }
  const extent = (values: number[]): number[] => [Math.min(...values), Math.max(...values)];
  const box = boxOf(longitude, extent(eastings), extent(latitudes));
  return { box, width, height, metresPerPixel: Cartesian3.distance(middle, beside) };
}

/**
 * Reports the ground in view whenever the camera comes to rest on some.
 * @returns What undoes it.
 */
export function watchView(widget: CesiumWidget, onView: (view: View) => void): () => void {
  const { scene, camera, canvas } = widget;
  let [last, timer] = ['', 0];
  const report = (): void => {
    if (widget.isDestroyed() || canvas.clientHeight === 0) return;
    const view = scene.mode === SceneMode.SCENE2D ? flatView(widget) : roundView(widget);
    if (view) onView(view);
  };
  const stop = scene.postRender.addEventListener(() => {
    const { longitude, latitude, height } = camera.positionCartographic;
    const pose = [longitude * RADIUS, latitude * RADIUS, height, canvas.width, canvas.height, scene.mode]
      .map(Math.round)
      .join();
    if (pose === last) return;
    last = pose;
    clearTimeout(timer);
    timer = window.setTimeout(report, REST_MS);
  });
  return () => {
    clearTimeout(timer);
    stop();
  };
}
