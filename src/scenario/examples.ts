import { expectedActivity } from '../astro/space-weather';
import { instantOf } from './orbit';
import {
  CUBESAT,
  PRESET_EPOCH,
  SPACECRAFT_PRESETS,
  TYPICAL_SATELLITES,
  USUAL_SEARCH,
  USUAL_SPACECRAFT,
} from './presets';
import type { CircularOrbit, ScenarioSatellite } from './schema/satellite';
import type { Scenario, ScenarioEvent } from './schema/scenario';
import type { ScenarioSpacecraft } from './schema/spacecraft';
import { walker } from './walker';

export interface Example {
  readonly title: string;
  readonly summary: string;
  readonly scenario: Scenario;
}

const THESIS_EPOCH = '1990-01-01T00:00:00Z';

const LOS_ANGELES = { name: 'Los Angeles', latitudeDeg: 34.05, longitudeDeg: -118.24 };

/** A made-up satellite on a familiar orbit. The real one may have no thruster, so its name is not used. */
function imagined(name: string, orbitOf: string, spacecraft: ScenarioSpacecraft): ScenarioSatellite {
  const [{ orbit }] = TYPICAL_SATELLITES.filter((satellite) => satellite.name.startsWith(orbitOf));
  return { name, orbit, spacecraft };
}

const IMAGER = imagined('Imager', 'Planet', SPACECRAFT_PRESETS['Microsatellite, Hall']);

const SCOUTS = TYPICAL_SATELLITES.map(({ name }, k) => imagined(`Scout ${k + 1}`, name, USUAL_SPACECRAFT));

/** A quarter of an hour to turn from thrusting to the target and settle, and a plan that will probably work. */
const PRUDENT = { quietS: 900, confidence: 0.95 };

const EXPECTED_AIR = expectedActivity(instantOf(PRESET_EPOCH));

/** McGrath (2018), Table 5.1: four planes of six. */
const FIRE_FLEET = walker(
  { satellites: 24, planes: 4, phasing: 0, inclinationDeg: 60, meanRadiusKm: 6913.857, epoch: THESIS_EPOCH },
  CUBESAT,
);

/** Table 5.2. */
const PARKS = [
  { name: 'Cairngorms', box: { southDeg: 56.58, northDeg: 57.66, westDeg: -4.64, eastDeg: -2.65 } },
  { name: 'Yosemite', box: { southDeg: 37.49, northDeg: 38.18, westDeg: -119.89, eastDeg: -119.2 } },
  { name: 'Agulhas', box: { southDeg: -34.83, northDeg: -34.68, westDeg: 19.63, eastDeg: 20.02 } },
  {
    name: 'Lagunas de Montebello',
    box: { southDeg: 16.07, northDeg: 16.12, westDeg: -91.74, eastDeg: -91.63 },
  },
];

function injection(epoch: string, meanRadiusKm: number, inclinationDeg: number): CircularOrbit {
  return { kind: 'circular', epoch, meanRadiusKm, inclinationDeg, raanDeg: 0, argumentOfLatitudeDeg: 0 };
}

const watch = (target: number): ScenarioEvent => ({ kind: 'observe', target, days: 7 });
const STAND_DOWN: ScenarioEvent[] = [{ kind: 'return' }, { kind: 'wait', days: 7 }];

