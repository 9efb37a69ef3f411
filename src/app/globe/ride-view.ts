import {
  Cartesian3,
  type CesiumWidget,
  Color,
  Ellipsoid,
  type ImageryLayer,
  Matrix3,
  Matrix4,
  type PerspectiveFrustum,
  PointPrimitiveCollection,
  PrimitiveCollection,
  SceneMode,
  Transforms,
} from 'cesium';
import { gmst } from '../../astro/time';
import { randomFrom } from '../../common/random';
import { DEGREE, TURN } from '../../common/units';
import { ACTIVITIES } from '../../search/phases';
import { turnTo } from './camera';
import { areaPrimitives } from './primitives';
import { plume, sensorCone, spacecraft } from './ride-craft';
import type { Ride, Scene } from './scene';
import { prefersStillness } from './webgl';

const RADIUS = Ellipsoid.WGS84.maximumRadius;
/** In the satellite's heights, from it: forward, left and up. From here both the limb and the cone's foot are in view. */
const CHASE = { eye: new Cartesian3(-0.95, -0.62, 0.36), aim: new Cartesian3(0, 0, -0.25) };
/** The spacecraft's unit, also in heights. At its true size it could not be seen with the ground. */
const CRAFT_UNIT = 0.042;
const NOZZLE = new Cartesian3(-1.6, 0, 0);
/** Across the picture's shorter side. */
const FIELD = 56 * DEGREE;
/** The least ground that the last view shows, which holds the whole strip. */
const LAST_VIEW = 1.4e6;
const STARS = { count: 2500, distance: 2e8 };
/** The ground is dimmed so that tracks stand out. A ride has none, and multiplies its brightness by this. */
const DAYLIGHT = 1.55;
const GREEN = ACTIVITIES.after.colour;

/** They are scenery, and not the real sky. */
function stars(): PointPrimitiveCollection {
  const random = randomFrom(1);
  const points = new PointPrimitiveCollection();
  for (let count = 0; count < STARS.count; count++) {
    const brightness = random(0, 1) ** 4;
    points.add({
      position: Cartesian3.fromRadians(random(0, TURN), Math.asin(random(-1, 1)), STARS.distance),
      pixelSize: 1.5 + 2 * brightness,
      color: new Color(random(0.8, 1), 0.9, random(0.8, 1), 0.45 + 0.55 * brightness),
    });
  }
  return points;
}

const turned = (frame: Matrix4, angle: number): Matrix4 =>
  Matrix4.multiplyByMatrix3(frame, Matrix3.fromRotationZ(angle), new Matrix4());
const scaled = (frame: Matrix4, x: number, y = x, z = y): Matrix4 =>
  Matrix4.multiplyByScale(frame, new Cartesian3(x, y, z), new Matrix4());
const pointIn = (frame: Matrix4, point: Cartesian3): Cartesian3 =>
  Matrix4.multiplyByPoint(frame, point, new Cartesian3());
const axisOf = (frame: Matrix4, axis: Cartesian3): Cartesian3 =>
  Matrix4.multiplyByPointAsVector(frame, axis, new Cartesian3());
const frameAt = (longitudeDeg: number, latitudeDeg: number, height = 0): Matrix4 =>
  Transforms.eastNorthUpToFixedFrame(Cartesian3.fromDegrees(longitudeDeg, latitudeDeg, height));

/** Behind and beside the satellite, and then, as the ride ends, over the site with north up. */
function placeCamera(
  { camera, canvas }: CesiumWidget,
  flying: Matrix4,
  { satellite, site, reach, ending }: Ride,
): void {
  const chase = scaled(flying, satellite.height);
  const ground = frameAt(site.longitudeDeg, site.latitudeDeg);
  const above = Math.max(LAST_VIEW, 2.4 * reach) / (2 * Math.tan(FIELD / 2));
  const share = ending * ending * (3 - 2 * ending);
  const blend = (from: Cartesian3, to: Cartesian3): Cartesian3 => Cartesian3.lerp(from, to, share, from);
  const destination = blend(pointIn(chase, CHASE.eye), pointIn(ground, new Cartesian3(0, 0, above)));
  const direction = blend(pointIn(chase, CHASE.aim), pointIn(ground, Cartesian3.ZERO));
  Cartesian3.normalize(Cartesian3.subtract(direction, destination, direction), direction);
  const up = blend(axisOf(flying, Cartesian3.UNIT_Z), axisOf(ground, Cartesian3.UNIT_Y));
  Cartesian3.normalize(Cartesian3.cross(Cartesian3.cross(direction, up, up), direction, up), up);
  camera.setView({ destination, orientation: { direction, up } });
  // Cesium's field of view is that of the longer side.
  const stretch =
    Math.max(canvas.clientWidth / canvas.clientHeight, canvas.clientHeight / canvas.clientWidth) || 1;
  (camera.frustum as PerspectiveFrustum).fov = 2 * Math.atan(Math.min(stretch, 3) * Math.tan(FIELD / 2));
}

