import { placeToEarthFixed, trackWithinReach } from '../../astro/geodesy';
import { type Daylight, daylightAt } from '../../astro/sun';
import { clamp, findPeak } from '../../common/maths';
import { DAY, HOUR, KM, MINUTE } from '../../common/units';
import type { Model } from '../../manoeuvre/model';
import { AccessSearch, WEEK } from '../access';
import { type Interval, localTimeMargin } from '../allowed-times';
import { type Approach, type Encounter, polish, type Sighting } from '../encounter';
import { findStretches } from '../families';
import { type Family, join } from '../join';
import type { Search, Target } from '../problem';
import { type Condition, deltaVOf, restrict, sample, type Stretch, trim } from '../stretch';
import { Lanes } from './lanes';
import type { Outline } from './outline';
import { RegionPass } from './region-pass';
import { GROUND_RADIUS, type GroundTrack } from './track-axes';

/** No ground track is slower than this, in m/s, for each unit of its mean motion times the Earth's radius. */
const SLOWEST_TRACK = 0.9;
/** Steps along a stretch are no shorter than this much sideways movement of the track, unless the swath is narrower. */
const FINEST_STEP = 20 * KM;
/** In metres. The outline itself is no better than a hundred. */
const EDGE_TOLERANCE = 2;
const MOST_SHARE_SAMPLES = 48;

/**
 * One satellite and one shape. The search is for a circle round the shape, and each stretch is then cut down to
 * where the swath touches it. Thrust ends before the circle is reached, so the whole crossing is one coast.
 */
export class RegionAccess extends AccessSearch {
  /** A natural pass is met three times over, so it is known by its minute. */
  private readonly passes = new Map<Encounter | number, RegionPass>();
  private readonly regionFilters: Condition[];
  private lanes: Lanes | undefined = undefined;

  constructor(
    model: Model,
    target: Target,
    private readonly outline: Outline,
    search: Search,
    allowed: readonly Interval[],
  ) {
    const crossing = outline.radius / (SLOWEST_TRACK * Math.sqrt(model.earth.mu / model.meanRadius ** 3));
    // The margin covers the ellipsoid, and the altitude's effect on an off-nadir limit across the region.
    super(
      model.with({ crossing: crossing + 1 }),
      target,
      search,
      allowed,
      outline.centre,
      1.03 * GROUND_RADIUS * outline.radius + KM,
    );
    this.regionFilters = this.timeConditions();
  }

  private passOf(encounter: Encounter): RegionPass {
    const key = encounter.course.signedDeltaV === 0 ? Math.round(encounter.time / MINUTE) : encounter;
    let pass = this.passes.get(key);
    if (pass) return pass;
    const { course, time: arrival } = encounter;
    const track: GroundTrack = {
      earth: course.model.earth,
      groundAt: (time, out) => course.groundAt(time, arrival, out),
      approach: (point, guess) => polish(course, point, guess, arrival, true),
    };
    this.passes.set(key, (pass = this.passOver(track, encounter)));
    return pass;
  }

  /** @param centre The track's closest approach to this search's centre. */
  passOver(track: GroundTrack, centre: Approach): RegionPass {
    return new RegionPass(this.outline, track, centre, this.reachAt(centre.altitude));
  }

  override sighting(encounter: Encounter): Sighting {
    return this.passOf(encounter).sighting;
  }

  /** Exact where it is near `level`. */
  private gapOf(encounter: Encounter, level: number): number {
    const pass = this.passOf(encounter);
    return Math.abs(pass.gap - level) < 0.08 * level + 3 * KM ? pass.exactGap : pass.gap;
  }

  override missOf(encounter: Encounter): number {
    return Math.max(0, this.gapOf(encounter, Math.max(0, this.passOf(encounter).gap)));
  }

  /** How far the track could move sideways before the swath left the region; negative if it does not touch it. */
  private touch(encounter: Encounter): number {
    const [pass, reach] = [this.passOf(encounter), this.reachAt(encounter.altitude)];
    return Math.abs(pass.gap - reach) < 0.08 * reach + 3 * KM
      ? this.reachAt(pass.edge.altitude) - pass.exactGap
      : reach - pass.gap;
  }

  override coveredShare(encounter: Encounter): number {
    return this.passOf(encounter).covered.share;
  }

  /** From when the swath first touches the region until it last does. */
  override timeInView(encounter: Encounter): number {
    const reach = this.reachAt(encounter.altitude);
    const { length } = this.passOf(encounter).covered;
    return (length + trackWithinReach(reach, this.missOf(encounter))) / encounter.groundSpeed;
  }

