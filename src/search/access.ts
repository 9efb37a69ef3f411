import {
  offNadirAngle,
  type Place,
  rangeAtElevation,
  rangeAtOffNadir,
  trackWithinReach,
} from '../astro/geodesy';
import { DAY, HOUR, KM } from '../common/units';
import { MOST_ECCENTRICITY } from '../manoeuvre/firings/thruster';
import { type Course, type Model, propellantOf } from '../manoeuvre/model';
import type { Interval } from './allowed-times';
import { chanceOf, correctionsOf, missErrorOf, type Odds, oddsOf } from './chance';
import type { Branch, WindowLimit } from './crossings';
import type { Approach, Encounter, Sighting } from './encounter';
import { findFamilies, MISS_TOLERANCE } from './families';
import type { Family } from './join';
import { countEncounters, findEncounters } from './passes';
import { type Search, searchFor, type Target } from './problem';
import { type Condition, restrict } from './stretch';
import { Windows } from './windows';

/** No plan coasts outside these altitudes, whatever its limits say. */
const COAST_FLOOR = 100 * KM;
const COAST_CEILING = 2500 * KM;

export const WEEK = 7 * DAY;

/** A count can rise and fall along a family, so it is looked at in this many places on each stretch. */
const COUNT_SAMPLES = 24;

const floorOf = ({ minAltitude }: Search): number => Math.max(COAST_FLOOR, minAltitude);

/** The sizes of ΔV that the limits on ΔV and altitude allow, lowering and raising. */
export function branchesOf(model: Model, search: Search): Branch[] {
  const floor = floorOf(search);
  const { ending } = model.options;
  const end = typeof ending === 'number' ? ending : model.meanRadius;
  const branches: Branch[] = [];
  for (const sign of [-1, 1] as const) {
    const bound =
      model.earth.radius + (sign > 0 ? Math.min(COAST_CEILING, search.maxAltitude ?? Infinity) : floor);
    const most = Math.min(search.maxDeltaV, model.deltaVToCoastAt(bound));
    if (most >= model.minDeltaV && sign * (bound - model.meanRadius) >= 0 && sign * (bound - end) >= 0)
      branches.push({ sign, least: model.minDeltaV, most, floor });
  }
  return branches;
}

/** One satellite and one target under one set of limits: the search that every workspace uses. */
export class AccessSearch {
  /** As it applies to this target. */
  readonly search: Search;
  readonly windows: Windows;
  readonly branches: readonly Branch[];
  /** The end of the search, in seconds from the start. */
  readonly latest: number;
  protected readonly inView: Condition;
  protected readonly conditions: Condition[];
  /** The windows in which any pass is a flyover. A look angle's reach changes with the altitude, and has none. */
  private readonly core: Windows | undefined;

  /**
   * Use `accessTo`, which tells a region from a point.
   * @param centre With `radius`, a circle on the ground that holds the target. Encounters are with its centre.
   */
  constructor(
    readonly model: Model,
    readonly target: Target,
    given: Search,
    protected readonly allowed: readonly Interval[],
    readonly centre: Place = target,
    private readonly radius = 0,
  ) {
    const search = (this.search = searchFor(given, target));
    this.latest = Math.min(search.duration + (model.options.crossing ?? 0), model.lifetime);
    // Laying out firings takes time, so no more are asked for than could fit.
    const fitting = model.options.spacecraft.limits
      ? model.deltaVWithin(1.01 * this.latest + HOUR)
      : Infinity;
    this.branches = branchesOf(
      model,
      fitting < search.maxDeltaV ? { ...search, maxDeltaV: fitting } : search,
    );
    this.windows = new Windows(model, centre, radius + this.reachAt(this.highestAltitude()));
    const { halfSwath, maxOffNadir, minElevation } = search.sensor;
    const steady = halfSwath !== undefined && (maxOffNadir ?? minElevation) === undefined;
    this.core = steady ? new Windows(model, centre, halfSwath, true) : undefined;
    this.inView = {
      margin: (e) => radius + this.reachAt(e.altitude) - Math.abs(e.signedMiss),
      tolerance: MISS_TOLERANCE,
    };
    this.conditions = this.filterConditions();
  }

