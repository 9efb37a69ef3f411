import { WGS84 } from '../../astro/earth';
import { temeToEme2000 } from '../../astro/frames';
import { formatUtcMicroseconds, type Instant } from '../../astro/time';
import { norm } from '../../astro/vector';
import { KM } from '../../common/units';
import { type Firing, firingsOf } from '../../manoeuvre/firing-train';
import type { Satellite } from '../../manoeuvre/satellite';
import { FORCE_MODELS } from '../../numerical/force-models';
import type { NumericalPropagator } from '../../numerical/propagator';
import { surveyAges } from '../../planning/flyover/cautions';
import { warningsOf } from '../../planning/flyover/warnings';
import type { Leg } from '../../planning/leg';
import type { TruthModel } from '../../planning/verification/truth-model';
import { endOf } from '../../search/plan';

/** What the orbit data messages (CCSDS 502.0-B-3, as keyword = value) share. All describe the same numerical flight. */

/** The standard allows printable ASCII only, in lines of at most 254 characters. */
export function ascii(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/°/g, ' deg')
    .replace(/×/g, 'x')
    .replace(/[^ -~]/g, '?')
    .trim();
}

export const entry = (keyword: string, value: string): string =>
  `${keyword.padEnd(18)} = ${value}`.slice(0, 254);

/** A long one is broken between words. */
export function comment(text: string): string {
  return (ascii(text).match(/\S.{0,219}(?=\s|$)|\S{220}/g) ?? []).map((part) => `COMMENT ${part}`).join('\n');
}

/** A file goes on without the screen that it came from, so it carries its own cautions. */
function cautions(legs: readonly Leg[]): string[] {
  const [{ problem }] = legs;
  // After other manoeuvres, the start is no longer the one that the orbit was chosen for.
  if (problem.satellites[0].history) return [];
  const targets = legs.map((leg) => leg.problem.targets[0]);
  const duration = endOf(legs[legs.length - 1].plan) - problem.start;
  return warningsOf({ ...problem, targets }, surveyAges(problem), { duration }).map(({ text }) => text);
}

export function forcesText({ forces }: TruthModel): string {
  return forces.cancelDrag ? FORCE_MODELS.full.replace('with drag', 'with no drag') : FORCE_MODELS.full;
}

export function header(
  kind: 'OPM' | 'OEM' | 'OCM',
  legs: readonly Leg[],
  now: Instant,
  notes: string[],
): string[] {
  const upkeep = legs.reduce((sum, { plan }) => sum + plan.dragDeltaV, 0);
  return [
    entry(`CCSDS_${kind}_VERS`, '3.0'),
    ...legs.flatMap(({ problem, plan }) => [
      comment(`Flyover of ${problem.targets[0].name}`),
      comment(
        `Planned for ${formatUtcMicroseconds(plan.time)} UTC, missing by ${(plan.miss / KM).toFixed(2)} +/- ${(plan.missError / KM).toFixed(2)} km`,
      ),
    ]),
    ...notes.map(comment),
    ...(upkeep > 0
      ? [
          comment(
            `Drag is cancelled throughout by ${upkeep.toFixed(3)} m/s of further thrust. Neither is in this file`,
          ),
        ]
      : []),
    ...cautions(legs).map(comment),
    entry('CREATION_DATE', formatUtcMicroseconds(now).slice(0, 19)),
    entry('ORIGINATOR', ascii(legs[0].problem.satellites[0].originator ?? '') || 'OVERFLY'),
    '',
  ];
}

export function metadata({ name, designator = '' }: Satellite): string[] {
  const values = {
    OBJECT_NAME: ascii(name) || 'UNKNOWN',
    OBJECT_ID: ascii(designator) || 'UNKNOWN',
    CENTER_NAME: 'EARTH',
    REF_FRAME: 'EME2000',
    TIME_SYSTEM: 'UTC',
  };
  return Object.entries(values).map(([keyword, value]) => entry(keyword, value));
}

/** x, y, z to a millimetre, then their rates to a micrometre a second, in km. */
export function stateOf(flight: NumericalPropagator): string[] {
  const { position, velocity } = temeToEme2000(flight.teme, flight.origin + flight.time);
  return [
    ...position.map((metres) => (metres / KM).toFixed(6)),
    ...velocity.map((rate) => (rate / KM).toFixed(9)),
  ];
}

/** Each firing at the rated thrust, with the ΔV that this gives to the mass that is left by then. */
export function ratedFirings(
  legs: readonly Leg[],
  truth: TruthModel,
): (Firing & { used: number; deltaV: number })[] {
  const { thrust, exhaustSpeed } = legs[0].problem.satellites[0].spacecraft;
  const burns = legs.flatMap(({ plan }) => plan.burns);
  // Cancelling drag takes propellant too, and only the flight can say how much.
  const flight = truth.forces.cancelDrag && truth.forces.effectiveArea > 0 ? truth.launch(burns) : undefined;
  let left = truth.mass;
  return firingsOf(burns).map(({ start, end, acceleration }) => {
    const used = (thrust * (end - start)) / exhaustSpeed;
    const mean = flight ? flight.flyTo((start + end) / 2 - flight.origin).mass : left - used / 2;
    const deltaV = Math.sign(acceleration) * exhaustSpeed * Math.log1p(used / (mean - used / 2));
    left -= used;
    return { start, end, acceleration, used, deltaV };
  });
}

/** The area that makes the message fly as it was planned, and what it stands for. */
export function dragOf(
  { problem }: Leg,
  truth: TruthModel,
  keyword: string,
): { area: string; coefficient: string; meaning: string } {
  const { cancelDrag, effectiveArea, atmosphere } = truth.forces;
  const coefficient = problem.satellites[0].spacecraft.dragCoefficient || 1;
  const area = effectiveArea / coefficient;
  const altitude = KM * Math.round((norm(truth.launch([]).teme.position) - WGS84.radius) / KM);
  const air = atmosphere.weather
    ? "a fit to NRLMSISE-00 under the scenario's space weather"
    : "Vallado's exponential atmosphere";
  const density = `${atmosphere.at(problem.start).density(altitude).toExponential(3)} kg/m**3 at ${altitude / KM} km at the epoch`;
  const meaning = cancelDrag
    ? `${keyword} is zero because thrust cancels drag. The real area is ${+area.toPrecision(6)} m**2`
    : area < 0
      ? 'The elements have a negative B*, which no area can stand for, so this file will drift from its plan'
      : `The area gives the plan's drag in ${air}: ${density}`;
  return {
    area: `${(cancelDrag ? 0 : Math.max(0, area)).toFixed(9)} [m**2]`,
    coefficient: coefficient.toFixed(6),
    meaning,
  };
}
