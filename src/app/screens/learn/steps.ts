import type { ComponentType } from 'react';
import {
  lessonSatellite,
  lessonScenario,
  MENDING_SCENARIO,
  REACH_SCENARIO,
  WEAKNESS,
} from '../../../learn/scenarios';
import { CUBESAT } from '../../../scenario/presets';
import type { Scenario } from '../../../scenario/schema/scenario';
import {
  driftEquations,
  type Equation,
  errorsEquations,
  mapEquations,
  phasesEquations,
  reachEquations,
  speedEquations,
  trackEquations,
  waitingEquations,
} from './equations';
import { CHECK_RANGE, ErrorsView, ReachView } from './further-steps';
import {
  ALTITUDE_RANGE,
  DriftView,
  SpeedView,
  TILT_RANGE,
  TRACK_SCENARIO,
  TrackView,
  type ViewProps,
} from './orbit-steps';
import { MapView, PhasesView, TWELVE_DAYS, WaitingView } from './plan-steps';

export interface Step {
  /** In links, so it must not change. */
  readonly id: string;
  readonly title: string;
  readonly words: string;
  readonly task: string;
  readonly slider: {
    readonly label: string;
    readonly unit: string;
    readonly range: readonly [number, number, number];
    readonly initial: number;
  };
  /** Asked before the slider is touched. */
  readonly prediction: {
    readonly question: string;
    readonly choices: readonly string[];
    readonly answer: number;
    /** Whether the slider has gone far enough to show the answer. */
    readonly shownBy: (value: number) => boolean;
    readonly because: string;
  };
  readonly equations: (value: number) => Equation[];
  readonly View: ComponentType<ViewProps>;
  /** What the planner opens on. */
  readonly scenario: (value: number) => Scenario;
}

