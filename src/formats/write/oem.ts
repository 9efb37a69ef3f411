import { formatUtcMicroseconds, type Instant } from '../../astro/time';
import type { Leg } from '../../planning/leg';
import { entry, header, metadata } from './ccsds';
import { ephemerisOf } from './ephemeris';
import type { EphemerisSpan } from './plan-formats';

/** The flight, and if asked a covariance for each of its states. */
export function writeOem(
  legs: readonly Leg[],
  now: Instant,
  span: EphemerisSpan,
  withCovariance: boolean,
): string {
  const { start, stop, degree, rows, notes } = ephemerisOf(legs, span, withCovariance);
  const matrices = withCovariance
    ? rows.flatMap(({ epoch, covariance }) => [
        entry('EPOCH', epoch),
        entry('COV_REF_FRAME', 'EME2000'),
        ...covariance,
      ])
    : [];
  const lines = [
    header('OEM', legs, now, notes),
    'META_START',
    metadata(legs[0].problem.satellites[0]),
    entry('START_TIME', formatUtcMicroseconds(start)),
    entry('STOP_TIME', formatUtcMicroseconds(stop)),
    entry('INTERPOLATION', 'LAGRANGE'),
    entry('INTERPOLATION_DEGREE', degree),
    'META_STOP',
    '',
    rows.map(({ epoch, state }) => `${epoch} ${state}`),
    withCovariance ? ['', 'COVARIANCE_START', ...matrices, 'COVARIANCE_STOP'] : [],
  ];
  return `${lines.flat().join('\n')}\n`;
}
