import { GroundPoint } from '../../astro/geodesy';
import type { Instant } from '../../astro/time';
import { InputError } from '../../common/input-error';
import { inTurn, type Task } from '../../common/task';
import { dateText } from '../../common/words';
import type { Model } from '../../manoeuvre/model';
import { AccessSearch } from '../../search/access';
import { polish } from '../../search/encounter';
import type { PassDirection } from '../../search/problem';
import { requireAffordable } from '../flyover/compute-cost';
import type { Leg } from '../leg';
import type { Campaign, MissionEvent } from './campaign';
import { assembleFleet, type Fleet, type Member } from './fleet';
import { type Candidate, reconfigure, type Slot } from './reconfigure';
import { rephasePlane, type Rephasing } from './rephasing';

/** One satellite's manoeuvre: to a slot over a region, or back to a place in the global pattern. */
export interface Move extends Leg {
  readonly satellite: number;
  readonly plane: number;
  readonly slot?: PassDirection;
  readonly utility?: number;
}

export interface Section {
  readonly kind: 'manoeuvre' | 'observe' | 'return' | 'wait';
  readonly event: number;
  readonly target?: number;
  readonly start: Instant;
  readonly end: Instant;
  /** By satellite number, drag included. */
  readonly deltaVs: readonly number[];
  readonly moves: readonly Move[];
  readonly unfilled: readonly {
    readonly plane: number;
    readonly pass: PassDirection;
    readonly reason: string;
  }[];
}

export interface Mission {
  /** As the mission leaves it. */
  readonly fleet: Fleet;
  readonly sections: readonly Section[];
  readonly warnings: readonly string[];
  /** By event: every manoeuvre that was weighed, and the fleet as observing began. */
  readonly observations: ReadonlyMap<number, { readonly candidates: Candidate[]; readonly models: Model[] }>;
}

/** A return has no target, so the ground under its end stands in. Then it can be checked and exported like any plan. */
function homewardLeg(campaign: Campaign, { member, place, course, duration }: Rephasing): Leg {
  const ground = new GroundPoint();
  course.groundAt(duration, duration, ground);
  const target = { name: `Place of ${place.sequence.satellite.name}`, ...ground.place(course.model.earth) };
  const access = new AccessSearch(course.model, target, campaign.problem.search, []);
  return member.sequence.legTo(campaign.problem, access, {
    ...polish(course, access.windows.target, duration),
    time: duration,
  });
}

class Run {
  readonly fleet: Fleet;
  readonly sections: Section[] = [];
  readonly warnings: string[] = [];
  readonly observations = new Map<number, { candidates: Candidate[]; models: Model[] }>();
  private readonly members: Member[];
  private now: Instant;
  private spent: number[];

  constructor(private readonly campaign: Campaign) {
    this.fleet = assembleFleet(campaign);
    this.members = this.fleet.planes.flat();
    this.now = campaign.problem.start;
    this.spent = campaign.problem.satellites.map(() => 0);
  }

  /** A section lasts until its last satellite is ready, and the others wait for it. */
  private close(section: Pick<Section, 'kind' | 'event' | 'target'> & Partial<Section>, duration = 0): void {
    const start = this.now;
    const before = this.spent;
    this.now = this.members.reduce(
      (latest, { sequence }) => Math.max(latest, sequence.now),
      start + duration,
    );
    this.spent = [...before];
    for (const member of this.members) {
      const { sequence } = member;
      if (sequence.now + sequence.model.lifetime < this.now) {
        throw new InputError(
          `${sequence.satellite.name} decays too far to follow before ${dateText(this.now).slice(0, 10)}. Compensate drag, or shorten the mission.`,
        );
      }
      member.sequence = sequence.waitUntil(this.now).remeasured();
      this.spent[member.satellite] = member.sequence.spent;
    }
    this.sections.push({
      moves: [],
      unfilled: [],
      ...section,
      start,
      end: this.now,
      deltaVs: this.spent.map((spent, k) => spent - before[k]),
    });
  }

