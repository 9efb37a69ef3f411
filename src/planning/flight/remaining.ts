import { WGS84 } from '../../astro/earth';
import { nominalElements } from '../../astro/orbit';
import { atmosphereOf } from '../../manoeuvre/air';
import { withBallistic } from '../../manoeuvre/drag-fit';
import type { Satellite } from '../../manoeuvre/satellite';
import { toPlan } from '../../search/plan';
import type { Leg } from '../leg';
import {
  aimedArrival,
  type Fix,
  fixesOf,
  type Flight,
  flownFirings,
  isGoingHome,
  latestOrbit,
  type Offset,
} from './flight';
import type { Forecast } from './forecast';

function shifted(orbit: Fix['orbit'], { lead, speed }: Offset): Fix['orbit'] {
  const { radius } = nominalElements(orbit);
  const faster = 1 + speed / Math.sqrt(WGS84.mu / radius);
  if (orbit.kind === 'sgp4')
    return {
      ...orbit,
      meanAnomaly: orbit.meanAnomaly + lead / radius,
      meanMotion: orbit.meanMotion * faster ** 3,
    };
  const argumentOfLatitude = orbit.elements.argumentOfLatitude + lead / radius;
  return { ...orbit, elements: { ...orbit.elements, argumentOfLatitude, radius: radius / faster ** 2 } };
}

/** The satellite as the orbits so far show it: where it is, what it weighs, and the thrust and drag that it really has. */
function measuredSatellite({ flight, estimate, model }: Forecast): Satellite {
  const { name, designator, originator } = flight.problem.satellites[0];
  const thrustError = Math.sqrt(estimate.covariance[2][2]) / estimate.thrustScale;
  const spacecraft = { ...model.options.spacecraft, thrustError };
  const orbit = shifted(latestOrbit(flight), estimate);
  const ballistic = spacecraft.effectiveArea / spacecraft.mass;
  return {
    name,
    designator,
    originator,
    spacecraft,
    orbit: orbit.kind === 'sgp4' ? withBallistic(orbit, ballistic, atmosphereOf(flight.problem)) : orbit,
  };
}

/** Why a flight has nothing to hand on, if it has not. */
export function whyNothingRemains(flight: Flight): string | undefined {
  const status = flight.updates.at(-1)?.outcome.status;
  if (status === 'lost' && !isGoingHome(flight))
    return 'The pass is lost. Take one of the next passes, or the way home, first.';
  const { epoch } = latestOrbit(flight);
  const over = aimedArrival(flight) <= epoch && flownFirings(flight).every(({ end }) => end <= epoch);
  return over ? 'The flight is over, and nothing is left to fire.' : undefined;
}

/** What is left of a flight, from its latest orbit, to be drawn, checked and exported as any plan is. */
export function remainingLeg(forecast: Forecast): Leg {
  const { flight, epoch, search } = forecast;
  const { problem } = flight;
  const measured = fixesOf(flight).length > 0;
  const { encounter, odds } = forecast.predict(flownFirings(flight));
  const plan = toPlan(forecast.access, 0, 0, encounter, odds);
  return {
    problem: {
      model: 'precise',
      start: measured ? epoch : problem.start,
      satellites: measured ? [measuredSatellite(forecast)] : problem.satellites,
      targets: [forecast.target],
      search,
    },
    plan: { ...plan, commanded: plan.burns },
  };
}
