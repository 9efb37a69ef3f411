import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { toProblem } from '../../src/api/convert/to-problem';
import { normalBelow } from '../../src/common/maths';
import { DAY, DEGREE, HOUR, KM, MINUTE, TURN } from '../../src/common/units';
import { durationText, figure } from '../../src/common/words';
import * as byHand from '../../src/learn/estimates';
import { leftAlone } from '../../src/learn/lesson';
import { reachByBudget } from '../../src/learn/lesson-reach';
import { bestSummary } from '../../src/learn/pilot-best';
import { PilotFlight } from '../../src/learn/pilot-flight';
import { LEVELS } from '../../src/learn/pilot-levels';
import { lessonSatellite, lessonScenario, REACH_SCENARIO } from '../../src/learn/scenarios';
import { unpackLink } from '../../src/scenario/share';
import { problemOf, solve } from '../support/scenarios';

const PAGE = readFileSync('docs/teaching.md', 'utf8');

const alone = (change) => leftAlone(problemOf(lessonScenario({}, [lessonSatellite(change)])));
const percent = (share, decimals = 0) => `${figure(100 * share, decimals)}%`;
const kilometres = (length, nearest = 1) => `${figure(nearest * Math.round(length / KM / nearest), 0)} km`;
const hours = (time) => `${figure(time / HOUR, 1)} hours`;

/** A link's first opportunity, with its arrival counted from the start. */
function planOf(link, goal, change = {}) {
  const { scenario } = unpackLink(link.get('s'));
  const { problem, opportunities } = solve({ ...scenario, search: { ...scenario.search, ...change } });
  const plan = opportunities[0][goal];
  const [{ start, end }] = plan.burns;
  return {
    ...plan,
    arrival: plan.time - problem.start,
    deltaV: Math.abs(plan.signedDeltaV),
    burn: end - start,
  };
}

/** For each exercise: the step of Learn that it opens, if any, and its answer's bold figures in order. */
const EXERCISES = [
  [
    'pilot',
    (link) => {
      const flight = new PilotFlight(LEVELS[link.get('level') - 1], toProblem);
      const moved = flight.natural[0].east - flight.halfSwath;
      return [`${figure(bestSummary(flight).sooner / MINUTE, 0)} minutes`, kilometres(moved, 10)];
    },
  ],
  [
    'track',
    () => {
      const [lap] = alone().revolutions;
      const turned = 15.04 * (lap / HOUR);
      return [
        `${figure(lap / MINUTE, 0)} minutes`,
        figure(DAY / lap, 1),
        `${figure(turned, 0)}°`,
        kilometres((4e7 * turned) / 360, 100),
      ];
    },
  ],
  [
    'speed',
    () => {
      const [low, high] = [650, 750].map((altitudeKm) => alone({ altitudeKm }).revolutions[0]);
      const gain = high / low - 1;
      return [
        figure(low / MINUTE, 1),
        `${figure(high / MINUTE, 1)} minutes`,
        percent(gain, 1),
        kilometres(TURN * byHand.SCOUT_RADIUS * gain, 10),
      ];
    },
  ],
  [
    'drift',
    () => {
      const factor = (byHand.nodeRateAt(0) * DAY) / DEGREE;
      const inclinationDeg = Math.acos(0.9856 / factor) / DEGREE;
      expect((alone({ inclinationDeg }).nodeRates[0] * DAY) / DEGREE).toBeCloseTo(0.9856, 2);
      return [`${figure(factor, 2)}°`, figure(0.9856 / factor, 3), `${figure(inclinationDeg, 1)}°`];
    },
  ],
  [
    null,
    (link) => {
      const { deltaV, burn, lowestAltitude, propellant } = planOf(link, 'closest');
      return [
        `${figure(deltaV, 1)} m/s`,
        hours(burn),
        kilometres(lowestAltitude),
        `${figure(1000 * propellant, 1)} g`,
      ];
    },
  ],
  [
    null,
    (link) =>
      [5, 6, 15, 30].map((maxDeltaVMps) => durationText(planOf(link, 'cheapest', { maxDeltaVMps }).arrival)),
  ],
  [
    'reach',
    () => {
      const { shares } = reachByBudget(problemOf(REACH_SCENARIO));
      const [strips, band] = [(100 * 6.5 * 4 * DAY) / (4 * Math.PI * 6378 ** 2), Math.sin(60 * DEGREE)];
      const atRandom = band * (1 - Math.exp(-strips / band));
      return [strips, band, atRandom, shares[0], shares[30], shares[30] - shares[20]].map((share) =>
        percent(share),
      );
    },
  ],
  [
    null,
    (link) => {
      const { deltaV, burn, arrival, successProbability } = planOf(link, 'closest');
      const corrected = planOf(link, 'closest', { updateHours: 12 });
      const gained = (3 * deltaV * (arrival - burn / 2)) / byHand.SCOUT_SPEED;
      const moved = 465 * gained * Math.sqrt(Math.cos(38.72 * DEGREE) ** 2 - 0.25);
      return [
        `${figure(deltaV, 2)} m/s`,
        hours(burn),
        hours(arrival),
        `${figure(gained, 0)} s`,
        kilometres(moved),
        kilometres(0.15 * moved),
        percent(2 * normalBelow((50 * KM) / (0.15 * moved)) - 1),
        percent(successProbability),
        percent(Math.min(0.99, corrected.successProbability)),
        `${figure(corrected.reserve, 1)} m/s`,
      ];
    },
  ],
];

it.each(
  PAGE.split(/^## /m)
    .slice(1)
    .map((text, k) => [text.split('\n')[0], text, k]),
)('exercise %s', (_, text, k) => {
  const [step, work] = EXERCISES[k];
  const [, name] = text.match(/\]\[(\d)\]/);
  const link = new URLSearchParams(PAGE.match(new RegExp(`^\\[${name}\\]: .*#(.*)$`, 'm'))[1]);
  expect(link.get('step')).toBe(step);
  const bold = [...text.split('**Answer.**')[1].matchAll(/\*\*(.+?)\*\*/g)].map(([, each]) => each);
  expect(bold).toEqual(work(link));
});
