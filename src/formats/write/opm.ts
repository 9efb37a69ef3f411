import { formatUtcMicroseconds, type Instant } from '../../astro/time';
import { KM } from '../../common/units';
import type { Leg } from '../../planning/leg';
import { TruthModel } from '../../planning/verification/truth-model';
import { comment, dragOf, entry, forcesText, header, metadata, ratedFirings, stateOf } from './ccsds';

function manoeuvreLines(legs: readonly Leg[], truth: TruthModel): string[] {
  const { thrust } = legs[0].problem.satellites[0].spacecraft;
  return ratedFirings(legs, truth).flatMap(({ start, end, acceleration, used, deltaV }) => [
    '',
    comment(`${thrust} N ${acceleration > 0 ? 'along' : 'against'} the velocity`),
    entry('MAN_EPOCH_IGNITION', formatUtcMicroseconds(start)),
    entry('MAN_DURATION', `${(end - start).toFixed(6)} [s]`),
    entry('MAN_DELTA_MASS', `${(-used).toExponential(9)} [kg]`),
    entry('MAN_REF_FRAME', 'TNW'),
    ...[deltaV / KM, 0, 0].map((part, k) => entry(`MAN_DV_${k + 1}`, `${part.toFixed(12)} [km/s]`)),
  ]);
}

/**
 * The state at the start, the spacecraft, and each firing.
 * @throws Reentry
 */
export function writeOpm(legs: readonly Leg[], now: Instant): string {
  const [{ problem }] = legs;
  const truth = new TruthModel(problem, 0, 'full');
  const state = stateOf(truth.launch([]));
  const drag = dragOf(legs[0], truth, 'DRAG_AREA');
  const lines = [
    ...header('OPM', legs, now, [`The state is for flight in ${forcesText(truth)}`]),
    ...metadata(problem.satellites[0]),
    '',
    entry('EPOCH', formatUtcMicroseconds(problem.start)),
    ...['X', 'Y', 'Z', 'X_DOT', 'Y_DOT', 'Z_DOT'].map((keyword, k) =>
      entry(keyword, `${state[k]} [${k < 3 ? 'km' : 'km/s'}]`),
    ),
    '',
    comment(drag.meaning),
    entry('MASS', `${truth.mass.toFixed(6)} [kg]`),
    entry('DRAG_AREA', drag.area),
    entry('DRAG_COEFF', drag.coefficient),
  ];
  return `${lines.concat(manoeuvreLines(legs, truth)).join('\n')}\n`;
}
