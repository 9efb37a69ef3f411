import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DirectionalLight,
  DoubleSide,
  HemisphereLight,
  Mesh,
  MeshLambertMaterial,
  OrthographicCamera,
  Scene,
  SRGBColorSpace,
  Vector3,
  WebGLRenderer,
} from 'three';
import { clamp } from '../../common/maths';
import { type Axis, type Field, haloText, type Palette, shade } from './contour-map';
import { INK } from './theme';
import { freshContext, type Size, useSize } from './use-size';

/** Positions and ticks are shares from 0 to 1: across, into the page, and the field's own. */
type Shares = readonly [number, number, number];

export interface Relief {
  readonly field: Field;
  readonly palette: Palette;
  readonly axes: readonly [Axis, Axis, Axis];
  readonly points: readonly { at: Shares; colour: string; radius: number }[];
}

/** The field's least values are what matter, so they are drawn as peaks, where nothing hides them. */
function place([x, y, share]: Shares): Vector3 {
  return new Vector3(x - 0.5, 0.9 * (0.4 - share), 1.5 * (0.5 - y));
}

/** The box is as long as the view has room for. */
const lengthIn = ({ width, height }: Size): number => clamp((1.35 * width) / height, 1.8, 6.5);

function geometryOf({ columns, rows, shares }: Field, palette: Palette): BufferGeometry {
  const [positions, colours] = [new Float32Array(3 * shares.length), new Float32Array(3 * shares.length)];
  const indices: number[] = [];
  const colour = new Color();
  for (let k = 0; k < shares.length; k++) {
    const [column, row, share] = [k % columns, Math.floor(k / columns), shares[k] || 0];
    const [red, green, blue] = shade(palette, share);
    place([(column + 0.5) / columns, row / (rows - 1), share]).toArray(positions, 3 * k);
    colour.setRGB(red / 255, green / 255, blue / 255, SRGBColorSpace).toArray(colours, 3 * k);
    const [left, below] = [k - 1, k - columns];
    if (column > 0 && row > 0 && !Number.isNaN(shares[k] + shares[left] + shares[below] + shares[below - 1]))
      indices.push(below - 1, below, k, below - 1, k, left);
  }
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('color', new BufferAttribute(colours, 3));
  geometry.setIndex(indices).computeVertexNormals();
  return geometry;
}

function cameraFor({ width, height }: Size, turn: number, tilt: number): OrthographicCamera {
  const half = Math.max(1.2, ((0.5 * lengthIn({ width, height }) + 0.75) * height) / width);
  const camera = new OrthographicCamera(
    (-half * width) / height,
    (half * width) / height,
    half,
    -half,
    0.1,
    20,
  );
  camera.position.setFromSphericalCoords(8, Math.PI / 2 - tilt, turn);
  camera.lookAt(0, -0.4, 0);
  camera.updateMatrixWorld();
  return camera;
}

function annotate(
  context: CanvasRenderingContext2D,
  size: Size,
  camera: OrthographicCamera,
  { axes, points }: Relief,
): void {
  const pixel = (at: Shares): [number, number] => {
    const { x, y } = place(at)
      .multiply(new Vector3(lengthIn(size), 1, 1))
      .project(camera);
    return [((1 + x) * size.width) / 2, ((1 - y) * size.height) / 2];
  };
  // Each axis runs along whichever edge is nearest the eye, with its labels set outwards.
  const [side, front] = [camera.position.x > 0 ? 1 : 0, camera.position.z > 0 ? 0 : 1];
  const edges: [at: (along: number) => Shares, outwards: [number, number]][] = [
    [(along) => [along, front, 1], [0, 1]],
    [(along) => [side, along, 1], [side === 1 - front ? 1.7 : -1.7, 0.3]],
    [(along) => [1 - side, front, along], [side === 1 - front ? -2.1 : 2.1, 0]],
  ];
  axes.forEach(({ title, ticks }, k) => {
    const [at, [across, down]] = edges[k];
    const write = (text: string, along: number, gap: number): void =>
      haloText(context, text, pixel(at(along))[0] + gap * across, pixel(at(along))[1] + gap * down);
    Object.assign(context, { strokeStyle: INK.dim, lineWidth: 1 }).beginPath();
    for (const end of [0, 1]) context.lineTo(...pixel(at(end)));
    context.stroke();
    for (const [along, label] of ticks) write(label, along, 11);
    write(title, 0.5, k === 0 ? 29 : 33);
  });
  for (const { at, colour, radius } of points.toSorted((a, b) => a.radius - b.radius)) {
    Object.assign(context, { fillStyle: colour, strokeStyle: INK.panel, lineWidth: 1 }).beginPath();
    context.arc(...pixel(at), radius, 0, 7);
    context.fill();
    context.stroke();
  }
}

/** A field as a surface that can be turned. It is drawn only when something changes. */
export function ReliefView({ relief, label }: { relief: Relief; label: string }): ReactNode {
  const [box, size] = useSize();
  const [solid, overlay] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  const painter = useRef<WebGLRenderer>(undefined);
  const grip = useRef<[number, number]>(undefined);
  const [[turn, tilt], setAngles] = useState([0.22, 0.5]);
  const camera = useMemo(() => cameraFor(size, turn, tilt), [size, turn, tilt]);
  const { field, palette } = relief;
  const mesh = useMemo(
    () =>
      new Mesh(geometryOf(field, palette), new MeshLambertMaterial({ vertexColors: true, side: DoubleSide })),
    [field, palette],
  );

  useEffect(() => {
    const created = new WebGLRenderer({
      canvas: solid.current ?? undefined,
      alpha: true,
      antialias: true,
      preserveDrawingBuffer: true,
    });
    painter.current = created;
    // A browser allows few contexts, and drops the oldest, which is the globe's.
    return () => [created.dispose(), created.forceContextLoss()][0];
  }, [solid]);
  useEffect(() => () => [mesh.geometry, mesh.material].forEach((part) => part.dispose()), [mesh]);
  useEffect(() => {
    if (size.width === 0) return;
    const sun = new DirectionalLight(0xffffff, 1.8);
    mesh.scale.setX(lengthIn(size));
    sun.position.set(-2, 3, 2);
    painter.current?.setDrawingBufferSize(size.width, size.height, devicePixelRatio);
    painter.current?.render(new Scene().add(mesh, sun, new HemisphereLight(0xffffff, 0x888899, 2)), camera);
  }, [mesh, camera, size]);
  useEffect(() => {
    if (overlay.current && size.width > 0)
      annotate(freshContext(overlay.current, size), size, camera, relief);
  }, [overlay, size, camera, relief]);

  const rotate = (across: number, down: number): void =>
    setAngles(([a, b]) => [a - across, clamp(b + down, 0.05, 1.5)]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    if (!step) return;
    event.preventDefault();
    rotate(0.12 * step[0], 0.08 * step[1]);
  };
  return (
    <div
      className="fill relief"
      ref={box}
      role="img"
      aria-label={label}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerDown={({ currentTarget, pointerId, clientX, clientY }) => {
        currentTarget.setPointerCapture(pointerId);
        grip.current = [clientX, clientY];
      }}
      onPointerMove={({ clientX, clientY }) => {
        if (!grip.current) return;
        rotate((clientX - grip.current[0]) / 160, (clientY - grip.current[1]) / 160);
        grip.current = [clientX, clientY];
      }}
      onLostPointerCapture={() => (grip.current = undefined)}
    >
      <canvas ref={solid} className="fill" />
      <canvas ref={overlay} className="fill" />
      <p className="relief-hint">Drag to turn. Peaks are near passes.</p>
    </div>
  );
}
