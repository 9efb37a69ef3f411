import { Cartesian3, type CesiumWidget, SceneMode } from 'cesium';
import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { DEGREE, KM } from '../../common/units';
import { figure } from '../../common/words';
import type { Point } from '../../formats/read/targets/coordinates';
import type { Box } from '../../formats/read/targets/shapes';
import { Job, useJob } from '../jobs/use-job';
import type { Mark, View } from './scene';

/** Metres to a pixel. From farther off, names would crowd the tracks, and no one scale would hold across the view. */
const NEAR = 5000;
const LONGEST_BAR = 110;
const MOST_NAMED = 24;
/** The room kept round a name, in pixels. */
const GAP = { across: 22, down: 14 };

const townsJob = new Job((solver, box: Box) => solver.towns(box));

interface Room {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

const overlap = (a: Room, b: Room): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function pixelOf(
  { scene, camera }: CesiumWidget,
  { longitudeDeg, latitudeDeg }: Point,
): { x: number; y: number } | undefined {
  const place = Cartesian3.fromDegrees(longitudeDeg, latitudeDeg);
  const facing = Cartesian3.dot(place, Cartesian3.subtract(camera.positionWC, place, new Cartesian3())) > 0;
  return facing || scene.mode === SceneMode.SCENE2D ? scene.cartesianToCanvasCoordinates(place) : undefined;
}

/** What names must keep clear of: the scene's own labels, and whatever lies over the globe. */
function takenRooms(widget: CesiumWidget, marks: readonly Mark[]): Room[] {
  const origin = widget.canvas.getBoundingClientRect();
  const over = widget.canvas
    .closest('.globe-view')
    ?.querySelectorAll('.globe-key, .globe-tools, .globe-foot > *, .scale-bar, .cesium-widget-credits');
  const controls = [...(over ?? [])].map((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return {
      left: left - origin.left,
      right: right - origin.left,
      top: top - origin.top,
      bottom: bottom - origin.top,
    };
  });
  const labels = marks.flatMap((mark) => {
    const at = mark.label && pixelOf(widget, mark);
    if (!at) return [];
    const half = 4.5 * Math.min(40, mark.label?.length ?? 0);
    const [above, below] = mark.labelBelow ? [12, 32] : [32, 12];
    return { left: at.x - half, right: at.x + half, top: at.y - above, bottom: at.y + below };
  });
  return [...controls, ...labels];
}

interface Props {
  readonly widget: CesiumWidget;
  readonly view: View;
  readonly marks: readonly Mark[];
}

/** The largest towns that there is room for. They follow the camera, and are chosen afresh when it rests. */
function Towns({ widget, view, marks }: Props): ReactNode {
  const towns = useJob(townsJob, view.box)?.value;
  const list = useRef<HTMLDivElement>(null);
  const currentMarks = useEffectEvent(() => marks);
  useEffect(() => {
    if (!towns || !list.current) return;
    const names = [...list.current.children] as HTMLElement[];
    const widths = names.map(({ offsetWidth }) => offsetWidth);
    const place = (): void => {
      const { clientWidth, clientHeight } = widget.canvas;
      const taken = takenRooms(widget, currentMarks());
      const most = taken.length + MOST_NAMED;
      towns.forEach((town, k) => {
        const { x, y } = pixelOf(widget, town) ?? { x: -1, y: -1 };
        const room = { left: x - 4, right: x + widths[k], top: y - 8, bottom: y + 8 };
        const inside =
          room.left > 0 && room.top > 0 && room.right < clientWidth && room.bottom < clientHeight;
        const fits = inside && taken.length < most && !taken.some((other) => overlap(room, other));
        names[k].style.visibility = fits ? 'visible' : '';
        if (!fits) return;
        names[k].style.translate = `${x.toFixed(1)}px ${y.toFixed(1)}px`;
        const { across, down } = GAP;
        taken.push({
          left: room.left - across,
          right: room.right + across,
          top: room.top - down,
          bottom: room.bottom + down,
        });
      });
    };
    place();
    return widget.scene.postRender.addEventListener(place);
  }, [widget, towns]);
  return (
    <div className="towns" ref={list} aria-hidden="true">
      {towns?.map(({ name, latitudeDeg, longitudeDeg }) => (
        <span key={`${latitudeDeg} ${longitudeDeg}`}>{name}</span>
      ))}
    </div>
  );
}

function ScaleBar({ widget, view: { metresPerPixel } }: Omit<Props, 'marks'>): ReactNode {
  // The flat map is stretched from east to west, which is the way that the bar lies.
  const flat = widget.scene.mode === SceneMode.SCENE2D;
  const latitude = Math.min(89 * DEGREE, Math.abs(widget.camera.positionCartographic.latitude));
  const scale = metresPerPixel * (flat ? Math.cos(latitude) : 1);
  const power = 10 ** Math.floor(Math.log10(LONGEST_BAR * scale));
  const length = power * ([5, 2].find((step) => step * power <= LONGEST_BAR * scale) ?? 1);
  return (
    <p className="scale-bar">
      {length < KM ? `${figure(length, 0)} m` : `${figure(length / KM, 0)} km`}
      {flat && ' east–west'}
      <span style={{ width: length / scale }} />
    </p>
  );
}

/** Towns and a scale bar, once the camera is close. */
export function Landmarks(props: Props): ReactNode {
  return (
    props.view.metresPerPixel < NEAR && (
      <>
        <Towns {...props} />
        <ScaleBar {...props} />
      </>
    )
  );
}
