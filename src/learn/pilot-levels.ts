import { DAY, HOUR } from '../common/units';
import { CUBESAT } from '../scenario/presets';
import type { Scenario } from '../scenario/schema/scenario';

/** Pilot's levels. Each orbit is placed so that, left alone, its passes miss the place by a chosen distance. */

export interface Level {
  readonly title: string;
  readonly brief: string;
  /** What the ending says was learnt. */
  readonly moral: string;
  readonly hazard: 'volcano' | 'storm' | 'ship' | 'flood' | 'fire';
  readonly place: { readonly name: string; readonly latitudeDeg: number; readonly longitudeDeg: number };
  readonly orbit: {
    readonly epoch: string;
    readonly meanRadiusKm: number;
    readonly raanDeg: number;
    readonly argumentOfLatitudeDeg: number;
  };
  /** The ΔV in the tank. */
  readonly tank: number;
  /** Roughly when each pass near the place comes, from the start. */
  readonly passes: readonly number[];
  /** The clock starts without waiting for the first touch. */
  readonly hurried?: boolean;
  /** The thruster gives only a share of its rating, which nobody knows until the orbit is measured. */
  readonly fault?: { readonly thrustScale: number; readonly measuredAt: number };
}

export const LEVELS: readonly Level[] = [
  {
    title: 'Push it east',
    brief:
      'A volcano is erupting! Your satellite will photograph only the green strip. Move the strip onto Etna.',
    moral: 'Going lower got you there sooner. The Earth had less time to turn, so the strip moved east.',
    hazard: 'volcano',
    place: { name: 'Etna', latitudeDeg: 37.75, longitudeDeg: 15 },
    orbit: { epoch: '2027-03-20T13:00:00Z', meanRadiusKm: 7420, raanDeg: 30.9, argumentOfLatitudeDeg: 348 },
    tank: 40,
    passes: [2 * DAY],
  },
  {
    title: 'Push it west',
    brief: 'A storm has hit Miami. This time the strip is on the other side.',
    moral: 'Going higher got you there later. The Earth had more time to turn, so the strip moved west.',
    hazard: 'storm',
    place: { name: 'Miami', latitudeDeg: 25.76, longitudeDeg: -80.19 },
    orbit: { epoch: '2027-03-20T19:00:00Z', meanRadiusKm: 7380, raanDeg: 30.4, argumentOfLatitudeDeg: 258 },
    tank: 35,
    passes: [2 * DAY],
  },
  {
    title: 'Early is cheap',
    brief:
      'A ship is in trouble off Tokyo, and the clock is already running. Every hour you wait, it takes more fuel.',
    moral: 'An early push keeps working for days, for free. A late one needs far more fuel.',
    hazard: 'ship',
    place: { name: 'Tokyo', latitudeDeg: 35.68, longitudeDeg: 139.69 },
    orbit: { epoch: '2027-03-20T04:00:00Z', meanRadiusKm: 7100, raanDeg: 19.2, argumentOfLatitudeDeg: 40 },
    tank: 25,
    passes: [2 * DAY],
    hurried: true,
  },
  {
    title: 'Take the next pass',
    brief: 'There is a flood in Colombo. Your fuel can only move the strip inside the yellow lines.',
    moral: 'Passes are like buses. If you cannot catch this one, save your fuel for the next.',
    hazard: 'flood',
    place: { name: 'Colombo', latitudeDeg: 6.93, longitudeDeg: 79.86 },
    orbit: { epoch: '2027-03-20T08:00:00Z', meanRadiusKm: 7160, raanDeg: 21.4, argumentOfLatitudeDeg: 142 },
    tank: 28,
    passes: [DAY, 2 * DAY],
  },
  {
    title: 'A weak thruster',
    brief: 'Cape Town has a wildfire, and your thruster is old. Aim, then watch for the position check.',
    moral: 'No thruster is perfect. Real pilots push, measure where they are, and push again.',
    hazard: 'fire',
    place: { name: 'Cape Town', latitudeDeg: -33.92, longitudeDeg: 18.42 },
    orbit: { epoch: '2027-03-20T12:00:00Z', meanRadiusKm: 7190, raanDeg: 7.3, argumentOfLatitudeDeg: 164 },
    tank: 45,
    passes: [2 * DAY],
    fault: { thrustScale: 0.6, measuredAt: 16 * HOUR },
  },
];

/** Five times a CubeSat's thrust, so that a burn is a few seconds of play. */
const THRUST = 5 * CUBESAT.thrustN;

/** A level as the planner would be given it. The satellite stays on its new orbit. */
export function levelScenario({ place, orbit, tank, passes }: Level, thrustScale = 1): Scenario {
  return {
    version: 1,
    satellites: [
      {
        name: 'Scout',
        orbit: { kind: 'circular', inclinationDeg: 98, ...orbit },
        spacecraft: { ...CUBESAT, thrustN: THRUST * thrustScale },
      },
    ],
    targets: [place],
    search: {
      days: (passes[passes.length - 1] + 3 * HOUR) / DAY,
      swathKm: 140,
      maxDeltaVMps: tank,
      stayOnNewOrbit: true,
    },
  };
}
