import { WGS84 } from '../astro/earth';
import { KM } from '../common/units';
import type { CircularOrbit, ScenarioSatellite } from './schema/satellite';
import type { ScenarioSpacecraft } from './schema/spacecraft';

/** McGrath (2018), §4.1: a 3U CubeSat with electrospray thrusters. It flies any satellite that names no other. */
export const CUBESAT: ScenarioSpacecraft = {
  massKg: 3,
  thrustN: 0.00035,
  specificImpulseS: 760,
  dragAreaM2: 0.03,
  dragCoefficient: 2.2,
};

/** The same CubeSat on the power that it could really have. New work starts with it. */
export const USUAL_SPACECRAFT: ScenarioSpacecraft = {
  ...CUBESAT,
  dutyCycle: 0.5,
  sunlitOnly: true,
  thrustErrorPercent: 5,
};

/** Round figures for each class, not any one product's. docs/spacecraft.md gives the basis of each. */
export const SPACECRAFT_PRESETS: Readonly<Record<string, ScenarioSpacecraft>> = {
  '3U CubeSat, electrospray': USUAL_SPACECRAFT,
  '6U CubeSat, cold gas': {
    massKg: 10,
    thrustN: 0.01,
    specificImpulseS: 50,
    dragAreaM2: 0.06,
    dragCoefficient: 2.2,
    maxBurnS: 600,
    minGapS: 1800,
    thrustErrorPercent: 5,
  },
  '12U CubeSat, ion': {
    massKg: 20,
    thrustN: 0.0011,
    specificImpulseS: 2100,
    dragAreaM2: 0.12,
    dragCoefficient: 2.2,
    sunlitOnly: true,
    thrustErrorPercent: 3,
  },
  'Microsatellite, Hall': {
    massKg: 120,
    thrustN: 0.015,
    specificImpulseS: 1300,
    dragAreaM2: 1,
    dragCoefficient: 2.2,
    maxBurnS: 2400,
    dutyCycle: 0.4,
    thrustErrorPercent: 2,
  },
  'Large satellite, hydrazine': {
    massKg: 1200,
    thrustN: 1,
    specificImpulseS: 220,
    dragAreaM2: 8,
    dragCoefficient: 2.2,
    maxBurnS: 1200,
    minGapS: 1800,
    thrustErrorPercent: 2,
  },
  'Ideal CubeSat, as published': CUBESAT,
};

export const PRESET_EPOCH = '2027-01-01T00:00:00Z';

/** Name, mean altitude in km, inclination, and a node and phase in degrees. */
const TYPICAL_ORBITS: readonly (readonly [string, number, number, number, number])[] = [
  ['International Space Station', 418, 51.64, 30, 20],
  ['Tiangong', 385, 41.47, 200, 140],
  ['Hubble', 475, 28.47, 290, 60],
  // A sun-synchronous node is set by its local time, from the Sun's mean right ascension of 280.4° at the epoch.
  ['Landsat 9', 699.6, 98.21, 70.4, 150],
  ['Sentinel-1', 692.8, 98.18, 10.4, 230],
  ['Sentinel-2', 786, 98.57, 77.9, 35],
  ['NOAA-21', 826.5, 98.74, 301.7, 100],
  ['Planet SuperDove', 510, 97.45, 250.4, 310],
  ['Starlink', 547, 53.05, 120, 250],
  ['Iridium', 777.7, 86.4, 160, 20],
  ['OneWeb', 1200, 87.9, 215, 160],
  ['CYGNSS', 450, 35, 340, 300],
];

/** Familiar orbits by their usual height and tilt. Where each satellite is on its orbit is made up. */
export const TYPICAL_SATELLITES: readonly ScenarioSatellite[] = TYPICAL_ORBITS.map(
  ([name, altitudeKm, inclinationDeg, raanDeg, argumentOfLatitudeDeg]) => {
    const meanRadiusKm = +(WGS84.radius / KM + altitudeKm).toFixed(3);
    const orbit: CircularOrbit = {
      kind: 'circular',
      epoch: PRESET_EPOCH,
      meanRadiusKm,
      inclinationDeg,
      raanDeg,
      argumentOfLatitudeDeg,
    };
    return { name: `${name} (typical orbit)`, orbit };
  },
);

/** For a file that sets no limits of its own. */
export const USUAL_SEARCH = { days: 14, swathKm: 100, maxDeltaVMps: 40 };
