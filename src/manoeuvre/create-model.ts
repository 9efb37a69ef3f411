import type { Atmosphere } from '../astro/atmosphere';
import { CLASSIC_EARTH, WGS84 } from '../astro/earth';
import type { Elements } from '../astro/elements';
import {
  type MeanOrbit,
  nominalElements,
  ORBIT_LIMITS,
  satrecToElements,
  type StateOrbit,
  toSatrec,
  whyUnplannable,
} from '../astro/orbit';
import { gmst, type Instant } from '../astro/time';
import { InputError } from '../common/input-error';
import { DAY, HOUR } from '../common/units';
import { Reentry } from '../numerical/propagator';
import { airOf, atmosphereOf } from './air';
import { ClassicModel } from './classic/model';
import { earthOf, type Model, type ModelOptions, phaseOf } from './model';
import { fitMeanElements } from './orbit-fit';
import { PreciseModel } from './precise/model';
import { MeanPropagator } from './precise/propagator';
import type { ModelSettings, Satellite, Step } from './satellite';

/** A satellite that no model covers. The message says why, to the user. */
class Unplannable extends InputError {}

/** A catalogue has a thousand such satellites, and an error costs more than a model, so a reason is thrown last. */
function required<T extends Model>(model: T | string): T {
  if (typeof model === 'string') throw new Unplannable(model);
  return model;
}

/** Fits and gravity waves depend on the orbit alone, so they outlast every edit of target or limits. */
const propagators = new Map<string, MeanPropagator>();
const MOST_PROPAGATORS = 2000;

function propagatorOf(
  settings: ModelSettings,
  orbit: MeanOrbit | StateOrbit,
  ballistic: number,
): MeanPropagator {
  const { atmosphere, digest } = airOf(settings);
  const key = JSON.stringify([orbit, ballistic, ballistic && digest]);
  let propagator = propagators.get(key);
  if (!propagator) {
    const mean = orbit.kind === 'mean' ? orbit.elements : fitted(orbit, ballistic, atmosphere);
    propagator = MeanPropagator.fromElements(mean, orbit.epoch, ballistic, atmosphere);
    if (propagators.size >= MOST_PROPAGATORS) propagators.clear();
    propagators.set(key, propagator);
  }
  return propagator;
}

function fitted(orbit: StateOrbit, ballistic: number, atmosphere: Atmosphere): Elements {
  try {
    return fitMeanElements(orbit.teme, orbit.epoch, ballistic, atmosphere);
  } catch (error) {
    throw error instanceof Reentry ? new Unplannable('It re-enters within a day of its epoch.') : error;
  }
}

function outlived(age: number): string {
  if (Math.abs(age) < HOUR) return 'Its drag is so strong that it re-enters within hours.';
  const days = Math.abs(age / DAY).toFixed(1);
  return `The start is ${days} days ${age < 0 ? 'before' : 'after'} its epoch, and drag changes its orbit too much to follow that far.`;
}

function modelOptions(settings: ModelSettings, { spacecraft }: Satellite): ModelOptions {
  const { start, search } = settings;
  return {
    start,
    spacecraft,
    drag: search.drag,
    atmosphere: atmosphereOf(settings),
    ending: search.ending,
    quiet: search.quiet,
    envelope: search.envelope,
  };
}

/** @throws Unplannable */
function preciseModelOrReason(
  settings: ModelSettings,
  satellite: Satellite,
  earth = WGS84,
): PreciseModel | string {
  const { orbit, spacecraft } = satellite;
  const decays = settings.search.drag === 'free';
  const age = settings.start - orbit.epoch;
  let propagator: MeanPropagator;
  if (orbit.kind === 'sgp4') {
    const satrec = toSatrec(orbit);
    const reason = whyUnplannable(satrecToElements(satrec), earth.radius);
    if (reason) return reason;
    propagator = MeanPropagator.fromSgp4(satrec, orbit.epoch, age, decays, atmosphereOf(settings));
  } else {
    const reason = whyUnplannable(nominalElements(orbit), earth.radius);
    if (reason) return reason;
    propagator = propagatorOf(settings, orbit, decays ? spacecraft.effectiveArea / spacecraft.mass : 0);
  }
  const model = new PreciseModel(propagator, modelOptions(settings, satellite));
  const altitude = model.meanRadius - earth.radius;
  // SGP4's polynomials run on past re-entry, to any value at all.
  const sane =
    altitude > ORBIT_LIMITS.lowest - 1 && Math.abs(model.meanRadius / propagator.mean.radius - 1) < 0.1;
  return sane && model.lifetime > HOUR ? model : outlived(age);
}

/** @throws Unplannable */
function buildModel(settings: ModelSettings, satellite: Satellite): Model | string {
  const { history } = satellite;
  if (history) {
    const fresh = { ...satellite, history: undefined };
    const fly = (model: Model, { signedDeltaV, ending, crossing, duration }: Step): Model =>
      model.with({ ending, crossing }).course(signedDeltaV).resume(duration, settings.search.ending);
    return history.steps.reduce(fly, createModel({ ...settings, start: history.start }, fresh)).remeasured();
  }
  if (settings.model === 'precise') return preciseModelOrReason(settings, satellite);
  const { orbit } = satellite;
  const nominal = nominalElements(orbit);
  const reason = whyUnplannable(nominal, CLASSIC_EARTH.radius);
  if (reason) return reason;
  const mean = orbit.kind === 'state' ? propagatorOf(settings, orbit, 0).mean : nominal;
  return ClassicModel.fromElements(
    mean,
    orbit.epoch,
    settings.model === 'classic-osculating',
    modelOptions(settings, satellite),
  );
}

/** @throws Unplannable */
export function createModel(settings: ModelSettings, satellite: Satellite): Model {
  return required(buildModel(settings, satellite));
}

/** A circular orbit in TEME, with its node at an Earth-fixed longitude. */
export function circularOrbit(
  epoch: Instant,
  radius: number,
  inclination: number,
  nodeLongitude = 0,
  argumentOfLatitude = 0,
): MeanOrbit {
  const raan = nodeLongitude + gmst(epoch);
  return {
    kind: 'mean',
    epoch,
    elements: { radius, eccentricityX: 0, eccentricityY: 0, inclination, raan, argumentOfLatitude },
  };
}

/**
 * The satellite at the start, in the precise model, whichever the settings name.
 * @throws Unplannable
 */
export function preciseTwin(settings: ModelSettings, satellite: Satellite): PreciseModel {
  if (!satellite.history) return required(preciseModelOrReason(settings, satellite, earthOf(settings.model)));
  const model = createModel(settings, satellite);
  if (model instanceof PreciseModel) return model;
  const { nodeLongitude, argumentOfLatitude } = phaseOf(model);
  const orbit = circularOrbit(
    settings.start,
    model.meanRadius,
    model.inclination,
    nodeLongitude,
    argumentOfLatitude,
  );
  return required(
    preciseModelOrReason(
      settings,
      { name: satellite.name, orbit, spacecraft: model.options.spacecraft },
      model.earth,
    ),
  );
}

/** The satellite's model, or why there is none. */
export function modelOrReason(settings: ModelSettings, satellite: Satellite): Model | string {
  try {
    return buildModel(settings, satellite);
  } catch (error) {
    if (error instanceof Unplannable) return error.message;
    throw error;
  }
}