export const STEPS: readonly Step[] = [
  {
    id: 'track',
    title: 'Why the track moves west',
    words:
      'A satellite cannot steer like a car. It goes round and round one hoop, its orbit, while the Earth turns eastwards inside. So each lap passes over ground further west than the last, and most places fall in the gaps.',
    task: 'Drag time forward, and watch the laps.',
    slider: { label: 'Time', unit: 'hours', range: [0, 7, 0.05], initial: 2 },
    prediction: {
      question: 'How far west of the last one does each lap start?',
      choices: ['2°', '25°', '90°'],
      answer: 1,
      shownBy: (value) => value >= 3.4,
      because: 'The Earth turns 15° an hour, and a lap takes 100 minutes.',
    },
    equations: trackEquations,
    View: TrackView,
    scenario: () => TRACK_SCENARIO,
  },
  {
    id: 'speed',
    title: 'Why lower is faster',
    words:
      'Nearer the Earth, gravity pulls harder, so a satellite there moves faster. It also has less far to go. Drop a little and it arrives early; climb and it arrives late. By then, the Earth has turned a different place underneath.',
    task: 'The rival is 750 km up, and they start side by side. Take Scout down to 650 km.',
    slider: { label: 'Height', unit: 'km', range: ALTITUDE_RANGE, initial: 850 },
    prediction: {
      question: 'If Scout flies just 100 km below its rival, how far ahead is it after four laps?',
      choices: ['40 km', '400 km', '4,000 km'],
      answer: 2,
      shownBy: (value) => value <= 650,
      because: 'It gains nearly 1,000 km on every lap.',
    },
    equations: speedEquations,
    View: SpeedView,
    scenario: (altitudeKm) => lessonScenario({}, [lessonSatellite({ altitudeKm })]),
  },
  {
    id: 'drift',
    title: 'Why the plane drifts',
    words:
      'The hoop is flat, so it is called the orbit’s plane. The Earth bulges at the equator, and the bulge tugs a tilted hoop slowly round, like a wobbling top. The way it faces is called its node. Lower orbits swing faster, so height can steer this too.',
    task: 'Tilt the orbit. Can you stop the drift, or turn it round?',
    slider: { label: 'Tilt', unit: 'degrees', range: TILT_RANGE, initial: 50 },
    prediction: {
      question: 'Which tilt stops the drift?',
      choices: ['30°', '60°', '90°'],
      answer: 2,
      shownBy: (value) => value >= 90,
      because: 'Straight over the poles, the bulge pulls both ways alike.',
    },
    equations: driftEquations,
    View: DriftView,
    scenario: (inclinationDeg) => lessonScenario({}, [lessonSatellite({ inclinationDeg })]),
  },
  {
    id: 'phases',
    title: 'Thrust, coast, thrust',
    words:
      'In four days, Scout will miss Lisbon. Its thruster pushes about as hard as a grain of rice weighs, but that is enough. It changes height, coasts while it gains or loses time, and then goes back. The total push is called ΔV (“delta-vee”), and it costs fuel.',
    task: 'Left is lower, right is higher. Put the green strip over Lisbon.',
    slider: { label: 'Push, ΔV', unit: 'm/s', range: [-25, 25, 0.5], initial: 10 },
    prediction: {
      question: 'Lisbon lies east of the track. Which way should Scout go?',
      choices: ['Lower', 'Higher'],
      answer: 0,
      shownBy: (value) => value <= -12.5,
      because: 'Lower is sooner, so the Earth has not yet carried Lisbon away east.',
    },
    equations: phasesEquations,
    View: PhasesView,
    scenario: () =>
      lessonScenario({ days: 5, filters: { clearOfEdge: true, earliest: '2027-01-05T12:00:00Z' } }),
  },
  {
    id: 'waiting',
    title: 'Why waiting is cheap',
    words:
      'Coasting is free, and the lead grows with every lap. So a small push now does as much as a big one later. But Lisbon turns under the hoop only twice a day. Those chances are like buses: running faster is no help unless you catch an earlier one.',
    task: 'Allow more fuel. When does it help, and when does it not?',
    slider: { label: 'Most ΔV', unit: 'm/s', range: [0, 30, 0.5], initial: 5 },
    prediction: {
      question: 'With 15 m/s, Scout arrives in under three days. What does 30 m/s buy?',
      choices: ['Half the wait', 'A few hours', 'Nothing'],
      answer: 2,
      shownBy: (value) => value >= 25,
      because: 'There is no earlier bus that it can catch.',
    },
    equations: waitingEquations,
    View: WaitingView,
    scenario: (maxDeltaVMps) => lessonScenario({ maxDeltaVMps }),
  },
  {
    id: 'map',
    title: 'Reading the solution map',
    words:
      'The chart below shows every manoeuvre at once. Across is when Scout arrives. Up is climbing, down is dropping, and further from the middle costs more fuel. Bright means close to Lisbon, and each dot is a flyover. In the hatched corners there is no time to finish thrusting.',
    task: 'Slide through all the days, or tap a dot.',
    slider: { label: 'Arrive near', unit: 'days', range: [2, 12, 0.05], initial: 2.8 },
    prediction: {
      question: 'Where on the chart is the very cheapest flyover?',
      choices: ['In the first days', 'In the last days'],
      answer: 1,
      shownBy: (value) => value >= 10,
      because: 'It is the dot nearest the middle, on day 10.7.',
    },
    equations: mapEquations,
    View: MapView,
    scenario: () => TWELVE_DAYS,
  },
  {
    id: 'reach',
    title: 'Everywhere it could be',
    words:
      'Left alone, Scout sees thin strips with wide gaps between. Fuel lets it slide any one strip east or west, so each strip becomes a ribbon of places that it could see. The later the lap, the wider its ribbon. Scout still has to choose one place.',
    task: 'Add fuel, all the way. Watch the gaps close.',
    slider: { label: 'Most ΔV', unit: 'm/s', range: [0, 30, 1], initial: 0 },
    prediction: {
      question: 'In four days, Scout sees a third of the Earth. How much can it reach with 30 m/s?',
      choices: ['Half', 'Four fifths', 'All of it'],
      answer: 1,
      shownBy: (value) => value >= 24,
      because: 'Some gaps are too wide, and a 60° tilt never reaches the poles.',
    },
    equations: reachEquations,
    View: ReachView,
    scenario: (maxDeltaVMps) => ({ ...REACH_SCENARIO, search: { ...REACH_SCENARIO.search, maxDeltaVMps } }),
  },
  {
    id: 'errors',
    title: 'Errors and corrections',
    words:
      'No thruster gives exactly what it promises. Scout’s plan passes right over Lisbon on the fifth day, but its thruster is 30% weak, and the error grows with every lap. So the team on the ground measures the orbit, and sends a second burn to correct it.',
    task: 'Put the correction off. What does it cost, and when is it too late?',
    slider: { label: 'Correct after', unit: 'days', range: CHECK_RANGE, initial: 1 },
    prediction: {
      question: 'After one day, the correction takes under 3 m/s. What about after two and a half?',
      choices: ['Less', 'The same', 'Over twice that'],
      answer: 2,
      shownBy: (value) => value >= 2.5,
      because: 'A late push has less time to work, so it has to be bigger.',
    },
    equations: errorsEquations,
    View: ErrorsView,
    scenario: (day) => ({
      ...MENDING_SCENARIO,
      // The weakness is two standard deviations.
      satellites: [{ ...lessonSatellite(), spacecraft: { ...CUBESAT, thrustErrorPercent: 50 * WEAKNESS } }],
      search: { ...MENDING_SCENARIO.search, updateHours: Math.round(24 * day) },
    }),
  },
];