  override passesWeekAfter({ course, time, altitude }: Encounter): number {
    this.lanes ??= new Lanes(this.model, this.outline, this.reachAt(altitude));
    return this.lanes.countAfter(course, time, Math.min(time + WEEK, this.model.lifetime));
  }

  /** The filters on time and daylight, at the point that is seen. */
  private timeConditions(): Condition[] {
    const { minSunElevation, maxSunElevation, localTime } = this.search.filters;
    const daylight = (encounter: Encounter): Daylight => {
      const { place = this.target, time } = this.sighting(encounter);
      return daylightAt(place, this.model.options.start + time);
    };
    const inTime = (encounter: Encounter): number => {
      const { time } = this.sighting(encounter);
      return this.allowed.reduce(
        (most, [from, to]) => Math.max(most, Math.min(time - from, to - time)),
        -DAY,
      );
    };
    const [from, to] = this.allowed.length === 1 ? this.allowed[0] : [Infinity, 0];
    const conditions: Condition[] = [
      { margin: (e) => (e.time > from + HOUR && e.time < to - HOUR ? HOUR / 2 : inTime(e)), tolerance: 1e-3 },
    ];
    if (minSunElevation !== undefined)
      conditions.push({ margin: (e) => daylight(e).sunElevation - minSunElevation, tolerance: 1e-6 });
    if (maxSunElevation !== undefined)
      conditions.push({ margin: (e) => maxSunElevation - daylight(e).sunElevation, tolerance: 1e-6 });
    if (localTime && localTime.to - localTime.from < DAY)
      conditions.push({ margin: (e) => localTimeMargin(localTime, daylight(e).localTime), tolerance: 1e-6 });
    return conditions;
  }

  protected override accepts(encounter: Encounter): boolean {
    const { minCoveredShare = 0 } = this.search.filters;
    return (
      this.touch(encounter) >= 0 &&
      [...this.regionFilters, ...this.conditions].every(({ margin }) => margin(encounter) >= 0) &&
      (minCoveredShare === 0 || this.coveredShare(encounter) >= minCoveredShare)
    );
  }

  /** The most that any point of the region moves across the track, from one end of a stretch to the other. */
  private shiftAlong({ low, high }: Stretch): number {
    const turned = 1.25 * this.model.earth.rotationRate * Math.abs(high.time - low.time);
    return Math.max(
      turned * GROUND_RADIUS * this.outline.widestParallel,
      Math.abs(high.signedMiss - low.signedMiss),
    );
  }

  /**
   * Whether the swath can meet or leave the region at most once along a stretch. Each vertex moves across the track
   * along a parabola that sags little, so the two ends settle it for most stretches.
   */
  private isSimple(stretch: Stretch): boolean {
    const { low, high } = stretch;
    const [first, last] = [this.passOf(low), this.passOf(high)];
    const reach = this.reachAt(low.altitude);
    const shift = this.shiftAlong(stretch);
    if (shift < Math.min(reach, FINEST_STEP) || deltaVOf(high) - deltaVOf(low) < 1e-6) return true;
    const sag =
      (shift * shift) / (8 * GROUND_RADIUS * Math.max(0.05, this.outline.widestParallel)) + 0.02 * shift;
    const stray = (from: number, to: number): number => Math.max(0, sag - Math.abs(to - from) / 4);
    /** Whether a vertex stays on or past the swath's far edge, as the least (1) or the greatest (−1) of its part. */
    const holds = (vertex: number, side: number): boolean => {
      const [from, to] = [side * first.offsetOf(vertex), side * last.offsetOf(vertex)];
      return Math.max(from, to) + stray(from, to) < 0.9 * reach;
    };
    const kept = (at: number): boolean =>
      [first, last].some(({ outermost }) => holds(outermost[at], at & 1 ? -1 : 1));
    let [entering, leaving, unsure] = [false, false, false];
    for (let at = 0; at < first.ends.length; at += 2) {
      const [from, to] = [first, last].map(({ ends }) => Math.max(ends[at], -ends[at + 1]) - reach);
      const sameSide = first.ends[at] > 0 === last.ends[at] > 0;
      if (from > 0 && to > 0) unsure ||= !sameSide || Math.min(from, to) <= stray(from, to);
      else if (from <= 0 && to <= 0) {
        if (kept(at) && kept(at + 1)) return true;
        unsure = true;
      } else {
        const side = (from > 0 ? first : last).ends[at] > 0 ? 1 : 0;
        // Its far end must stay past the swath, and its near end must come straight on.
        unsure ||= !kept(at + side) || stray(from, to) > 0;
        entering ||= from > 0;
        leaving ||= to > 0;
      }
    }
    return !unsure && !(entering && leaving);
  }

