import { HOUR } from '../common/units';
import type { Pass, PilotFlight } from './pilot-flight';

/** Pilot as it is played: how fast its clock runs, and what the player is shown and told. */

export type Situation =
  /** The place is in the strip. */
  | 'on-target'
  | 'off-target'
  /** The orbit has just been measured, and the strip is not where it seemed. */
  | 'surprised'
  /** The fuel cannot reach on this pass, but can on the next. */
  | 'too-far'
  | 'lost';

export interface Cockpit {
  readonly situation: Situation;
  /** The clock is stopped until the throttle moves. */
  readonly waiting: boolean;
  /** From −1 to 1. Zero once the tank is empty. */
  readonly thrust: number;
  /** The way to hold the throttle to bring the strip nearer: −1 is down. */
  readonly wanted: number;
  readonly time: number;
  readonly fuel: number;
  readonly price?: number;
  readonly pass: Pass;
  readonly nextPass?: Pass;
  /** The same pass, had the satellite been left alone. */
  readonly natural: Pass;
  readonly reach: readonly [west: Pass, east: Pass];
  /** Of the mean orbit, since the start. */
  readonly climb: number;
  /** When the orbit will be measured, if that is still to come. */
  readonly checkAt?: number;
  readonly outcome: PilotFlight['outcome'];
}

/** Seconds of flight in a second of play. At the first, the strip takes about three seconds to cross a place. */
const AIMING_RATE = 0.9 * HOUR;
const COASTING_RATE = 14 * HOUR;
/** Seconds of play with nothing left to do, before the clock speeds up. */
const SETTLING = 1;

export class PilotGame {
  cockpit: Cockpit;
  private waiting: boolean;
  private surprised = false;
  private settled = 0;

  constructor(readonly flight: PilotFlight) {
    this.waiting = !flight.level.hurried;
    this.cockpit = this.look(0);
  }

  /** Plays for a moment. The cockpit is a new object only if something has changed. */
  play(throttle: number, seconds: number): Cockpit {
    const { flight } = this;
    const { situation } = this.cockpit;
    if (throttle !== 0) this.waiting = this.surprised = false;
    if (this.waiting || flight.outcome) return this.cockpit;
    const idle = situation === 'lost' || (situation === 'on-target' && throttle === 0);
    this.settled = idle ? this.settled + seconds : 0;
    const unmeasured = !flight.measured;
    flight.advance(throttle, seconds * (this.settled > SETTLING ? COASTING_RATE : AIMING_RATE));
    if (unmeasured && flight.measured && throttle === 0 && !flight.sees(flight.coming()))
      this.waiting = this.surprised = flight.firings.length > 0 && flight.price() !== undefined;
    return (this.cockpit = this.look(throttle));
  }

  takeNextPass(): Cockpit {
    this.flight.takeNextPass();
    this.waiting = true;
    return (this.cockpit = this.look(0));
  }

  private look(throttle: number): Cockpit {
    const { flight, waiting } = this;
    const { time, fuel, aim, outcome, hasNextPass } = flight;
    const [pass, price] = [outcome?.pass ?? flight.coming(), flight.price()];
    let situation: Situation = this.surprised ? 'surprised' : 'off-target';
    if (flight.sees(pass)) situation = 'on-target';
    else if (price === undefined)
      situation = hasNextPass && flight.price(aim + 1) !== undefined ? 'too-far' : 'lost';
    return {
      ...{ situation, waiting, time, fuel, price, pass, outcome },
      thrust: fuel > 0 && !outcome ? throttle : 0,
      wanted: -Math.sign(pass.east),
      nextPass: hasNextPass ? flight.coming(aim + 1) : undefined,
      natural: flight.natural[aim],
      reach: flight.reach(),
      climb: flight.known.meanRadius - flight.launched.meanRadius,
      checkAt: flight.measured ? undefined : flight.level.fault?.measuredAt,
    };
  }
}

/** What to tell the player now. */
export function adviceFor(place: string, { situation, thrust, wanted, fuel, checkAt }: Cockpit): string {
  const way = wanted < 0 ? 'DOWN' : 'UP';
  switch (situation) {
    case 'on-target':
      if (thrust !== 0) return 'Let go now!';
      return checkAt ? 'Looks good. Wait for the position check…' : `Lined up! Flying to ${place}…`;
    case 'surprised':
      return `Position check: your push was too weak! Hold ${way} again.`;
    case 'too-far':
      return `${place} is too far for your fuel on this pass.`;
    case 'lost':
      return fuel > 0 ? `Not enough fuel to reach ${place} now.` : 'Out of fuel!';
    case 'off-target':
      if (thrust * wanted > 0) return 'Keep holding…';
      if (thrust !== 0) return `The strip is moving away! Hold ${way}.`;
      return `Hold the throttle ${way} to move the strip onto ${place}.`;
  }
}
