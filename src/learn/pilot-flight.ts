import { WGS84 } from '../astro/earth';
import { placeToEarthFixed } from '../astro/geodesy';
import type { Vector } from '../astro/vector';
import { findRoot } from '../common/maths';
import { MINUTE } from '../common/units';
import { preciseTwin } from '../manoeuvre/create-model';
import type { Firing } from '../manoeuvre/firing-train';
import type { Course } from '../manoeuvre/model';
import { CommandedCourse } from '../manoeuvre/precise/commanded-course';
import type { PreciseModel } from '../manoeuvre/precise/model';
import { propellantFor } from '../manoeuvre/spacecraft';
import type { Scenario } from '../scenario/schema/scenario';
import { type Encounter, polish } from '../search/encounter';
import type { Problem } from '../search/problem';
import { type Level, levelScenario } from './pilot-levels';

/** A pass on one course. Its `time` counts from the course's own start, and its `arrival` from the level's. */
export interface Pass extends Encounter {
  readonly arrival: number;
  /** How far the place is to the east of the track. */
  readonly east: number;
}

/** A part throttle pulses the thruster, at least once in this time. */
const LONGEST_STEP = 5 * MINUTE;
/** The thruster is off for this long on either side of a pass, while the camera works. */
const IMAGING = 3 * MINUTE;

/** How long the thruster takes to give a ΔV. */
function burnTime({ options: { spacecraft } }: PreciseModel, deltaV: number): number {
  return (propellantFor(spacecraft, deltaV) * spacecraft.exhaustSpeed) / spacecraft.thrust;
}

function firingFrom({ options: { start } }: PreciseModel, sign: number, duration: number): Firing {
  return { start, end: start + duration, acceleration: sign };
}

/** One level of Pilot, flown by hand in the precise model. Times count from the level's start. */
export class PilotFlight {
  /** With the thruster as it really is. */
  readonly problem: Problem;
  readonly launched: PreciseModel;
  readonly halfSwath: number;
  /** Every pass, had the satellite been left alone. */
  readonly natural: readonly Pass[];
  readonly firings: Firing[] = [];
  time = 0;
  /** The ΔV left. */
  fuel: number;
  /** Which of the level's passes is being aimed at. */
  aim = 0;
  /** The last pass that was flown, once the level is over. */
  outcome: { readonly won: boolean; readonly pass: Pass } | undefined;
  private readonly target: Vector;
  private real: PreciseModel;
  /** Where a rated thruster would have put it. The player sees this until the orbit is measured. */
  private believed: PreciseModel | undefined;

  /** @param toProblem A level is written as a scenario, and only the layer above can convert one. */
  constructor(
    readonly level: Level,
    toProblem: (scenario: Scenario) => Problem,
  ) {
    const modelOf = (problem: Problem): PreciseModel => preciseTwin(problem, problem.satellites[0]);
    this.problem = toProblem(levelScenario(level, level.fault?.thrustScale));
    this.real = this.launched = modelOf(this.problem);
    this.believed = level.fault && modelOf(toProblem(levelScenario(level)));
    this.target = placeToEarthFixed(WGS84, this.problem.targets[0]);
    this.halfSwath = this.problem.search.sensor.halfSwath ?? 0;
    this.fuel = level.tank;
    this.natural = level.passes.map((_, aim) => this.passOn(new CommandedCourse(this.launched, []), aim));
  }

  /** Whether what the player sees is the truth. */
  get measured(): boolean {
    return !this.believed;
  }

  get hasNextPass(): boolean {
    return this.aim + 1 < this.level.passes.length;
  }

  /** The satellite now, as far as the player knows. */
  get known(): PreciseModel {
    return this.believed ?? this.real;
  }

  /** Precondition: the course starts at some moment of this level, and moves the pass by less than a quarter of a lap. */
  passOn(course: Course, aim = this.aim): Pass {
    const since = course.model.options.start - this.problem.start;
    const encounter = polish(course, this.target, this.level.passes[aim] - since);
    const east = -Math.sign(encounter.northward) * encounter.signedMiss;
    return { ...encounter, arrival: since + encounter.time, east };
  }

  /** The pass if the throttle is let go now. */
  coming(aim = this.aim): Pass {
    return this.passOn(new CommandedCourse(this.known, []), aim);
  }

  /** The passes if all the fuel is burnt from now on, raising and lowering. Every other lies between them. */
  reach(): [west: Pass, east: Pass] {
    return [this.passAfter(this.fuel), this.passAfter(-this.fuel)];
  }

  /** The least ΔV that, burnt from now on, brings the place into the swath. Undefined if the fuel cannot. */
  price(aim = this.aim): number | undefined {
    const side = Math.sign(this.coming(aim).east);
    const short = (deltaV: number): number =>
      side * this.passAfter(-side * deltaV, aim).east - this.halfSwath;
    const [first, last] = [short(0), short(this.fuel)];
    return first <= 0 ? 0 : last > 0 ? undefined : findRoot(short, 0, this.fuel, first, last, 10);
  }

  private passAfter(signedDeltaV: number, aim = this.aim): Pass {
    const { known } = this;
    const duration = Math.min(burnTime(known, Math.abs(signedDeltaV)), this.coming(aim).time - IMAGING);
    return this.passOn(
      new CommandedCourse(known, [firingFrom(known, Math.sign(signedDeltaV), duration)]),
      aim,
    );
  }

  /** The whole flight so far, from the level's start. */
  flown(): Course {
    return new CommandedCourse(this.launched, this.firings);
  }

  sees({ signedMiss }: Pass): boolean {
    return Math.abs(signedMiss) <= this.halfSwath;
  }

  takeNextPass(): void {
    if (this.hasNextPass) this.aim++;
  }

  /** @param throttle From −1, lowering at full thrust, to 1, raising. */
  advance(throttle: number, duration: number): void {
    for (let left = duration; left > 0 && !this.outcome; left -= LONGEST_STEP)
      this.step(throttle, Math.min(left, LONGEST_STEP));
  }

  private step(throttle: number, duration: number): void {
    const pass = this.passOn(new CommandedCourse(this.real, []));
    const fired = Math.min(
      Math.abs(throttle) * duration,
      burnTime(this.real, this.fuel),
      pass.time - IMAGING,
    );
    const firings = fired > 1e-3 ? [firingFrom(this.real, Math.sign(throttle), fired)] : [];
    const course = new CommandedCourse(this.real, firings);
    const spent = Math.abs(course.signedDeltaV);
    for (const firing of firings) this.record({ ...firing, acceleration: course.signedDeltaV / fired });
    this.fuel = this.fuel - spent < 1e-4 ? 0 : this.fuel - spent;
    this.time += duration;
    this.real = course.resume(duration, 'stay');
    this.believed =
      this.believed && this.time < (this.level.fault?.measuredAt ?? 0)
        ? new CommandedCourse(this.believed, firings).resume(duration, 'stay')
        : undefined;
    if (this.time < pass.arrival + IMAGING) return;
    const won = this.sees(pass);
    if (won || !this.hasNextPass) this.outcome = { won, pass };
    else this.aim++;
  }

  /** A firing that carries straight on from the last is joined to it. */
  private record(firing: Firing): void {
    const last = this.firings.at(-1);
    if (!last || firing.start - last.end > 1e-3 || last.acceleration * firing.acceleration < 0)
      return void this.firings.push(firing);
    const deltaV =
      last.acceleration * (last.end - last.start) + firing.acceleration * (firing.end - firing.start);
    this.firings[this.firings.length - 1] = {
      start: last.start,
      end: firing.end,
      acceleration: deltaV / (firing.end - last.start),
    };
  }
}
