import { OLDEST_AGE } from '../../astro/orbit';
import { formatUtc, type Instant } from '../../astro/time';
import { MINUTE } from '../../common/units';
import { epochOf, orbitAt, type Orbits } from '../../scenario/orbit-at';
import { redated } from '../../scenario/weather';
import { edit } from './editor';

/** It is written into the scenario, so that a link gives the same answer tomorrow. */
function nextMinute(): { text: string; instant: Instant } {
  const instant = MINUTE * Math.ceil(Date.now() / 1000 / MINUTE);
  return { text: formatUtc(instant).replace(':00.000', ''), instant };
}

/** Now, if any of the orbits is a real one that holds now. Otherwise they start from their own epoch. */
export function startFor(satellites: readonly Orbits[]): string | undefined {
  const { text, instant } = nextMinute();
  const holds = (satellite: Orbits): boolean => {
    const orbit = orbitAt(satellite, instant);
    const age = instant - epochOf(orbit);
    return orbit.kind !== 'circular' && age >= 0 && age <= OLDEST_AGE;
  };
  return satellites.some(holds) ? text : undefined;
}

export function startNow(): void {
  edit((scenario) => redated(scenario, { start: nextMinute().text }));
}
