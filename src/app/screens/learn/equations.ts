import type { ReactElement } from 'react';
import { WGS84 } from '../../../astro/earth';
import { DAY, DEGREE, HOUR, KM, MINUTE } from '../../../common/units';
import { figure } from '../../../common/words';
import {
  burnTimeFor,
  coastRadiusAfter,
  correctionAt,
  EQUATOR_SPEED,
  nodeRateAt,
  periodAt,
  radiusAt,
  SCOUT_RADIUS,
  SCOUT_SPEED,
  speedAt,
  timeGained,
} from '../../../learn/estimates';
import { LESSON_ORBIT, MENDED_PLAN, REACH_DAYS, REACH_SCENARIO, WEAKNESS } from '../../../learn/scenarios';
import { amount, formula, indexed, over, power, root, row, slid } from './mathml';

/** Each step's equations, for a value of its slider. */
export interface Equation {
  /** In symbols, and then in numbers. The lines are parted only where the page is too narrow for both. */
  readonly lines: readonly ReactElement[];
  readonly meaning: string;
}

const text = (value: number, decimals: number, unit = ''): string =>
  figure(value, decimals) + (/^[a-z]/i.test(unit) ? ` ${unit}` : unit);
const fixed = (...parts: Parameters<typeof text>): ReactElement => amount(text(...parts));
const moved = (...parts: Parameters<typeof text>): ReactElement => slid(text(...parts));

const SPEED = fixed(SCOUT_SPEED, 0, 'm/s');
const DRIFT = over('dΩ', 'dt');
const MU = fixed(WGS84.mu / KM ** 3, 0);
const degreesPer = (rate: number, time: number): number => (rate * time) / DEGREE;

export function trackEquations(hours: number): Equation[] {
  const [spin, drift] = [WGS84.rotationRate, nodeRateAt(LESSON_ORBIT.inclinationDeg)].map((rate) =>
    degreesPer(rate, HOUR),
  );
  const lap = periodAt(SCOUT_RADIUS) / HOUR;
  return [
    {
      lines: [
        formula('θ = ω t'),
        formula('=', fixed(spin, 2, '°/h'), '×', moved(hours, 2, 'h'), '=', fixed(spin * hours, 0, '°')),
      ],
      meaning: 'How far the Earth has turned, at its spin ω.',
    },
    {
      lines: [
        formula('Δλ = ( ω −', DRIFT, ') T'),
        formula(
          '= (',
          fixed(spin, 2),
          '+',
          fixed(-drift, 2),
          ') ×',
          fixed(lap, 2),
          '=',
          fixed((spin - drift) * lap, 0, '°'),
        ),
      ],
      meaning: 'The step west for each lap, which takes T hours. dΩ/dt is the slow drift of step 3.',
    },
  ];
}

export function speedEquations(altitudeKm: number): Equation[] {
  const radius = radiusAt(altitudeKm);
  const a = moved(radius / KM, 0);
  return [
    {
      lines: [
        formula('v =', root(over('μ', 'a'))),
        formula('=', root(over(MU, a)), '=', fixed(speedAt(radius) / KM, 3, 'km/s')),
      ],
      meaning:
        'The speed on a circle of radius a: the height, plus the Earth’s 6,378 km. μ is the strength of its gravity, in km³/s².',
    },
    {
      lines: [
        formula('T = 2 π', root(over(power('a', '3'), 'μ'))),
        formula(
          '= 2 π',
          root(over(power(a, '3'), MU)),
          amount(' s'),
          '=',
          fixed(periodAt(radius) / MINUTE, 1, 'min'),
        ),
      ],
      meaning: 'The time for a lap: Kepler’s third law.',
    },
  ];
}

export function driftEquations(inclinationDeg: number): Equation[] {
  return [
    {
      lines: [
        formula(
          DRIFT,
          '= −',
          over('3', '2'),
          'n',
          indexed('J', '2'),
          over(power('R', '2'), power('a', '2')),
          'cos i',
        ),
        formula(
          '=',
          fixed(degreesPer(nodeRateAt(0), DAY), 2, '°'),
          '× cos',
          moved(inclinationDeg, 0, '°'),
          '=',
          fixed(degreesPer(nodeRateAt(inclinationDeg), DAY), 2, '° a day'),
        ),
      ],
      meaning:
        'Ω is the node (in full, the right ascension of the ascending node, or RAAN), n = 2π / T, and i the tilt, or inclination. J₂ = 0.001083 measures the bulge, and R is the Earth’s radius.',
    },
  ];
}

