import { placeToEarthFixed } from '../../astro/geodesy';
import type { Vertex } from '../../astro/shape';
import { clamp } from '../../common/maths';
import { KM } from '../../common/units';
import type { Approach, Sighting } from '../encounter';
import { type Outline, placeAt, type Run } from './outline';
import { GROUND_RADIUS, type GroundTrack, TrackAxes } from './track-axes';

/** An end this far past the swath is as good as any further, and a part this far short of it needs only a bound. */
const CLEAR = 500 * KM;
const FAR = 100 * KM;

/** Each run's offset, while one pass is being measured. */
let runOffsets = new Float64Array(0);

/** One pass over a region. Every vertex is placed roughly, and the one that matters is then measured exactly. */
export class RegionPass {
  /** For each part, its least and then its greatest offset to the left of the track, and the vertices that have them. */
  readonly ends: number[] = [];
  readonly outermost: number[] = [];
  /** Roughly the miss. Where the track crosses a part, it is minus the distance that would take the track off it. */
  readonly gap: number;
  /** The position in `ends` that gives the gap. */
  readonly nearest: number;
  private readonly axes: TrackAxes;
  private exact: Sighting | undefined = undefined;
  private seen: Sighting | undefined = undefined;
  private inSwath: { share: number; length: number } | undefined = undefined;

  /**
   * @param centre The closest approach to the outline's centre.
   * @param reach Half the swath.
   */
  constructor(
    private readonly outline: Outline,
    private readonly track: GroundTrack,
    private readonly centre: Approach,
    private readonly reach: number,
  ) {
    this.axes = new TrackAxes(track, centre, outline.radius);
    this.findEnds();
    const { ends } = this;
    this.gap = Infinity;
    this.nearest = 0;
    for (let at = 0; at < ends.length; at += 2) {
      const gap = Math.max(ends[at], -ends[at + 1]);
      if (gap >= this.gap) continue;
      this.gap = gap;
      this.nearest = gap === ends[at] ? at : at + 1;
    }
  }

  offsetOf(vertex: number): number {
    const { directions } = this.outline;
    return this.axes.offsetOf(directions[3 * vertex], directions[3 * vertex + 1], directions[3 * vertex + 2]);
  }

  private findEnds(): void {
    const { ends, outermost, axes } = this;
    const { runs, parts } = this.outline;
    if (runOffsets.length < runs.length) runOffsets = new Float64Array(runs.length);
    for (let part = 0; part < parts; part++) {
      ends.push(1e9, -1e9);
      outermost.push(0, 0);
    }
    const note = (at: number, vertex: number, offset: number): void => {
      if (offset < ends[at]) {
        ends[at] = offset;
        outermost[at] = vertex;
      }
      if (offset > ends[at + 1]) {
        ends[at + 1] = offset;
        outermost[at + 1] = vertex;
      }
    };
    // A run's centre is its middle vertex.
    for (let k = 0; k < runs.length; k++) {
      const run = runs[k];
      note(2 * run.part, (run.first + run.last) >> 1, (runOffsets[k] = axes.offsetOf(run.x, run.y, run.z)));
    }
    for (let k = 0; k < runs.length; k++) {
      const { first, last, part, radius } = runs[k];
      const [at, spread] = [2 * part, 1.02 * GROUND_RADIUS * radius];
      const [least, most] = [runOffsets[k] - spread, runOffsets[k] + spread];
      // An end matters only if the swath is near it, or it faces the track. Otherwise a vertex that is well clear stands in.
      const opensLeast = least < ends[at] && ends[at] > -this.reach - CLEAR && least < this.reach + FAR;
      const opensMost = most > ends[at + 1] && ends[at + 1] < this.reach + CLEAR && most > -this.reach - FAR;
      if (opensLeast || opensMost)
        for (let vertex = first; vertex <= last; vertex++) note(at, vertex, this.offsetOf(vertex));
      else if (least > 0 && least < ends[at]) ends[at] = least;
      else if (most < 0 && most > ends[at + 1]) ends[at + 1] = most;
    }
  }

  /** How far to the left of the track the nearest part reaches, least and most. Parts that one swath spans count as one. */
  private extent(): [least: number, most: number] {
    const { ends, nearest, reach, exact } = this;
    const extent: [number, number] = [ends[nearest & ~1], ends[nearest | 1]];
    for (let grew = true; grew;) {
      grew = false;
      for (let at = 0; at < ends.length; at += 2) {
        if (ends[at] - extent[1] > 2 * reach || extent[0] - ends[at + 1] > 2 * reach) continue;
        grew ||= ends[at] < extent[0] || ends[at + 1] > extent[1];
        extent[0] = Math.min(extent[0], ends[at]);
        extent[1] = Math.max(extent[1], ends[at + 1]);
      }
    }
    if (exact && extent[nearest & 1] === ends[nearest]) extent[nearest & 1] = exact.signedMiss;
    return extent;
  }

