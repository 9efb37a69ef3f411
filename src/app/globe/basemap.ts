import {
  BoundingSphere,
  buildModuleUrl,
  Cartesian3,
  type CesiumWidget,
  Color,
  ColorGeometryInstanceAttribute,
  ComponentDatatype,
  Geometry,
  GeometryAttribute,
  type GeometryAttributes,
  GeometryInstance,
  ImageryLayer,
  PerInstanceColorAppearance,
  Primitive,
  PrimitiveType,
  TileMapServiceImageryProvider,
} from 'cesium';
import { type Atlas, loadAtlas } from '../plots/atlas';
import { renderer } from './webgl';

/** Frames slower than this, several in a row, give up the atmosphere and smoothing. */
const SLOW_FRAME_MS = 70;
const SLOW_FRAMES = 8;

/** Natural Earth II, which ships with Cesium, dimmed so that tracks stand out. */
export function naturalEarth(): ImageryLayer {
  const provider = TileMapServiceImageryProvider.fromUrl(buildModuleUrl('Assets/Textures/NaturalEarthII'));
  return ImageryLayer.fromProviderAsync(provider, { brightness: 0.62, saturation: 0.75, contrast: 1.05 });
}

function outlines(lines: Atlas['coasts'], colour: Color): GeometryInstance {
  const values: number[] = [];
  const indices: number[] = [];
  for (const { points } of lines)
    for (let k = 0; k < points.length; k += 2) {
      if (k > 0) indices.push(values.length / 3 - 1, values.length / 3);
      const { x, y, z } = Cartesian3.fromDegrees(points[k], points[k + 1], 200);
      values.push(x, y, z);
    }
  const position = new GeometryAttribute({
    componentDatatype: ComponentDatatype.DOUBLE,
    componentsPerAttribute: 3,
    values: Float64Array.from(values),
  });
  const geometry = new Geometry({
    attributes: { position } as GeometryAttributes,
    indices: Uint32Array.from(indices),
    primitiveType: PrimitiveType.LINES,
    boundingSphere: new BoundingSphere(Cartesian3.ZERO, 6.4e6),
  });
  return new GeometryInstance({
    geometry,
    attributes: { color: ColorGeometryInstanceAttribute.fromColor(colour) },
  });
}

/** @param isWanted Asked before each frame. */
export async function addCoastsAndBorders(widget: CesiumWidget, isWanted: () => boolean): Promise<void> {
  const { coasts, borders } = await loadAtlas('coarse');
  if (widget.isDestroyed()) return;
  const geometryInstances = [
    outlines(coasts, Color.fromCssColorString('#6f8699')),
    outlines(borders, Color.fromCssColorString('#56616d')),
  ];
  const appearance = new PerInstanceColorAppearance({ flat: true, translucent: false });
  const primitive = new Primitive({
    geometryInstances,
    appearance,
    asynchronous: false,
    allowPicking: false,
  });
  // Over the drapes, and under the rest.
  widget.scene.primitives.add(primitive, 1);
  widget.scene.preRender.addEventListener(() => (primitive.show = isWanted()));
  widget.scene.requestRender();
}

/** @returns What undoes it. */
export function styleScene(widget: CesiumWidget): () => void {
  const { scene } = widget;
  const { globe } = scene;
  scene.backgroundColor = Color.fromCssColorString('#070a10');
  scene.fog.enabled = false;
  globe.baseColor = Color.fromCssColorString('#16283c');
  globe.showGroundAtmosphere = false;
  globe.enableLighting = true;
  // Cesium fades night in between two heights. These hold it at 70% at any height, so that land still shows.
  globe.lightingFadeOutDistance = -7e9;
  globe.lightingFadeInDistance = 3e9;
  Object.assign(scene.screenSpaceCameraController, {
    minimumZoomDistance: 60e3,
    maximumZoomDistance: 6e7,
    enableTilt: false,
    enableLook: false,
  });

  const setLavish = (lavish: boolean): void => {
    if (scene.skyAtmosphere) scene.skyAtmosphere.show = lavish;
    scene.msaaSamples = lavish ? 4 : 1;
    widget.useBrowserRecommendedResolution = !lavish;
  };
  setLavish(renderer() === 'hardware');
  let [last, slow] = [0, 0];
  return scene.postRender.addEventListener(() => {
    const gap = performance.now() - last;
    last += gap;
    // A gap of over half a second is idleness, not slowness.
    slow = gap > SLOW_FRAME_MS && gap < 500 ? slow + 1 : 0;
    if (slow === SLOW_FRAMES) setLavish(false);
  });
}