export function phasesEquations(signedDeltaV: number): Equation[] {
  const size = Math.abs(signedDeltaV);
  const squared = (...terms: Parameters<typeof row>): ReactElement => power(row('(', ...terms, ')'), '2');
  return [
    {
      lines: [
        formula('a =', over('μ', squared('v − ΔV / 2'))),
        formula(
          '=',
          over('μ', squared(SPEED, signedDeltaV < 0 ? '+' : '−', moved(size, 1), '/ 2')),
          '=',
          fixed(coastRadiusAfter(signedDeltaV) / KM, 0, 'km'),
        ),
      ],
      meaning: `Half the ΔV takes Scout from a radius of ${text(SCOUT_RADIUS / KM, 0, 'km')} and speed v to its coast at a, and half brings it back.`,
    },
    {
      lines: [
        formula('t =', over('m ΔV', '2 F')),
        formula(
          '=',
          over(row(amount('3 kg'), '×', moved(size, 1, 'm/s')), row('2 ×', amount('0.35 mN'))),
          '=',
          fixed(burnTimeFor(size) / HOUR, 1, 'h'),
        ),
      ],
      meaning: 'The length of each burn, for mass m and thrust F.',
    },
  ];
}

const gained = (deltaV: ReactElement, days: ReactElement, seconds: number): ReactElement[] => [
  formula('Δt ≈', over('3 ΔV t', '2 v')),
  formula(
    '=',
    over(row('3 ×', deltaV, '×', days), row('2 ×', SPEED)),
    '=',
    seconds < 10 * MINUTE ? fixed(seconds, 0, 's') : fixed(seconds / MINUTE, 0, 'min'),
  ),
];

export function waitingEquations(deltaV: number): Equation[] {
  return [
    {
      lines: gained(moved(deltaV, 1, 'm/s'), amount('7 days'), timeGained(deltaV, 7 * DAY)),
      meaning:
        'The time gained or lost by coasting for t at speed v. Twice the wait needs half the ΔV. At the equator, each second moves the track by 465 m.',
    },
  ];
}

export function mapEquations(days: number): Equation[] {
  const [first, second] = ['1', '2'].map((k) => indexed('φ', k));
  return [
    {
      lines: gained(amount('1 m/s'), moved(days, 2, 'days'), timeGained(1, days * DAY)),
      meaning:
        'What one more m/s does to this arrival. It grows with time, so the bright bands narrow towards the right.',
    },
    {
      lines: [
        formula('cos', over('d', 'R'), '= sin', first, 'sin', second),
        formula('+ cos', first, 'cos', second, 'cos Δλ'),
      ],
      meaning:
        'The colour is d, the distance from the ground under the satellite, at latitude φ₁, to the target at φ₂. A dot is where the least d is within half the camera’s strip.',
    },
  ];
}

export function reachEquations(deltaV: number): Equation[] {
  const { swathKm = 0 } = REACH_SCENARIO.search;
  const seconds = timeGained(deltaV, REACH_DAYS * DAY);
  return [
    {
      lines: gained(moved(deltaV, 0, 'm/s'), fixed(REACH_DAYS, 0, 'days'), seconds),
      meaning:
        'How early or late the last lap can be, if the burns took no time. Scout’s take days, so it gets less.',
    },
    {
      lines: [
        formula('w ≈ s + 2 ω R Δt'),
        formula(
          '=',
          fixed(swathKm, 0),
          '+ 2 ×',
          fixed(EQUATOR_SPEED / KM, 3),
          '×',
          moved(seconds, 0),
          '=',
          fixed(swathKm + (2 * EQUATOR_SPEED * seconds) / KM, 0, 'km'),
        ),
      ],
      meaning:
        'The width of that lap’s ribbon at the equator, which moves at ωR km/s. s is the camera’s strip.',
    },
  ];
}

export function errorsEquations(day: number): Equation[] {
  const { deltaV, days } = MENDED_PLAN;
  return [
    {
      lines: [
        formula(indexed('ΔV', '2'), '≈ ε', indexed('ΔV', '1'), over('T', 'T − t')),
        formula(
          '=',
          fixed(WEAKNESS, 1),
          '×',
          fixed(deltaV, 1),
          '×',
          over(fixed(days, 1), row(fixed(days, 1), '−', moved(day, 1))),
          '=',
          fixed(correctionAt(WEAKNESS * deltaV, day, days), 1, 'm/s'),
        ),
      ],
      meaning:
        'The correction on day t of T, for a planned ΔV₁ that fell short by a share ε. It takes both burns as instant. A late one is long, so it really costs more, and then cannot be done at all.',
    },
  ];
}