/** Takes over the camera and brightens the ground. @returns What gives them back. */
function board(widget: CesiumWidget): (focus: Scene['focus']) => void {
  const { scene, camera } = widget;
  const wasFlat = scene.mode === SceneMode.SCENE2D;
  if (wasFlat) scene.morphTo3D(0);
  const { fov } = camera.frustum as PerspectiveFrustum;
  const { imageryLayers } = widget;
  const layers = (): ImageryLayer[] =>
    Array.from({ length: imageryLayers.length }, (_, k) => imageryLayers.get(k));
  const brighten = (layer: ImageryLayer): void => void (layer.brightness *= DAYLIGHT);
  const stopWatching = imageryLayers.layerAdded.addEventListener(brighten);
  const controls = scene.screenSpaceCameraController;
  camera.cancelFlight();
  layers().forEach(brighten);
  controls.enableRotate = controls.enableZoom = false;
  return (focus) => {
    (camera.frustum as PerspectiveFrustum).fov = fov;
    stopWatching();
    for (const layer of layers()) layer.brightness /= DAYLIGHT;
    controls.enableRotate = controls.enableZoom = true;
    if (wasFlat) scene.morphTo2D(0);
    turnTo(widget, focus, false);
  };
}

function createProps({ scene }: CesiumWidget): {
  all: PrimitiveCollection;
  pose: (ride: Ride, flying: Matrix4, time: number) => void;
} {
  const all: PrimitiveCollection = scene.primitives.add(new PrimitiveCollection());
  const [sky, craft, cone, strip] = [
    stars(),
    spacecraft(),
    sensorCone(`${GREEN}48`),
    new PrimitiveCollection(),
  ];
  const plumes = { raise: plume(ACTIVITIES.raise.colour), lower: plume(ACTIVITIES.lower.colour) };
  for (const prop of [sky, craft, cone, strip, plumes.raise, plumes.lower]) all.add(prop);
  const pose = ({ satellite, thrust, reach, imaged, ending }: Ride, flying: Matrix4, time: number): void => {
    // The globe gives up its atmosphere when the renderer is slow.
    const lavish = scene.skyAtmosphere?.show && !prefersStillness();
    sky.modelMatrix = turned(Matrix4.IDENTITY, -gmst(time));
    craft.show = cone.show = ending < 1;
    // To lower its orbit, it flies nozzle first.
    craft.modelMatrix = scaled(
      turned(flying, thrust === 'lower' ? Math.PI : 0),
      CRAFT_UNIT * satellite.height,
    );
    const nozzle = Matrix4.multiplyByTranslation(craft.modelMatrix, NOZZLE, new Matrix4());
    for (const [way, flame] of Object.entries(plumes)) {
      flame.show = craft.show && way === thrust;
      flame.modelMatrix = scaled(nozzle, lavish ? 1 + 0.08 * Math.sin(time) : 1, 1);
    }
    const angle = reach / RADIUS;
    const foot = RADIUS * Math.sin(angle);
    cone.modelMatrix = scaled(flying, foot, foot, satellite.height + RADIUS * (1 - Math.cos(angle)));
    strip.removeAll();
    if (imaged.length > 0)
      for (const piece of areaPrimitives({ path: imaged, width: 2 * reach, colour: `${GREEN}90` }))
        strip.add(piece);
  };
  return { all, pose };
}

/** Shows a scene's ride, if it has one. Nothing is built until the first. */
export function createRider(widget: CesiumWidget): (scene: Scene) => void {
  let props: ReturnType<typeof createProps> | undefined;
  let alight: ReturnType<typeof board> | undefined;
  return ({ ride, time, focus }) => {
    if (props) props.all.show = ride !== undefined;
    if (!ride) {
      alight?.(focus);
      alight = undefined;
      return;
    }
    alight ??= board(widget);
    props ??= createProps(widget);
    const { longitudeDeg, latitudeDeg, height } = ride.satellite;
    const flying = turned(frameAt(longitudeDeg, latitudeDeg, height), (90 - ride.headingDeg) * DEGREE);
    props.pose(ride, flying, time);
    placeCamera(widget, flying, ride);
  };
}
