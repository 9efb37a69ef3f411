import {
  type CesiumWidget,
  GeographicTilingScheme,
  GridImageryProvider,
  ImageryLayer,
  type ImageryProvider,
  SceneMode,
} from 'cesium';
import { clamp } from '../../common/maths';
import { type Atlas, loadAtlas, trace } from '../plots/atlas';

/** Metres to a pixel. The built-in imagery has 20 km, so between these it gives way to drawn land and sea. */
const FADE = { from: 7000, to: 3500 };
/** A little of the imagery is left, for the tint of deserts, ice and large lakes, which the atlas lacks. */
const OPACITY = 0.82;
const TILE = 256;
const COLOURS = { sea: '#10243a', land: '#39443f', coast: '#8ba3b5', border: '#8d949b' };

function tileOf(atlas: Atlas, x: number, y: number, level: number): HTMLCanvasElement {
  const side = 180 / 2 ** level;
  const [westDeg, northDeg] = [x * side - 180, 90 - y * side];
  const box = { westDeg, northDeg, eastDeg: westDeg + side, southDeg: northDeg - side };
  // Cesium stretches a tile to as much as twice its stated size.
  const canvas = Object.assign(document.createElement('canvas'), { width: 2 * TILE, height: 2 * TILE });
  const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.fillStyle = COLOURS.sea;
  context.fillRect(0, 0, canvas.width, canvas.height);
  trace(context, atlas.land, box);
  context.fillStyle = COLOURS.land;
  context.fill('evenodd');
  Object.assign(context, { lineJoin: 'round', lineWidth: 1.5 });
  trace(context, atlas.borders, box);
  context.strokeStyle = COLOURS.border;
  context.stroke();
  trace(context, atlas.coasts, box);
  context.strokeStyle = COLOURS.coast;
  context.stroke();
  return canvas;
}

/** Cesium's provider of a grid needs no server, and is given other tiles to draw. */
function providerOf(atlas: Atlas): ImageryProvider {
  const provider = new GridImageryProvider({
    tilingScheme: new GeographicTilingScheme(),
    tileWidth: TILE,
    tileHeight: TILE,
  });
  provider.requestImage = (x, y, level) => Promise.resolve(tileOf(atlas, x, y, level));
  return provider;
}

/** On the ground under the camera. */
function metresPerPixel({ camera, canvas, scene }: CesiumWidget): number {
  const { height } = camera.positionCartographic;
  // The flat map takes a height to mean the length of its longer side, and the globe's field of view is 60°.
  const spread = scene.mode === SceneMode.SCENE2D ? 1 : 2 * Math.tan(Math.PI / 6);
  return (height * spread) / Math.max(canvas.clientWidth, canvas.clientHeight);
}

/**
 * Fades to land and sea at 1:10 million as the camera comes close. Nothing is fetched until it does.
 * @returns What tells whether the close-up has taken over.
 */
export function addCloseUp(widget: CesiumWidget): () => boolean {
  let layer: ImageryLayer | undefined;
  let asked = false;
  const add = (atlas: Atlas): void => {
    if (widget.isDestroyed()) return;
    layer = new ImageryLayer(providerOf(atlas), { show: false });
    // Under NASA's imagery, if that has been asked for.
    widget.imageryLayers.add(layer, 1);
    widget.scene.requestRender();
  };
  widget.scene.preUpdate.addEventListener(() => {
    const share = clamp(Math.log(FADE.from / metresPerPixel(widget)) / Math.log(FADE.from / FADE.to), 0, 1);
    if (layer) Object.assign(layer, { show: share > 0, alpha: OPACITY * share });
    if (!(share > 0) || asked) return;
    asked = true;
    // Without it the globe is only blurred.
    loadAtlas('fine').then(add, () => {});
  });
  return () => layer !== undefined && layer.alpha > OPACITY / 2;
}
