import { WGS84 } from '../../astro/earth';
import type { Orbit } from '../../astro/orbit';
import type { Instant } from '../../astro/time';
import { InputError } from '../../common/input-error';
import { sum, wrapSigned } from '../../common/maths';
import { DEGREE, KM } from '../../common/units';
import { angleText, distanceText } from '../../common/words';
import { atmosphereOf } from '../../manoeuvre/air';
import { preciseTwin } from '../../manoeuvre/create-model';
import { ballisticOf, withBallistic } from '../../manoeuvre/drag-fit';
import { deltaVOfFirings, firingsBetween } from '../../manoeuvre/firing-train';
import { Phase, phaseOf } from '../../manoeuvre/model';
import { CommandedCourse } from '../../manoeuvre/precise/commanded-course';
import type { PreciseModel } from '../../manoeuvre/precise/model';
import type { Spacecraft } from '../../manoeuvre/spacecraft';
import { commandedFirings, type Fix, type Flight, flownFirings, latestOrbit } from './flight';

/** A flight is followed in the precise model, whichever planned it. */
function preciseModel(
  { problem }: Pick<Flight, 'problem'>,
  orbit: Orbit,
  spacecraft: Spacecraft,
): PreciseModel {
  const search = { ...problem.search, ending: 'stay' as const };
  return preciseTwin({ model: 'precise', start: orbit.epoch, search }, { name: '', orbit, spacecraft });
}

/** The spacecraft as committed, with the area that gives the drag that the plan expected. */
function committedSpacecraft(flight: Pick<Flight, 'problem' | 'orbit'>): Spacecraft {
  const { problem, orbit } = flight;
  const [{ spacecraft }] = problem.satellites;
  if (orbit.kind !== 'sgp4' || problem.search.drag === 'compensated') return spacecraft;
  const ballistic = ballisticOf(orbit, atmosphereOf(problem));
  return ballistic > 0 ? { ...spacecraft, effectiveArea: ballistic * spacecraft.mass } : spacecraft;
}

/**
 * The satellite at an orbit's epoch. A TLE that is fitted during thrust takes the thrust for drag, so its own B*
 * is set aside for the spacecraft's drag.
 */
export function modelAt(
  flight: Pick<Flight, 'problem'>,
  orbit: Fix['orbit'],
  spacecraft: Spacecraft,
): PreciseModel {
  const ballistic = spacecraft.effectiveArea / spacecraft.mass;
  return preciseModel(
    flight,
    orbit.kind === 'sgp4' ? withBallistic(orbit, ballistic, atmosphereOf(flight.problem)) : orbit,
    spacecraft,
  );
}

/** A state vector is fitted to mean elements, once. @throws InputError if no model covers the orbit. */
export function asFixed(flight: Pick<Flight, 'problem'>, orbit: Orbit, spacecraft: Spacecraft): Fix['orbit'] {
  if (orbit.kind !== 'state') return orbit;
  return {
    kind: 'mean',
    epoch: orbit.epoch,
    elements: preciseModel(flight, orbit, spacecraft).propagator.mean,
  };
}

/** The spacecraft at a time, lighter by what it has fired, with its thrust and drag as multiples of those committed. */
export function spacecraftAt(flight: Flight, time: Instant, thrustScale = 1, dragScale = 1): Spacecraft {
  const committed = committedSpacecraft(flight);
  const thrust = committed.thrust * thrustScale;
  const fired = sum(
    firingsBetween(flownFirings(flight), -Infinity, time).map(({ start, end }) => end - start),
  );
  const mass = committed.mass - (thrust * fired) / committed.exhaustSpeed;
  return { ...committed, thrust, mass, effectiveArea: committed.effectiveArea * dragScale };
}

/** An orbit whose plane is further than this from the flight's, after its own drift, is not the same satellite's. */
const SAME_PLANE = 0.5 * DEGREE;
/** Nor is one whose circular speed is out by this much more than all the ΔV commanded: about 50 km of altitude. */
const SAME_SPEED_WITHIN = 28;
/** Nor is one this much further along its orbit than any error in thrust or drag could have taken it. */
const SAME_PLACE_WITHIN = { lead: 200 * KM, speed: 2 };

/**
 * Compares a new orbit with where the last one leads.
 * @throws InputError if it cannot be the same satellite's.
 */
export function fixFrom(flight: Flight, given: Orbit): Fix {
  const before = latestOrbit(flight);
  const spacecraft = spacecraftAt(flight, given.epoch);
  const orbit = asFixed(flight, given, spacecraft);
  const commanded = commandedFirings(flight);
  const course = new CommandedCourse(
    modelAt(flight, before, spacecraftAt(flight, before.epoch)),
    firingsBetween(commanded, before.epoch, orbit.epoch),
  );
  const elapsed = orbit.epoch - before.epoch;
  const expected = new Phase();
  course.phaseAt(elapsed, elapsed, expected);
  const now = modelAt(flight, orbit, spacecraft);
  const found = phaseOf(now);
  const node = wrapSigned(found.nodeLongitude - expected.nodeLongitude);
  const tilt = Math.hypot(
    now.inclination - course.model.inclination,
    2 * Math.sin(node / 2) * Math.sin(now.inclination),
  );
  const radius = course.meanRadiusAt(elapsed);
  const speed = Math.sqrt(WGS84.mu / now.meanRadius) - Math.sqrt(WGS84.mu / radius);
  if (tilt > SAME_PLANE)
    throw new InputError(
      `This orbit's plane is ${angleText(tilt)} from where the flight's should be, so it is another satellite's.`,
    );
  if (Math.abs(speed) > SAME_SPEED_WITHIN + deltaVOfFirings(commanded))
    throw new InputError(
      `This orbit is ${distanceText(Math.abs(now.meanRadius - radius))} ${speed > 0 ? 'below' : 'above'} where the flight's should be, so it is another satellite's.`,
    );
  // On an equatorial orbit the node may be anywhere, and only the sum of the two angles means anything.
  const ahead = found.argumentOfLatitude - expected.argumentOfLatitude + node * Math.cos(now.inclination);
  // Whole revolutions are counted by the change of speed, taken to have come half way through.
  const rough = (1.5 * speed * elapsed) / radius;
  const { dragSpeed, dragDistance } = course.stateAt(elapsed);
  const lead = radius * (rough + wrapSigned(ahead - rough));
  const adrift =
    SAME_PLACE_WITHIN.speed + Math.abs(speed) + 2 * Math.abs(course.signedDeltaV) + 5 * Math.abs(dragSpeed);
  if (Math.abs(lead) > SAME_PLACE_WITHIN.lead + 3 * adrift * elapsed)
    throw new InputError(
      `This orbit is ${distanceText(Math.abs(lead))} ${lead > 0 ? 'ahead of' : 'behind'} where the flight's should be, so it is another satellite's.`,
    );
  return {
    orbit,
    residual: { lead, speed },
    drag: { lead: 3 * dragDistance, speed: dragSpeed },
  };
}
