import {
  BlendOption,
  Cartesian2,
  Cartesian3,
  type CesiumWidget,
  Color,
  JulianDate,
  LabelCollection,
  LabelStyle,
  HorizontalOrigin,
  Material,
  PointPrimitiveCollection,
  PolylineCollection,
  type Primitive,
  VerticalOrigin,
  SceneMode,
} from 'cesium';
import { createDraper } from './drapes';
import { areaPrimitives, colourOf, LIFT, positionsOf } from './primitives';
import type { Area, Line, Mark, Scene } from './scene';

const INK = Color.fromCssColorString('#070a10');

/** A new letter or picture takes some frames to reach its texture, and Cesium asks for none of them. */
const GLYPH_FRAMES = 3;

/** Keeps a list of drawn things in step with a list of items, by position, and touches only those that changed. */
class Pool<Item, Drawn extends { show: boolean }> {
  private readonly drawn: Drawn[] = [];
  private items: readonly Item[] = [];

  constructor(
    private readonly create: () => Drawn,
    private readonly update: (drawn: Drawn, item: Item, before: Item | undefined) => void,
  ) {}

  set(items: readonly Item[]): void {
    items.forEach((item, k) => {
      const drawn = (this.drawn[k] ??= this.create());
      if (item !== this.items[k]) this.update(drawn, item, this.items[k]);
      drawn.show = true;
    });
    for (let k = items.length; k < this.items.length; k++) this.drawn[k].show = false;
    this.items = items;
  }
}

function placeOf({ longitudeDeg, latitudeDeg, height = 0 }: Mark): Cartesian3 {
  return Cartesian3.fromDegrees(longitudeDeg, latitudeDeg, height + LIFT.mark);
}

/** Draws scenes as primitives. Labels are painted as text on a canvas, so a name can never be markup. */
export function createPainter(widget: CesiumWidget): (scene: Scene) => void {
  const { primitives } = widget.scene;
  const drape = createDraper(widget.scene);
  const [polylines, points, labels] = [
    new PolylineCollection(),
    new PointPrimitiveCollection(),
    new LabelCollection(),
  ];
  for (const collection of [polylines, points, labels]) primitives.add(collection);
  // The flat map has no far side to hide a mark, and a track at its true height would cover a pin.
  widget.scene.morphComplete.addEventListener(() => {
    const flat = widget.scene.mode === SceneMode.SCENE2D;
    widget.scene.minimumDisableDepthTestDistance = flat ? Infinity : 0;
    // With no depth, a second pass would draw the rims of covered marks.
    points.blendOption = flat ? BlendOption.OPAQUE : BlendOption.OPAQUE_AND_TRANSLUCENT;
  });

  const lines = new Pool(
    () => polylines.add({}),
    (drawn, { path, colour, width, dashed, id }: Line, before) => {
      Object.assign(drawn, { positions: positionsOf(path, LIFT.line), width, id });
      if (before && before.dashed === dashed) drawn.material.uniforms.color = colourOf(colour);
      else drawn.material = Material.fromType(dashed ? 'PolylineDash' : 'Color', { color: colourOf(colour) });
    },
  );
  const marks = new Pool(
    () => points.add({}),
    (drawn, mark: Mark) => {
      const [color, outlineColor] = mark.hollow ? [INK, colourOf(mark.colour)] : [colourOf(mark.colour), INK];
      Object.assign(drawn, {
        position: placeOf(mark),
        pixelSize: mark.size,
        color,
        outlineColor,
        outlineWidth: mark.size > 6 ? 2 : 1,
        id: mark.id,
      });
    },
  );
  const fontSize = Math.round(parseFloat(getComputedStyle(document.documentElement).fontSize));
  const style = {
    font: `600 ${fontSize}px "Inter Variable", sans-serif`,
    style: LabelStyle.FILL_AND_OUTLINE,
    outlineColor: INK,
    outlineWidth: 4,
  };
  let settling = 0;
  widget.scene.postRender.addEventListener(() => settling > 0 && [settling--, widget.scene.requestRender()]);
  const names = new Pool(
    () =>
      labels.add({
        ...style,
        position: Cartesian3.ZERO,
        horizontalOrigin: HorizontalOrigin.CENTER,
        verticalOrigin: VerticalOrigin.CENTER,
      }),
    (drawn, mark: Mark) => {
      const text = mark.label && mark.label.length > 40 ? `${mark.label.slice(0, 39)}…` : mark.label;
      const pixelOffset = new Cartesian2(0, (mark.labelBelow ? 1 : -1) * (mark.size / 2 + fontSize));
      if (text !== drawn.text) settling = GLYPH_FRAMES;
      // Drawn a little nearer the eye, or the curve of the Earth would cut off its ends.
      Object.assign(drawn, {
        position: placeOf(mark),
        text,
        pixelOffset,
        fillColor: Color.lerp(colourOf(mark.colour), Color.WHITE, 0.55, new Color()),
        eyeOffset: new Cartesian3(0, 0, -4e4),
      });
    },
  );
  const areas = new Map<Area, Primitive[]>();

  return (scene) => {
    widget.clock.currentTime = JulianDate.fromDate(new Date(scene.time * 1000));
    lines.set(scene.lines);
    marks.set(scene.marks);
    names.set(scene.marks.filter(({ label }) => label));
    for (const [area, drawn] of areas) {
      if (scene.areas.includes(area)) continue;
      for (const primitive of drawn) primitives.remove(primitive);
      areas.delete(area);
    }
    drape(scene.areas.filter((area) => 'box' in area));
    for (const area of scene.areas) {
      if ('box' in area || areas.has(area)) continue;
      areas.set(
        area,
        areaPrimitives(area).map((primitive) => primitives.add(primitive)),
      );
      if (!('path' in area)) settling = GLYPH_FRAMES;
    }
    widget.scene.requestRender();
  };
}
