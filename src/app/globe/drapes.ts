import {
  BlendingState,
  GeometryInstance,
  Material,
  MaterialAppearance,
  Primitive,
  PrimitiveCollection,
  type Scene as CesiumScene,
  TextureMagnificationFilter,
} from 'cesium';
import { colourOf, rectangleOf } from './primitives';
import type { Drape } from './scene';

const BLENDED = { depthTest: { enabled: true }, depthMask: false, blending: BlendingState.ALPHA_BLEND };

/** Four samples to a pixel, or fine ribbons would shimmer; and darker towards the limb, or the Earth would look flat. */
const SMOOTH = `
czm_material czm_getMaterial(czm_materialInput at) {
  vec2 a = 0.375 * dFdx(at.st) + 0.125 * dFdy(at.st);
  vec2 b = 0.375 * dFdy(at.st) - 0.125 * dFdx(at.st);
  vec4 colour = 0.25 * (texture(image, at.st + a) + texture(image, at.st - a) + texture(image, at.st + b) + texture(image, at.st - b));
  float facing = abs(dot(at.normalEC, normalize(at.positionToEyeEC)));
  czm_material material = czm_getDefaultMaterial(at);
  material.diffuse = colour.rgb * mix(1.0, 0.3 + 0.7 * smoothstep(0.0, 0.75, facing), czm_morphTime);
  material.alpha = colour.a;
  return material;
}`;

/** What Cesium has, but leaves out of its types. */
interface Loadable {
  update(context: unknown): void;
}

function materialOf({ fill, smooth }: Drape, scene: CesiumScene): Material {
  const material = new Material({
    fabric:
      typeof fill === 'string'
        ? { type: 'Color', uniforms: { color: colourOf(fill) } }
        : smooth
          ? { uniforms: { image: fill }, source: SMOOTH }
          : { type: 'Image', uniforms: { image: fill } },
    magnificationFilter: smooth ? TextureMagnificationFilter.LINEAR : TextureMagnificationFilter.NEAREST,
  });
  // A picture is white until its material's second update, so the first is made before any frame is drawn.
  (material as unknown as Loadable).update((scene as unknown as { context: unknown }).context);
  return material;
}

function primitiveOf({ box }: Drape): Primitive {
  // Blended, yet drawn in turn with what is opaque. Cesium would sort it by distance, and might put it over a line.
  const appearance = Object.assign(new MaterialAppearance({ flat: true }), {
    isTranslucent: () => false,
    getRenderState: () => BLENDED,
  });
  return new Primitive({
    geometryInstances: new GeometryInstance({ geometry: rectangleOf(box) }),
    appearance,
    asynchronous: false,
    allowPicking: false,
  });
}

const placeOf = ({ box }: Drape): string => [box.westDeg, box.southDeg, box.eastDeg, box.northDeg].join();

/** Draws drapes in their order, before all else. One that takes over the box of another takes over its mesh too. */
export function createDraper(scene: CesiumScene): (drapes: readonly Drape[]) => void {
  const layer: PrimitiveCollection = scene.primitives.add(new PrimitiveCollection(), 0);
  let drawn: { drape: Drape; primitive: Primitive }[] = [];
  return (drapes) => {
    if (drapes.length === drawn.length && drapes.every((drape, k) => drape === drawn[k].drape)) return;
    const kept = new Map(drawn.map(({ drape, primitive }) => [drape, primitive]));
    const spare = drawn.filter(({ drape }) => !drapes.includes(drape));
    for (const { primitive } of spare) primitive.appearance.material.destroy();
    drawn = drapes.map((drape) => {
      let primitive = kept.get(drape);
      if (!primitive) {
        const same = spare.findIndex((old) => placeOf(old.drape) === placeOf(drape));
        primitive =
          same < 0 ? (layer.add(primitiveOf(drape)) as Primitive) : spare.splice(same, 1)[0].primitive;
        primitive.appearance.material = materialOf(drape, scene);
      }
      layer.raiseToTop(primitive);
      return { drape, primitive };
    });
    for (const { primitive } of spare) layer.remove(primitive);
  };
}
