import type { Instant } from '../astro/time';
import { type Course, type Ending, type Model, withEnding } from '../manoeuvre/model';
import type { Satellite, Step } from '../manoeuvre/satellite';
import type { AccessSearch } from '../search/access';
import type { Encounter } from '../search/encounter';
import { toPlan } from '../search/plan';
import type { Problem } from '../search/problem';
import type { Leg } from './leg';

interface Stage {
  readonly course: Course;
  readonly duration: number;
}

/** A satellite through a chain of manoeuvres and waits. Each step gives a new sequence, so that chains can branch. */
export class ManoeuvreSequence {
  constructor(
    readonly satellite: Satellite,
    /** As it is now. */
    readonly model: Model,
    readonly stages: readonly Stage[] = [],
    /** ΔV so far, drag included. */
    readonly spent = 0,
  ) {}

  get now(): Instant {
    return this.model.options.start;
  }

  /** Precondition: the course is from this sequence's present, with any ending. */
  fly(course: Course, duration: number): ManoeuvreSequence {
    const spent = this.spent + Math.abs(course.signedDeltaV) + course.dragDeltaV(duration);
    return new ManoeuvreSequence(
      this.satellite,
      course.resume(duration, course.model.options.ending),
      [...this.stages, { course, duration }],
      spent,
    );
  }

  waitUntil(instant: Instant): ManoeuvreSequence {
    return instant > this.now ? this.fly(this.model.course(0), instant - this.now) : this;
  }

  /** As if the orbit had been measured again now, as it would be between the parts of a long mission. */
  remeasured(): ManoeuvreSequence {
    return new ManoeuvreSequence(this.satellite, this.model.remeasured(), this.stages, this.spent);
  }

  boundFor(ending: Ending): Model {
    return withEnding(this.model, ending);
  }

  /** The plan for an encounter found from here, as plain data that can be drawn, checked and exported. */
  legTo(problem: Problem, access: AccessSearch, encounter: Encounter): Leg {
    const steps = this.stages.map(({ course, duration }): Step => ({
      signedDeltaV: course.signedDeltaV,
      ending: course.model.options.ending,
      crossing: course.model.options.crossing,
      duration,
    }));
    const satellite =
      steps.length > 0
        ? { ...this.satellite, history: { start: this.stages[0].course.model.options.start, steps } }
        : this.satellite;
    const search = { ...access.search, ending: access.model.options.ending, minChance: undefined };
    return {
      problem: {
        model: problem.model,
        start: this.now,
        satellites: [satellite],
        targets: [access.target],
        search,
      },
      plan: toPlan(access, 0, 0, encounter),
    };
  }
}