  /** Each edge with any of its length within `reach` of the track, as its two ends' offsets and angles along the track. */
  private eachEdgeWithin(
    reach: number,
    visit: (vertex: number, run: Run, y0: number, y1: number, x0: number, x1: number) => void,
  ): void {
    const { axes, ends } = this;
    for (const run of this.outline.runs) {
      if (ends[2 * run.part] > reach || ends[2 * run.part + 1] < -reach) continue;
      if (Math.abs(axes.offsetOf(run.x, run.y, run.z)) > reach + 1.02 * GROUND_RADIUS * run.radius) continue;
      let y0 = this.offsetOf(run.first);
      let { along } = axes;
      for (let vertex = run.first + 1; vertex <= run.last; vertex++) {
        const y1 = this.offsetOf(vertex);
        if (Math.min(y0, y1) <= reach && Math.max(y0, y1) >= -reach)
          visit(vertex, run, y0, y1, Math.asin(along), Math.asin(axes.along));
        y0 = y1;
        along = axes.along;
      }
    }
  }

  private approachTo(vertex: Vertex, angle: number): Sighting {
    const { centre, track } = this;
    const place = placeAt(vertex);
    const guess = centre.time + (angle * GROUND_RADIUS) / centre.groundSpeed;
    const { time, signedMiss, altitude, groundSpeed, northward } = track.approach(
      placeToEarthFixed(track.earth, place),
      guess,
    );
    return { time, signedMiss, altitude, groundSpeed, northward, place };
  }

  /** The vertex that gives the gap, measured exactly. */
  get edge(): Sighting {
    if (this.exact) return this.exact;
    const vertex = this.outermost[this.nearest];
    this.offsetOf(vertex);
    return (this.exact = this.approachTo(this.outline.vertices[vertex], Math.asin(this.axes.along)));
  }

  /** As `gap`, where that is small. */
  get exactGap(): number {
    return this.nearest & 1 ? -this.edge.signedMiss : this.edge.signedMiss;
  }

  /** Where the track first crosses the outline. */
  private entry(): Sighting {
    const { vertices } = this.outline;
    let first: Vertex | undefined;
    let soonest = Infinity;
    this.eachEdgeWithin(0, (vertex, _, y0, y1, x0, x1) => {
      const share = y0 / (y0 - y1) || 0;
      if (x0 + share * (x1 - x0) >= soonest) return;
      const [from, to] = [vertices[vertex - 1], vertices[vertex]];
      first = [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
      soonest = x0 + share * (x1 - x0);
    });
    return first ? this.approachTo(first, soonest) : this.edge;
  }

  get sighting(): Sighting {
    if (this.seen) return this.seen;
    const misses = this.gap > -3 * KM && this.exactGap > 0;
    const { time, signedMiss, altitude, groundSpeed, northward, place } = misses ? this.edge : this.entry();
    return (this.seen = {
      time,
      signedMiss: misses ? signedMiss : 0,
      altitude,
      groundSpeed,
      northward,
      place,
      extent: this.extent(),
    });
  }

  /** The share of the area, or of a line's length, that is in the swath; and how far along the track that runs. */
  get covered(): { share: number; length: number } {
    if (this.inSwath) return this.inSwath;
    const { reach } = this;
    const { kind, size, directions } = this.outline;
    let [covered, from, to] = [0, Infinity, -Infinity];
    this.eachEdgeWithin(reach, (vertex, run, y0, y1, x0, x1) => {
      const a = clamp(y0, -reach, reach);
      const b = clamp(y1, -reach, reach);
      const first = y0 === y1 ? 0 : (a - y0) / (y1 - y0);
      const last = y0 === y1 ? 1 : (b - y0) / (y1 - y0);
      const xa = x0 + first * (x1 - x0);
      const xb = x0 + last * (x1 - x0);
      from = Math.min(from, xa, xb);
      to = Math.max(to, xa, xb);
      // By Green's theorem, only the edges inside the swath add to its area.
      if (kind === 'area')
        covered += (run.sense * (xa + xb) * (Math.sin(b / GROUND_RADIUS) - Math.sin(a / GROUND_RADIUS))) / 2;
      else
        covered +=
          (last - first) *
          Math.hypot(
            ...[0, 1, 2].map((axis) => directions[3 * vertex + axis] - directions[3 * vertex - 3 + axis]),
          );
    });
    const whole = this.ends.every((offset) => Math.abs(offset) <= reach);
    const share = whole ? 1 : size > 0 ? clamp(covered / size, 0, 1) : 0;
    return (this.inSwath = { share, length: Math.max(0, to - from) * GROUND_RADIUS });
  }
}