  private sendHome(staying: ReadonlySet<Member>): Move[] {
    return this.fleet.planes.flatMap((members, plane) => {
      const away = members.filter((member) => !member.place && !staying.has(member));
      const { arrivals, stranded } = rephasePlane(members, away, this.campaign.budget);
      for (const { member, reason } of stranded)
        this.warnings.push(
          `${member.sequence.satellite.name} cannot return to the global pattern on ${dateText(this.now).slice(0, 10)}. ${reason}`,
        );
      return arrivals.map((arrival) => {
        const { member, place, course, duration } = arrival;
        const move = { ...homewardLeg(this.campaign, arrival), satellite: member.satellite, plane };
        [member.sequence, member.place] = [member.sequence.fly(course, duration), place];
        return move;
      });
    });
  }

  private warnOfPins(target: number, slots: Slot[]): void {
    const { pin, problem } = this.campaign;
    for (const { satellite } of pin.filter((each) => (each.target ?? target) === target)) {
      if (
        slots.some(
          (slot) =>
            'chosen' in slot &&
            slot.chosen.member.satellite === satellite &&
            slot.chosen.standing === 'pinned',
        )
      )
        continue;
      this.warnings.push(
        `The pin on ${problem.satellites[satellite].name} for ${problem.targets[target].name} is not met: it has no such plan, or the slot is pinned twice.`,
      );
    }
  }

  /** Those left over from the last region go home meanwhile (§5.1.2). */
  private *manoeuvre(event: number, target: number): Task<Candidate[]> {
    const { slots, candidates } = yield* reconfigure(this.campaign, this.fleet, target);
    this.warnOfPins(target, slots);
    const filled = slots.filter((slot) => 'chosen' in slot);
    const moves = filled.map(({ plane, pass, chosen: { member, access, encounter, utility } }): Move => {
      const leg = member.sequence.legTo(this.campaign.problem, access, encounter);
      [member.sequence, member.place] = [member.sequence.fly(encounter.course, encounter.time), undefined];
      return { ...leg, satellite: member.satellite, plane, slot: pass, utility };
    });
    const homeward = this.sendHome(new Set(filled.map(({ chosen }) => chosen.member)));
    this.close({
      kind: 'manoeuvre',
      event,
      target,
      moves: moves.concat(homeward),
      unfilled: slots.filter((slot) => 'reason' in slot),
    });
    return candidates;
  }

  *take(step: MissionEvent, event: number): Task<void> {
    if (step.kind === 'return') return this.close({ kind: 'return', event, moves: this.sendHome(new Set()) });
    if (step.kind === 'wait') return this.close({ kind: 'wait', event }, step.duration);
    const candidates = yield* this.manoeuvre(event, step.target);
    this.observations.set(event, { candidates, models: this.members.map(({ sequence }) => sequence.model) });
    this.close({ kind: 'observe', event, target: step.target }, step.duration);
  }
}

/**
 * Flies the events in turn, carrying each satellite's state and propellant from one to the next.
 * @throws InputError
 */
export function* runMission(campaign: Campaign): Task<Mission> {
  const { problem, events, budget } = campaign;
  const visits = events.flatMap((event) => (event.kind === 'observe' ? [problem.targets[event.target]] : []));
  requireAffordable({ ...problem, targets: visits });
  const run = new Run(campaign);
  yield* inTurn(events, (step, event) => run.take(step, event));
  const dry = run.fleet.planes.flat().filter(({ sequence }) => sequence.spent > budget);
  if (dry.length > 0)
    run.warnings.push(
      `Holding altitude against drag takes ${dry[0].sequence.satellite.name}${dry.length > 1 ? ` and ${dry.length - 1} more` : ''} past the ΔV budget.`,
    );
  const { fleet, sections, warnings, observations } = run;
  return { fleet, sections, warnings, observations };
}
