import {
  ArcType,
  Cartesian3,
  Color,
  CornerType,
  CorridorGeometry,
  GeometryInstance,
  Material,
  MaterialAppearance,
  PolylineGeometry,
  PolylineMaterialAppearance,
  Primitive,
  Rectangle,
  RectangleGeometry,
} from 'cesium';
import { clamp } from '../../common/maths';
import { DEGREE } from '../../common/units';
import type { Box } from '../../formats/read/targets/shapes';
import type { Area, Drape, Path, ShapeArea } from './scene';
import { borderPaths, washOf } from './shapes';

/** Clear of the surface, and of one another, so that nothing flickers. */
export const LIFT = { area: 300, line: 900, mark: 1500 };

const WASH_OPACITY = 0.25;

const colours = new Map<string, Color>();

export function colourOf(css: string): Color {
  const colour = colours.get(css) ?? Color.fromCssColorString(css);
  colours.set(css, colour);
  return colour;
}

export function positionsOf(path: readonly number[], lift: number): Cartesian3[] {
  return Cartesian3.fromDegreesArrayHeights(path.map((value, k) => (k % 3 === 2 ? value + lift : value)));
}

function bordersPrimitive(borders: readonly Path[], width: number, colour: string): Primitive {
  const geometryInstances = borders.map((path) => {
    const positions = positionsOf(path, LIFT.line);
    const vertexFormat = PolylineMaterialAppearance.VERTEX_FORMAT;
    return new GeometryInstance({
      geometry: new PolylineGeometry({ positions, width, arcType: ArcType.NONE, vertexFormat }),
    });
  });
  return new Primitive({
    geometryInstances,
    appearance: new PolylineMaterialAppearance({ material: plain(colour) }),
    asynchronous: false,
    allowPicking: false,
  });
}

const { vertexFormat } = MaterialAppearance.MaterialSupport.TEXTURED;

function surface(geometry: RectangleGeometry | CorridorGeometry, material: Material): Primitive {
  return new Primitive({
    geometryInstances: new GeometryInstance({ geometry }),
    appearance: new MaterialAppearance({ material, flat: true, translucent: true }),
    asynchronous: false,
    allowPicking: false,
  });
}

export function rectangleOf({ westDeg, southDeg, eastDeg, northDeg }: Box): RectangleGeometry {
  const wrap = (degrees: number): number => (degrees > 180 ? degrees - 360 : degrees);
  // Cesium draws an edge at a pole as one point, which on the flat map leaves gaps.
  const [south, north] = [southDeg, northDeg].map((latitude) => clamp(latitude, -89.999, 89.999));
  const rectangle = Rectangle.fromDegrees(wrap(westDeg), south, wrap(eastDeg), north);
  // A mesh of single degrees over the whole Earth would hold up the page.
  const granularity = (rectangle.width * rectangle.height > 2 ? 2 : 1) * DEGREE;
  return new RectangleGeometry({ rectangle, height: LIFT.area, vertexFormat, granularity });
}

const plain = (colour: string): Material => Material.fromType('Color', { color: colourOf(colour) });

function shapePrimitives(area: ShapeArea): Primitive[] {
  const [wash, borders] = [washOf(area), borderPaths(area)];
  const color = colourOf(area.colour).withAlpha(WASH_OPACITY);
  const width = area.rough ? 1 : area.shape.kind === 'line' ? 3 : 1.5;
  return [
    ...(wash
      ? [surface(rectangleOf(wash.box), Material.fromType('Image', { color, image: wash.mask }))]
      : []),
    ...(borders.length > 0 ? [bordersPrimitive(borders, width, area.colour)] : []),
  ];
}

export function areaPrimitives(area: Exclude<Area, Drape>): Primitive[] {
  if ('shape' in area) return shapePrimitives(area);
  const corridor = new CorridorGeometry({
    positions: positionsOf(area.path, 0),
    width: area.width,
    height: LIFT.area,
    cornerType: CornerType.MITERED,
    vertexFormat,
  });
  return [surface(corridor, plain(area.colour))];
}
