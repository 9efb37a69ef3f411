import type { Orbit, Sgp4Orbit } from '../astro/orbit';
import type { SpaceWeather } from '../astro/space-weather';
import type { Instant } from '../astro/time';
import type { KnownManoeuvre } from './detect-manoeuvres';
import type { Ending, ModelName, ModelOptions } from './model';
import type { Spacecraft } from './spacecraft';

/** One manoeuvre, or with no ΔV a wait. */
export interface Step {
  readonly signedDeltaV: number;
  readonly ending: Ending;
  readonly crossing?: number;
  readonly duration: number;
}

/** What a history of element sets says of a satellite's drag. */
export interface DragFit {
  /** The last set, with the B* that gives the fitted drag; undefined if too few sets have come since the last manoeuvre. */
  readonly orbit?: Sgp4Orbit;
  /** The sets that it was fitted to. */
  readonly sets: number;
  readonly duration: number;
  /** Each change of orbit that drag does not explain, between two sets. Its ΔV is positive to raise. */
  readonly manoeuvres: readonly { readonly start: Instant; readonly end: Instant; readonly deltaV: number }[];
}

/** What a satellite's orbit data holds besides the orbit in use. It changes no plan, only what is said of it. */
export interface OrbitSource {
  /** Where the orbit was chosen from. `outside` is an ephemeris that does not span the start. */
  readonly choice?: 'history' | 'ephemeris' | 'outside';
  /** Of the orbits in its history. */
  readonly count?: number;
  /** The latest time that it has an orbit for. */
  readonly newest?: Instant;
  readonly manoeuvres?: readonly KnownManoeuvre[];
  /** What the element sets before the one in use say. Any fitted drag is already in the orbit. */
  readonly dragFit?: DragFit & { readonly lacksWeather: boolean };
  /** Why SGP4 cannot be trusted with it. */
  readonly flaw?: string;
}

export interface Satellite {
  readonly name: string;
  /** Its international designator, such as 1998-067A, if its orbit came with one. */
  readonly designator?: string;
  /** Who its orbit messages are from. */
  readonly originator?: string;
  readonly orbit: Orbit;
  readonly source?: OrbitSource;
  readonly spacecraft: Spacecraft;
  /** What it has flown, from `start` up to the problem's own, when its orbit is measured again. */
  readonly history?: { readonly start: Instant; readonly steps: readonly Step[] };
}

/** A made-up circular orbit is as good on one date as on another. */
export const isMeasured = ({ orbit }: Satellite): boolean => orbit.kind !== 'mean';

/** What a problem says about how its satellites are modelled. */
export interface ModelSettings {
  readonly model: ModelName;
  readonly start: Instant;
  readonly search: Pick<ModelOptions, 'drag' | 'ending' | 'quiet' | 'envelope'> & {
    /** With none, the air is the fixed table. */ readonly weather?: SpaceWeather;
  };
}
