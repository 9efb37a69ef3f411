import { formatUtcMicroseconds, type Instant } from '../../astro/time';
import { STANDARD_GRAVITY } from '../../common/units';
import type { Leg } from '../../planning/leg';
import type { TruthModel } from '../../planning/verification/truth-model';
import { ascii, comment, dragOf, entry, header, ratedFirings } from './ccsds';
import { ephemerisOf } from './ephemeris';
import type { EphemerisSpan } from './plan-formats';

/** The standard fixes the order of the sections, and of the keywords in each. A keyword with no value is left out. */
function section(
  name: string,
  remark: string,
  keywords: Record<string, string>,
  data: string[] = [],
): string[] {
  return [
    `${name}_START`,
    ...(remark ? [comment(remark)] : []),
    ...Object.entries(keywords).flatMap(([keyword, value]) => (value ? entry(keyword, value) : [])),
    ...data,
    `${name}_STOP`,
    '',
  ];
}

/** Firings go as thrust, since the standard has a reader apply a ΔV all at once. */
function manoeuvres(legs: readonly Leg[], truth: TruthModel): string[] {
  const { thrust, exhaustSpeed, thrustError = 0 } = legs[0].problem.satellites[0].spacecraft;
  const lines = ratedFirings(legs, truth).map(({ start, end, acceleration, used }) =>
    [
      formatUtcMicroseconds(start),
      (end - start).toFixed(6),
      (-used).toExponential(9),
      (Math.sign(acceleration) * thrust).toExponential(9),
      '0.0 0.0 OFF',
      (exhaustSpeed / STANDARD_GRAVITY).toFixed(6),
      (100 * thrustError).toFixed(3),
    ].join(' '),
  );
  const keywords = {
    MAN_ID: 'FLYOVER',
    MAN_BASIS: 'PLANNED',
    MAN_DEVICE_ID: 'ALL',
    MAN_PURPOSE: 'PHASING',
    MAN_REF_FRAME: 'TNW_INERTIAL',
    DC_TYPE: 'CONTINUOUS',
    MAN_COMPOSITION:
      'TIME_ABSOLUTE, MAN_DURA, DELTA_MASS, THR_X, THR_Y, THR_Z, THR_INTERP, THR_ISP, THR_MAG_SIGMA',
    MAN_UNITS: '[s, kg, N, N, N, n/a, s, %]',
  };
  const remark =
    'Every firing of the plan. Thrust follows the inertial velocity throughout each, and its error is the same in all';
  return lines.length > 0 ? section('MAN', remark, keywords, lines) : [];
}

/** The flight, the spacecraft, a covariance for each state, and the firings. */
export function writeOcm(legs: readonly Leg[], now: Instant, span: EphemerisSpan): string {
  const [{ problem }] = legs;
  const { name, designator = '' } = problem.satellites[0];
  const { truth, start, stop, degree, rows, notes } = ephemerisOf(legs, span, true);
  const burns = legs.flatMap(({ plan }) => plan.burns);
  const drag = dragOf(legs[0], truth, 'DRAG_CONST_AREA');
  const lines = [
    header('OCM', legs, now, notes),
    section('META', '', {
      OBJECT_NAME: ascii(name) || 'UNKNOWN',
      INTERNATIONAL_DESIGNATOR: ascii(designator),
      TIME_SYSTEM: 'UTC',
      EPOCH_TZERO: formatUtcMicroseconds(problem.start),
      START_TIME: formatUtcMicroseconds(Math.min(start, burns.at(0)?.start ?? start)),
      STOP_TIME: formatUtcMicroseconds(Math.max(stop, burns.at(-1)?.end ?? stop)),
    }),
    section(
      'TRAJ',
      '',
      {
        TRAJ_BASIS: 'PREDICTED',
        INTERPOLATION: 'LAGRANGE',
        INTERPOLATION_DEGREE: degree,
        CENTER_NAME: 'EARTH',
        TRAJ_REF_FRAME: 'EME2000',
        TRAJ_TYPE: 'CARTPV',
        TRAJ_UNITS: '[km, km, km, km/s, km/s, km/s]',
      },
      rows.map(({ epoch, state }) => `${epoch} ${state}`),
    ),
    section('PHYS', drag.meaning, {
      DRAG_CONST_AREA: drag.area,
      DRAG_COEFF_NOM: drag.coefficient,
      WET_MASS: `${truth.mass.toFixed(6)} [kg]`,
    }),
    section(
      'COV',
      '',
      { COV_BASIS: 'PREDICTED', COV_REF_FRAME: 'EME2000', COV_TYPE: 'CARTPV', COV_ORDERING: 'LTM' },
      rows.map(({ epoch, covariance }) => [epoch, ...covariance].join(' ')),
    ),
    manoeuvres(legs, truth),
  ];
  return lines.flat().join('\n');
}