export const EXAMPLES = {
  wildfire: {
    title: 'A wildfire near Los Angeles',
    summary: 'A CubeSat at 786 km with a narrow camera, and a thruster that fires only in sunlight.',
    scenario: {
      version: 1,
      satellites: [imagined('Fire scout', 'Sentinel-2', USUAL_SPACECRAFT)],
      targets: [LOS_ANGELES],
      search: { ...USUAL_SEARCH, ...PRUDENT },
      spaceWeather: EXPECTED_AIR,
    },
  },
  'daylight-image': {
    title: 'Etna by daylight',
    summary: 'A Hall-thruster imager that can look 10° sideways, and needs the Sun 15° up.',
    scenario: {
      version: 1,
      satellites: [IMAGER],
      targets: [{ name: 'Etna', latitudeDeg: 37.751, longitudeDeg: 14.994 }],
      search: {
        days: 14,
        maxOffNadirDeg: 10,
        maxDeltaVMps: 40,
        ...PRUDENT,
        filters: { minSunElevationDeg: 15 },
      },
      spaceWeather: EXPECTED_AIR,
    },
  },
  rehearsal: {
    title: 'Rehearse a weak thruster',
    summary:
      'A tenth of the thrust is missing. Two orbits a day, and small corrections, still hit a 20 km swath.',
    scenario: {
      version: 1,
      satellites: [imagined('Fire scout', 'Sentinel-2', USUAL_SPACECRAFT)],
      targets: [{ name: 'Lisbon', latitudeDeg: 38.72, longitudeDeg: -9.14 }],
      search: { ...USUAL_SEARCH, ...PRUDENT, swathKm: 20, updateHours: 12 },
      spaceWeather: EXPECTED_AIR,
      rehearsal: { thrustPercent: 90 },
    },
  },
  'first-there': {
    title: 'Who reaches Suva first?',
    summary: 'Twelve CubeSats on familiar orbits race to a cyclone beside the date line.',
    scenario: {
      version: 1,
      satellites: SCOUTS,
      targets: [{ name: 'Suva', latitudeDeg: -18.14, longitudeDeg: 178.44 }],
      search: { days: 5, swathKm: 100, maxDeltaVMps: 20, ...PRUDENT },
      spaceWeather: EXPECTED_AIR,
    },
  },
  storm: {
    title: 'Follow a storm, then downlink',
    summary: 'A tour: three places on a hurricane’s track, each in its own days, and then a ground station.',
    scenario: {
      version: 1,
      satellites: [IMAGER],
      targets: [
        {
          name: 'Off Barbados',
          latitudeDeg: 13.5,
          longitudeDeg: -57,
          filters: { latest: '2027-01-05T00:00:00Z' },
        },
        {
          name: 'Off Jamaica',
          latitudeDeg: 17,
          longitudeDeg: -76,
          filters: { earliest: '2027-01-05T00:00:00Z', latest: '2027-01-09T00:00:00Z' },
        },
        {
          name: 'Off Yucatán',
          latitudeDeg: 22.5,
          longitudeDeg: -88,
          filters: { earliest: '2027-01-09T00:00:00Z' },
        },
        {
          name: 'Svalbard',
          latitudeDeg: 78.23,
          longitudeDeg: 15.41,
          station: { minElevationDeg: 10, downlinkS: 180 },
        },
      ],
      search: { days: 14, swathKm: 200, maxDeltaVMps: 60, ...PRUDENT },
      spaceWeather: EXPECTED_AIR,
      tour: { order: 'given' },
    },
  },
  'los-angeles': {
    title: 'Los Angeles, as published',
    summary: 'Chapter 4 of McGrath (2018), in the classic model.',
    scenario: {
      version: 1,
      model: 'classic',
      start: '1990-01-02T10:24:03Z',
      satellites: [
        {
          name: 'CubeSat',
          orbit: {
            kind: 'circular',
            epoch: THESIS_EPOCH,
            meanRadiusKm: 6767.016,
            inclinationDeg: 51.64,
            raanDeg: 0,
            argumentOfLatitudeDeg: 0,
          },
          spacecraft: CUBESAT,
        },
      ],
      targets: [LOS_ANGELES],
      search: { days: 13, swathKm: 200, maxDeltaVMps: 120, deltaVStepMps: 1 },
    },
  },
  cairngorms: {
    title: 'The Cairngorms, as published',
    summary: 'Chapter 5 of McGrath (2018): 24 CubeSats drop into a repeat orbit over a fire.',
    scenario: {
      version: 1,
      model: 'classic',
      satellites: FIRE_FLEET,
      targets: [PARKS[0]],
      search: { days: 10, swathKm: 50, maxDeltaVMps: 120, deltaVStepMps: 1, finalMeanRadiusKm: 6884.087 },
    },
  },
  'four-fires': {
    title: 'Four fires, as published',
    summary: 'The mission of McGrath (2018), chapter 5: a fleet of 24 answers four fires in turn.',
    scenario: {
      version: 1,
      model: 'classic',
      satellites: FIRE_FLEET,
      targets: PARKS,
      search: { days: 10, swathKm: 50, maxDeltaVMps: 120 },
      reconfigure: {
        repeat: { revolutions: 15, days: 1 },
        weights: { deltaV: 1, time: 3, distance: 0.5, propellant: 0 },
      },
      mission: [watch(0), ...STAND_DOWN, watch(1), watch(2), ...STAND_DOWN, watch(3)],
    },
  },
  'fire-fleet-launch': {
    title: 'Launching the fire fleet, as published',
    summary: 'Chapter 6 of McGrath (2018): 24 CubeSats drift from one launch into four planes.',
    scenario: {
      version: 1,
      model: 'classic',
      // 500 km osculating at the equator.
      satellites: [
        { name: 'Injection orbit', orbit: injection(THESIS_EPOCH, 6863.805, 60), spacecraft: CUBESAT },
      ],
      targets: [],
      search: USUAL_SEARCH,
      deploy: { finalMeanRadiusKm: 6913.857, planeOffsetsDeg: [0, -90, -180, -270], maxDeltaVMps: 200 },
    },
  },
  formosat: {
    title: 'FORMOSAT-3/COSMIC',
    summary: 'Six satellites spread 30° apart in 2006–7, beside the days that they really took.',
    scenario: {
      version: 1,
      model: 'classic',
      // 516 and 800 km osculating. The thrust and mass are the mission's means; the area is our own guess.
      satellites: [
        {
          name: 'FORMOSAT-3 parking orbit',
          orbit: injection('2006-07-19T00:00:00Z', 6878.343, 72),
          spacecraft: {
            massKg: 58.325,
            thrustN: 0.65,
            specificImpulseS: 210,
            dragAreaM2: 0.5,
            dragCoefficient: 2.2,
          },
        },
      ],
      targets: [],
      search: USUAL_SEARCH,
      deploy: {
        finalMeanRadiusKm: 7162.685,
        planeOffsetsDeg: [0, -30, -60, -90, -120, -150],
        maxDeltaVMps: 217,
        satellitesPerPlane: 1,
        // The second paused its raising, and the fifth never finished it.
        flownDays: [0, 157, 202, 291, null, 476],
      },
    },
  },
} satisfies Record<string, Example>;

/** What the app opens on. */
export const FIRST_SCENARIO: Scenario = EXAMPLES.wildfire.scenario;
