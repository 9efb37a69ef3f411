import type { Shape } from '../../astro/shape';
import type { Point } from '../../formats/read/targets/coordinates';
import type { Box } from '../../formats/read/targets/shapes';

/** What the globe draws, with no Cesium in it. An item that is the same object as last time is not redrawn. */

/** Longitude and latitude in degrees, and height in metres, over and over. */
export type Path = readonly number[];

export interface Line {
  readonly path: Path;
  readonly colour: string;
  readonly width: number;
  readonly dashed?: boolean;
  /** Given, the line can be hovered and clicked, and this comes back. */
  readonly id?: Handle;
}

export interface Mark extends Point {
  readonly height?: number;
  readonly colour: string;
  readonly size: number;
  readonly hollow?: boolean;
  readonly label?: string;
  readonly labelBelow?: boolean;
  readonly id?: Handle;
}

/** How something on the globe answers the pointer. */
export interface Handle {
  readonly tip?: string;
  readonly onClick?: () => void;
  readonly onHover?: (over: boolean) => void;
  readonly onDrag?: (to: Point) => void;
}

/** A region's outline, and unless it is hollow a wash inside. One of many is drawn roughly. */
export interface ShapeArea {
  readonly shape: Shape;
  readonly colour: string;
  readonly hollow?: boolean;
  readonly rough?: boolean;
}

/** A colour or a picture laid on the ground, under everything else. A picture's rows are evenly spaced in latitude. */
export interface Drape {
  readonly box: Box;
  readonly fill: string | HTMLCanvasElement;
  /** Magnified, the picture is blended rather than shown as cells. */
  readonly smooth?: boolean;
  /** It draws its own coasts and borders, so the globe's are hidden. */
  readonly withCoasts?: boolean;
}

export type Area =
  { readonly path: Path; readonly width: number; readonly colour: string } | Drape | ShapeArea;

/** The ground in view. Over the date line, the box's east is less than its west. */
export interface View {
  readonly box: Box;
  /** Of the picture, in CSS pixels. */
  readonly width: number;
  readonly height: number;
  /** At the middle of the picture, from south to north. */
  readonly metresPerPixel: number;
}

/** One moment of a flight, seen from beside the satellite. */
export interface Ride {
  readonly satellite: Point & { readonly height: number };
  /** Of its motion over the ground, clockwise from north. */
  readonly headingDeg: number;
  readonly thrust?: 'raise' | 'lower';
  /** Half the swath, in metres. */
  readonly reach: number;
  /** The middle of the strip that has been imaged so far. */
  readonly imaged: Path;
  /** The ground under the satellite at the flyover. */
  readonly site: Point;
  /** From 0, beside the satellite, to 1, looking down on the site. */
  readonly ending: number;
}

export interface Scene {
  /** For day and night. */
  readonly time: number;
  readonly lines: readonly Line[];
  readonly marks: readonly Mark[];
  readonly areas: readonly Area[];
  /** The camera turns to this place when it is out of sight, or when asked. */
  readonly focus?: Point & { readonly range?: number };
  /** The camera flies here whenever this is a new object, and shows `range` metres of ground across the shorter side. */
  readonly frame?: Point & { readonly range: number };
  /** While this is given, the camera rides with the satellite. */
  readonly ride?: Ride;
  readonly onGround?: (point: Point) => void;
  /** What to say of the ground under the pointer. */
  readonly groundTip?: (point: Point) => string | undefined;
  /** Called when it is first given, and whenever the camera comes to rest. */
  readonly onView?: (view: View) => void;
}

/** A time at which the Sun is over a longitude, for scenes that are better shown by day. */
export function noonAt(longitudeDeg: number): number {
  return Date.UTC(2000, 2, 20, 12) / 1000 - 240 * longitudeDeg;
}
