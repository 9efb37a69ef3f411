import {
  BoxGeometry,
  Cartesian3,
  Color,
  ColorGeometryInstanceAttribute,
  CylinderGeometry,
  EllipsoidGeometry,
  type Geometry,
  GeometryInstance,
  Matrix3,
  Matrix4,
  PerInstanceColorAppearance,
  Primitive,
} from 'cesium';

/** The shapes that a ride draws, each about its own origin: x is forward, y is to the left, and z is up. */

type Triple = readonly [number, number, number];

const { VERTEX_FORMAT: vertexFormat } = PerInstanceColorAppearance;
/** Lays a cylinder's axis along x. */
const FORWARD = Matrix3.fromRotationY(Math.PI / 2);
const PAINT = { foil: '#e0b04a', cells: '#27509e', frame: '#c9d1dc', dark: '#39424f', white: '#f2f5f9' };

function part(shape: object, colour: string, at: Triple, turn = Matrix3.IDENTITY): GeometryInstance {
  return new GeometryInstance({
    geometry: shape as Geometry,
    modelMatrix: Matrix4.fromRotationTranslation(turn, new Cartesian3(...at)),
    attributes: { color: ColorGeometryInstanceAttribute.fromColor(Color.fromCssColorString(colour)) },
  });
}

const box = (...sides: Triple): BoxGeometry =>
  BoxGeometry.fromDimensions({ dimensions: new Cartesian3(...sides), vertexFormat });

const tube = (length: number, bottomRadius: number, topRadius: number): CylinderGeometry =>
  new CylinderGeometry({ length, bottomRadius, topRadius, slices: 32, vertexFormat });

function assemble(geometryInstances: GeometryInstance[], glowing: boolean): Primitive {
  const appearance = new PerInstanceColorAppearance({ flat: glowing, translucent: glowing, closed: true });
  return new Primitive({ geometryInstances, appearance, asynchronous: false, allowPicking: false });
}

/** A box with two wings, a telescope below and a nozzle behind. It is ten units across. */
export function spacecraft(): Primitive {
  const wings = [-1, 1].flatMap((side) => [
    part(box(0.12, 4.3, 0.08), PAINT.frame, [0, 2.7 * side, 0.1]),
    ...[1.75, 3, 4.25].flatMap((out) => [
      part(box(1.9, 1.16, 0.05), PAINT.frame, [0, out * side, 0.2]),
      ...[-0.6, 0, 0.6].map((along) => part(box(0.55, 1.06, 0.09), PAINT.cells, [along, out * side, 0.2])),
    ]),
  ]);
  return assemble(
    [
      part(box(2.2, 1.3, 1.3), PAINT.foil, [0, 0, 0]),
      part(box(1.2, 0.9, 0.08), PAINT.white, [-0.3, 0, 0.68]),
      part(box(0.1, 1.05, 1.05), PAINT.dark, [-1.13, 0, 0]),
      part(tube(0.5, 0.42, 0.18), PAINT.frame, [-1.4, 0, 0], FORWARD),
      part(tube(0.8, 0.46, 0.38), PAINT.dark, [0, 0, -1]),
      part(tube(0.6, 0.05, 0.05), PAINT.frame, [0.7, 0, 0.9]),
      part(tube(0.2, 0.06, 0.45), PAINT.white, [0.7, 0, 1.25]),
      ...wings,
    ],
    false,
  );
}

/** Shells within shells, which add up to a bright core. It trails from the origin. */
export function plume(colour: string): Primitive {
  const shells = Array.from({ length: 12 }, (_, k) => {
    const size = 1 - k / 14;
    const radii = new Cartesian3(2.8 * size, 0.62 * size, 0.62 * size);
    const shape = new EllipsoidGeometry({ radii, stackPartitions: 16, slicePartitions: 24, vertexFormat });
    return part(shape, k < 8 ? `${colour}30` : '#ffffff58', [-2.7 * size, 0, 0]);
  });
  return assemble(shells, true);
}

/** Its tip is at the origin, and its base, of radius 1, is 1 below. */
export function sensorCone(colour: string): Primitive {
  return assemble([part(tube(1, 1, 0.01), colour, [0, 0, -0.5])], true);
}
