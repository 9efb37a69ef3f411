import { KM } from '../../common/units';
import { figure } from '../../common/words';
import type { Spacecraft } from '../../manoeuvre/spacecraft';
import type { Search } from '../../search/problem';

/** For a tour or a fleet with no plan: the limits beyond time and ΔV that may be the cause, as a sentence to append. */
export function limitsInForce(search: Search, spacecraft: readonly Spacecraft[]): string {
  const { confidence, quiet, maxAltitude } = search;
  const limits = [
    confidence && `a chance of ${+(100 * confidence).toFixed(2)}% for every plan`,
    spacecraft.some((each) => each.limits) && "the thruster's limits",
    quiet && 'the quiet time',
    maxAltitude && `the highest altitude of ${figure(maxAltitude / KM, 0)} km`,
  ].filter((limit) => typeof limit === 'string');
  return limits.length > 0 ? ` Also in force: ${new Intl.ListFormat('en-GB').format(limits)}.` : '';
}
