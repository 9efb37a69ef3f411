import { InputError } from '../../common/input-error';
import { dateText } from '../../common/words';
import { fixesOf, flownFirings } from '../../planning/flight/flight';
import { Forecast } from '../../planning/flight/forecast';
import { remainingLeg, whyNothingRemains } from '../../planning/flight/remaining';
import type { Leg } from '../../planning/leg';
import { toFlight } from '../convert/to-flight';
import type { Request } from '../request';

type Remaining = Pick<Leg, 'problem'> &
  Partial<Leg> & { refined: false; reason?: string; asides: { skipped: []; warnings: string[] } };

/** What is left of a scenario's flight, as a plan to check or export. @throws InputError */
export function flightPlan({ scenario, remarks, optionPrefix = '' }: Request, refine?: boolean): Remaining {
  if (refine)
    throw new InputError(
      `A flight's firings change only by an update, so ${optionPrefix}refine does not apply.`,
    );
  const flight = toFlight(scenario);
  const warnings = [...remarks];
  const answer = { refined: false as const, asides: { skipped: [] as [], warnings } };
  const reason = whyNothingRemains(flight);
  if (reason) return { ...answer, problem: flight.problem, reason };
  const forecast = new Forecast(flight);
  if (fixesOf(flight).length > 0 && flownFirings(flight).length > 0)
    warnings.push(
      `This is what is left of the flight from ${dateText(forecast.epoch)} UTC, at the measured ${Math.round(100 * forecast.estimate.thrustScale)}% of the rated thrust.`,
    );
  return { ...answer, ...remainingLeg(forecast) };
}
