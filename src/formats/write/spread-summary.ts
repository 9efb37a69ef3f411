import { formatUtc } from '../../astro/time';
import { KM } from '../../common/units';
import { distanceText, figure } from '../../common/words';
import type { Spread } from '../../planning/verification/spread';
import type { Plan } from '../../search/plan';
import type { Section } from './plan-sheet';

export interface SpreadJson {
  /** The share of the flights that have the target in the swath. */
  insideShare: number;
  halfSwathKm: number;
  /** The time and the miss are null for a flight that re-entered. The miss's sign tells one side of the track from the other. */
  flights: {
    thrustScale: number;
    dragScale: number;
    time: string | null;
    signedMissKm: number | null;
    inside: boolean;
  }[];
}

export function spreadJson({ flights, reach }: Spread): SpreadJson {
  return {
    insideShare: flights.filter(({ inside }) => inside).length / flights.length,
    halfSwathKm: reach / KM,
    flights: flights.map(({ thrustScale, dragScale, flown, inside }) => ({
      thrustScale,
      dragScale,
      time: flown && formatUtc(flown.time),
      signedMissKm: flown && flown.signedMiss / KM,
      inside,
    })),
  };
}

export function spreadSection({ flights, reach }: Spread, plan: Plan): Section {
  const inside = flights.filter((flight) => flight.inside).length;
  const misses = flights
    .flatMap(({ flown }) => (flown ? Math.abs(flown.signedMiss) : []))
    .sort((a, b) => a - b);
  const lost = flights.length - misses.length;
  const exact = flights.every(({ thrustScale }) => thrustScale === 1);
  const facts = {
    Errors: `Seeded, in ${exact ? 'the air alone, as the spacecraft has no thrust error' : 'the thrust and the air'}; flown as written, from the orbit as given`,
    'In the swath': `${inside} of ${flights.length}, ${figure((100 * inside) / flights.length, 0)}%`,
    'Stated chance': `${figure(100 * plan.successProbability, 0)}%${plan.reserve === undefined ? '' : ', which allows for corrections that these flights do not make'}`,
    Miss:
      misses.length > 0 &&
      `${distanceText(misses[0])} to ${distanceText(misses[misses.length - 1])}, median ${distanceText(misses[misses.length >> 1])}; the swath reaches ${distanceText(reach)}`,
    'Re-entered': lost > 0 && String(lost),
  };
  return {
    title: 'Spread',
    facts: Object.entries(facts).filter((fact): fact is [string, string] => fact[1] !== false),
  };
}
