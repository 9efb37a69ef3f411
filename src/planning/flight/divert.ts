import { countOf, InputError } from '../../common/input-error';
import { firingsOf } from '../../manoeuvre/firing-train';
import { missErrorOf } from '../../search/chance';
import { type Flight, type FlightUpdate, flownFirings } from './flight';
import { Forecast } from './forecast';
import { type Standing, standingOf } from './update';

/**
 * Gives up a lost pass for one of its alternatives, counted from 1, or for the way home. It is an update like any
 * other: what has been learnt of the thruster is kept, and it can be undone.
 * @throws InputError if the pass is not lost, or there is no such alternative.
 */
export function divert(flight: Flight, choice: number | 'home'): Standing {
  const { handover, alternatives, wayHome } = standingOf(flight);
  if (handover === undefined) throw new InputError('The pass is not lost, so there is no other to take.');
  const plan = choice === 'home' ? undefined : alternatives[choice - 1];
  if (choice !== 'home' && !plan)
    throw new InputError(
      `There is no next pass number ${choice}: the flight has ${countOf(alternatives.length, 'other pass', 'other passes')} within reach.`,
    );
  const { time, outcome } = flight.updates[flight.updates.length - 1];
  const taken: FlightUpdate = {
    time,
    correction: { from: handover, firings: plan ? firingsOf(plan.burns) : wayHome },
    arrival: plan && (plan.arrival ?? plan.time),
    outcome,
  };
  const forecast = new Forecast({ ...flight, updates: [...flight.updates, taken] });
  const { sighting, odds } = forecast.predict(flownFirings(forecast.flight));
  const decided = {
    ...outcome,
    status: plan ? ('corrected' as const) : ('lost' as const),
    miss: sighting.signedMiss,
    missError: missErrorOf(odds),
  };
  return standingOf({ ...flight, updates: [...flight.updates, { ...taken, outcome: decided }] }, forecast);
}
