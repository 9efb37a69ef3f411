import { type Place, placeToEarthFixed } from '../astro/geodesy';
import type { Vector } from '../astro/vector';
import { clamp } from '../common/maths';
import type { Model } from '../manoeuvre/model';

/** One end of a window. */
export interface Edge {
  /** θ: the target's longitude east of the node, from the middle of the window's half-turn. */
  readonly offset: number;
  /** α: the target's angle from the node, measured in the orbit's plane. */
  readonly inPlane: number;
}

export interface Window {
  readonly opens: Edge;
  readonly closes: Edge;
}

/** The track is skewed to the orbit's plane, so it passes up to 1% nearer than the plane does. */
const SKEW_ALLOWANCE = 1.02;
/** The ellipsoid is flattest at the poles, where its radius of curvature is 0.3% over the equator's radius. */
const CURVATURE_ALLOWANCE = 1.005;
/** In radians of θ. */
const LEAST_GAP = 0.2;

/**
 * When a target is near enough to a satellite's orbit plane to be seen.
 *
 * The target's angle from the plane is asin(cos i sin φ − sin i cos φ sin θ). That is monotonic on each
 * half-turn of θ about a multiple of π, so half-turn number j holds at most one window: ascending passes for
 * even j, descending for odd. A window that never closes is simply every half-turn, whole.
 */
export class Windows {
  /** Earth-fixed. */
  readonly target: Vector;
  readonly longitude: number;
  /** The sine of the largest angle from the plane at which the target is in a window. */
  readonly halfThickness: number;
  /** For even and for odd half-turns; empty if the target is never near the plane. */
  readonly byParity: readonly Window[];
  /** Whether there is always most of an hour between one window and the next, so that no pass can seem to be in both. */
  readonly apart: boolean = false;

  /** @param sure Whether the target is to be within reach on every pass in a window, and not on none outside. */
  constructor(
    model: Pick<Model, 'earth' | 'inclination' | 'meanRadius' | 'wobble'>,
    place: Place,
    reach: number,
    sure = false,
  ) {
    const { earth, inclination, meanRadius, wobble } = model;
    this.target = placeToEarthFixed(earth, place);
    this.longitude = place.longitude;
    // On an ellipsoid, the satellite is overhead where it meets the target's normal.
    const [x, y, z] = placeToEarthFixed(earth, place, meanRadius - earth.radius);
    const sinLatitude = z / Math.hypot(x, y, z);
    const cosLatitude = Math.hypot(x, y) / Math.hypot(x, y, z);
    const sinI = Math.sin(inclination);
    const cosI = Math.cos(inclination);

    const angle = sure
      ? Math.max(0, reach - wobble) / (CURVATURE_ALLOWANCE * earth.radius)
      : (SKEW_ALLOWANCE * reach + wobble) / earth.polarRadius;
    const limit = Math.sin(Math.min(Math.PI / 2, angle));
    this.halfThickness = limit;
    const swing = Math.max(Number.MIN_VALUE, sinI * cosLatitude);
    const least = (cosI * sinLatitude - limit) / swing;
    const most = (cosI * sinLatitude + limit) / swing;
    if (least > 1 || most < -1) {
      this.byParity = [];
      return;
    }
    const ascending = (sine: number): Edge => {
      const offset = Math.asin(clamp(sine, -1, 1));
      const ahead = cosLatitude * Math.sin(offset) * cosI + sinLatitude * sinI;
      return { offset, inPlane: Math.atan2(ahead, cosLatitude * Math.cos(offset)) };
    };
    const mirror = ({ offset, inPlane }: Edge): Edge => ({ offset: -offset, inPlane: Math.PI - inPlane });
    const [first, last] = [ascending(least), ascending(most)];
    this.apart = Math.max(-first.offset, last.offset) < (Math.PI - LEAST_GAP) / 2;
    this.byParity = [
      { opens: first, closes: last },
      { opens: mirror(last), closes: mirror(first) },
    ];
  }

  /** The half-turn that the target is in when the node is at this longitude. */
  halfTurnAt(nodeLongitude: number): number {
    return Math.floor((this.longitude - nodeLongitude) * (1 / Math.PI) + 0.5);
  }

  /** The node's longitude when the target is at `offset` in a half-turn. */
  nodeLongitudeAt(halfTurn: number, offset: number): number {
    return this.longitude - halfTurn * Math.PI - offset;
  }
}