  /**
   * As `trim`, to where the gap is at most `level`. One vertex nearly always makes the whole edge, so the root is
   * found for that vertex alone, and the whole outline is looked at only to confirm it.
   */
  private trimTo(
    stretch: Stretch,
    margin: Condition['margin'],
    level: (altitude: number) => number,
  ): Stretch | undefined {
    const { low, high, at } = stretch;
    const condition = { margin, tolerance: EDGE_TOLERANCE };
    if (margin(low) >= 0 === margin(high) >= 0) return trim(stretch, condition);
    const outside = margin(low) < 0 ? low : high;
    const { edge, nearest } = this.passOf(outside);
    const point = placeToEarthFixed(this.model.earth, edge.place ?? this.centre);
    const byVertex = ({ course, time }: Encounter): number => {
      const { signedMiss, altitude } = polish(course, point, time + edge.time - outside.time, time, true);
      return level(altitude) - (nearest & 1 ? -signedMiss : signedMiss);
    };
    const rough = trim(stretch, { margin: byVertex, tolerance: EDGE_TOLERANCE });
    const cut = rough && (outside === low ? rough.low : rough.high);
    if (!cut || cut === outside) return trim(stretch, condition);
    if (margin(cut) < 0)
      return trim(outside === low ? { low: cut, high, at } : { low, high: cut, at }, condition);
    const rest = trim(outside === low ? { low, high: cut, at } : { low: cut, high, at }, condition) ?? rough;
    return outside === low ? { low: rest.low, high, at } : { low, high: rest.high, at };
  }

  /** Halves a stretch until each piece is simple, and keeps the parts that touch the region. */
  private cutToRegion(stretch: Stretch, into: Stretch[]): void {
    const { low, high, at } = stretch;
    if (!this.isSimple(stretch)) {
      const middle = at((deltaVOf(low) + deltaVOf(high)) / 2);
      this.cutToRegion({ low, high: middle, at }, into);
      return this.cutToRegion({ low: middle, high, at }, into);
    }
    const seen = this.trimTo(
      stretch,
      (e) => this.touch(e),
      (altitude) => this.reachAt(altitude),
    );
    if (seen) into.push(seen);
  }

  /** Cuts a family where the track first crosses the region, which is its closest plan. */
  private cutAtCrossing(family: Family): Family {
    const crosses = (encounter: Encounter): number => -this.gapOf(encounter, 0);
    const sorted = family.toSorted((a, b) => deltaVOf(a.low) - deltaVOf(b.low));
    const first = sorted.find(({ low, high }) => crosses(low) >= 0 || crosses(high) >= 0);
    if (!first || crosses(first.low) >= 0) return family;
    const crossed = this.trimTo(first, crosses, () => 0) ?? first;
    return family.flatMap((each) => (each === first ? [{ ...first, high: crossed.low }, crossed] : [each]));
  }

  /** The share rises and falls along a stretch, so it is sampled, and its peak looked for between the samples. */
  private coveringEnough(stretch: Stretch, wanted: number): Stretch[] {
    const { at } = stretch;
    const margin = (encounter: Encounter): number => this.coveredShare(encounter) - wanted;
    const steps = clamp(
      Math.ceil((3 * this.shiftAlong(stretch)) / this.reachAt(stretch.low.altitude)),
      1,
      MOST_SHARE_SAMPLES,
    );
    const points = sample(stretch, steps);
    const margins = points.map(margin);
    const top = margins.indexOf(Math.max(...margins));
    if (margins[top] < 0 && margins[top] > -wanted / 2) {
      const [from, to] = [points[Math.max(0, top - 1)], points[Math.min(points.length - 1, top + 1)]].map(
        deltaVOf,
      );
      points.push(at(findPeak((deltaV) => margin(at(deltaV)), from, to, 10)));
      points.sort((a, b) => deltaVOf(a) - deltaVOf(b));
    }
    return points
      .slice(1)
      .flatMap((high, k) => trim({ low: points[k], high, at }, { margin, tolerance: 1e-5 }) ?? []);
  }

  override families(): Family[] {
    const { minCoveredShare } = this.search.filters;
    const touching: Stretch[] = [];
    const from = (this.allowed[0]?.[0] ?? 0) - HOUR;
    for (const stretch of findStretches(this.model, this.windows, this.branches, [from, this.latest]))
      this.cutToRegion(stretch, touching);
    return join(touching)
      .map((family) => restrict(family, [...this.regionFilters, ...this.conditions]))
      .map((family) =>
        minCoveredShare ? family.flatMap((stretch) => this.coveringEnough(stretch, minCoveredShare)) : family,
      )
      .filter((family) => family.length > 0)
      .map((family) => this.cutAtCrossing(family));
  }
}