  /** A bound on the height of any encounter, which sets the reach of an off-nadir limit. */
  private highestAltitude(): number {
    const { model } = this;
    const { ending } = model.options;
    const raise = this.branches.find(({ sign }) => sign > 0);
    const raised =
      (ending === 'stay' || ending === 'return-after') && raise ? model.course(raise.most) : undefined;
    const end = raised
      ? raised.meanRadiusAt(raised.earliestArrival, raised.earliestArrival)
      : typeof ending === 'number'
        ? ending
        : 0;
    return Math.max(model.meanRadius, end) * (1.005 + model.eccentricity) - model.earth.polarRadius;
  }

  /** The altitude that would give the same look angles over a target at sea level. */
  private above(altitude: number): number {
    const { height } = this.target;
    return height ? Math.max(0, altitude - height) / (1 + height / this.model.earth.radius) : altitude;
  }

  /** Half the swath, seen from this altitude. */
  reachAt(altitude: number): number {
    const { halfSwath = Infinity, maxOffNadir, minElevation } = this.search.sensor;
    if (minElevation !== undefined) return rangeAtElevation(minElevation, this.above(altitude));
    return maxOffNadir === undefined
      ? halfSwath
      : Math.min(halfSwath, rangeAtOffNadir(maxOffNadir, this.above(altitude)));
  }

  sighting(encounter: Encounter): Sighting {
    return encounter;
  }

  /** From the track to the target. */
  missOf({ signedMiss }: Encounter): number {
    return Math.abs(signedMiss);
  }

  /** Of a region, in one pass. */
  coveredShare(_encounter: Encounter): number | undefined {
    return undefined;
  }

  odds(encounter: Encounter): Odds {
    const sighting = this.sighting(encounter);
    const odds = oddsOf(
      encounter,
      sighting,
      (sighting.place ?? this.target).latitude,
      this.reachAt(sighting.altitude),
    );
    const { tracking } = this.search;
    return tracking ? { ...odds, corrections: correctionsOf(encounter, sighting, odds, tracking) } : odds;
  }

  /** How far to either side of `centre` a track may be and still have the target in view. */
  aimRange({ altitude }: Encounter): number {
    return this.radius + this.reachAt(altitude);
  }

  offNadir({ signedMiss, altitude }: Approach): number {
    return offNadirAngle(Math.abs(signedMiss), this.above(altitude));
  }

  timeInView({ signedMiss, altitude, groundSpeed }: Encounter): number {
    return trackWithinReach(this.reachAt(altitude), signedMiss) / groundSpeed;
  }

  /** How much further inside the swath the target is than the prediction's error. */
  edgeMargin(encounter: Encounter): number {
    const odds = this.odds(encounter);
    return Math.min(odds.most, -odds.least) - missErrorOf(odds);
  }

  /** The flyovers that follow for free in the week after a plan ends. */
  passesWeekAfter({ course, time }: Encounter): number {
    const end = Math.min(time + WEEK, this.model.lifetime);
    const isFlyover = (pass: Encounter): boolean =>
      pass.altitude > COAST_FLOOR && this.inView.margin(pass) >= 0;
    // Half an hour on is past this pass and short of the next revolution's.
    return countEncounters(course, this.windows, this.core, time + 1800, end, time, isFlyover);
  }

  private altitudeMargin(course: Course, arrival: number): number {
    // The millimetre keeps a plan that coasts exactly at the floor.
    return course.lowestAltitude(arrival) - floorOf(this.search) + 1e-3;
  }

  withinAltitudes(course: Course, arrival: number): boolean {
    const { maxAltitude } = this.search;
    return (
      this.altitudeMargin(course, arrival) >= 0 &&
      (maxAltitude === undefined || course.highestAltitude(arrival) <= maxAltitude + 1e-3)
    );
  }

  private filterConditions(): Condition[] {
    const { pass, minTimeInView, maxPropellant, clearOfEdge, minPassesWeekAfter } = this.search.filters;
    const conditions: Condition[] = [
      { margin: (e) => this.altitudeMargin(e.course, e.time), tolerance: 0.1 },
    ];
    const { maxAltitude } = this.search;
    if (maxAltitude !== undefined)
      conditions.push({
        margin: (e) => maxAltitude - e.course.highestAltitude(e.time) + 1e-3,
        tolerance: 0.1,
      });
    if (this.model.options.spacecraft.limits)
      conditions.push({ margin: (e) => MOST_ECCENTRICITY - e.course.eccentricity(e.time), tolerance: 1e-6 });
    if (pass) {
      const sign = pass === 'ascending' ? 1 : -1;
      // An equatorial track is level, and counts as ascending.
      conditions.push({ margin: (e) => sign * this.sighting(e).northward || sign, tolerance: 1e-7 });
    }
    if (minTimeInView) {
      // Squared, because time in view falls to zero at the swath's edge as a square root.
      conditions.push({ margin: (e) => this.timeInView(e) ** 2 - minTimeInView ** 2, tolerance: 1e-3 });
    }
    if (maxPropellant !== undefined) {
      conditions.push({
        margin: (e) => maxPropellant - propellantOf(e.course, e.time),
        tolerance: 1e-6 * maxPropellant,
      });
    }
    if (clearOfEdge) conditions.push({ margin: (e) => this.edgeMargin(e), tolerance: MISS_TOLERANCE });
    const { minChance } = this.search;
    if (minChance) conditions.push({ margin: (e) => chanceOf(this.odds(e)) - minChance, tolerance: 1e-4 });
    if (minPassesWeekAfter) {
      const margin = (e: Encounter): number => this.passesWeekAfter(e) - minPassesWeekAfter + 0.5;
      conditions.push({ margin, tolerance: 0, samples: COUNT_SAMPLES });
    }
    return conditions;
  }

  /** The flyovers at one ΔV that meet every limit. Zero gives the natural passes. */
  solutionsOf(course: Course): Encounter[] {
    const found = findEncounters(course, this.windows, course.earliestArrival, this.latest);
    return found.length > 0 ? found.filter(this.allows, this) : found;
  }

  /** Whether an encounter meets every limit but those in `branches`. */
  allows(encounter: Encounter): boolean {
    return (
      encounter.time <= this.latest &&
      this.inView.margin(encounter) >= 0 &&
      encounter.course.spareTime(encounter.time) >= 0 &&
      this.accepts(encounter)
    );
  }

  protected accepts(encounter: Encounter): boolean {
    return (
      this.allowed.some((interval) => encounter.time >= interval[0] && encounter.time <= interval[1]) &&
      this.conditions.every(({ margin }) => margin(encounter) >= 0)
    );
  }

  /** Every multiple of `step` within the limits, signed, zero aside. */
  grid(step: number): number[] {
    const multiples: number[] = [];
    // The allowances and the rounding make the third multiple of 0.1 just 0.3, and keep it within a limit of 0.3.
    const scale = 10 ** Math.min(22, 11 - Math.floor(Math.log10(step)));
    for (const { sign, least, most } of this.branches) {
      for (let k = Math.max(1, Math.ceil(least / step - 1e-9)); k <= most / step + 1e-9; k++)
        multiples.push((sign * k * Math.round(step * scale)) / scale);
    }
    return multiples;
  }

  /**
   * The continuous families of flyovers, each cut down to the parts that meet every limit.
   * @param mostIn Only spares work: what is past it may or may not be given.
   */
  families(mostIn?: WindowLimit): Family[] {
    return findFamilies(
      this.model,
      this.windows,
      mostIn ? this.branches.map((branch) => ({ ...branch, mostIn })) : this.branches,
      [this.allowed[0]?.[0] ?? 0, this.latest],
      this.inView,
    )
      .map((family) => restrict(this.withinAllowedTimes(family), this.conditions))
      .filter((family) => family.length > 0);
  }

  private withinAllowedTimes(family: Family): Family {
    let first = Infinity;
    let last = -Infinity;
    for (const { low, high } of family) {
      first = Math.min(first, low.time, high.time);
      last = Math.max(last, low.time, high.time);
    }
    for (const interval of this.allowed) if (interval[0] <= first && interval[1] >= last) return family;
    return this.allowed.flatMap(([from, to]) => {
      if (from > last || to < first) return [];
      return restrict(family, [
        { margin: ({ time }) => time - from, tolerance: 1e-3 },
        { margin: ({ time }) => to - time, tolerance: 1e-3 },
      ]);
    });
  }
}
