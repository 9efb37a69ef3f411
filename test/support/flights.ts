import { toFlight } from '../../src/api/convert/to-flight';
import { formatUtc } from '../../src/astro/time';
import { commandedFirings, withoutSpans } from '../../src/planning/flight/flight';
import { flyOver } from '../../src/planning/verification/flown-pass';
import { TruthModel } from '../../src/planning/verification/truth-model';
import { accessOf } from '../../src/search/access-to';

/** A committed scenario's satellite, flown by the integrator with every firing commanded so far. Times are in hours. */
export function truthOf(scenario, { thrustScale = 1, outage = undefined } = {}) {
  const flight = toFlight(scenario);
  const { problem } = flight;
  const instant = (hours) => problem.start + hours * 3600;
  const lost = outage ? [{ start: instant(outage[0]), end: instant(outage[1]) }] : [];
  const real = new TruthModel(problem, 0, 'full').launch(withoutSpans(commandedFirings(flight), lost), {
    thrustScale,
  });
  const orbitAt = (hours) => {
    const { position, velocity } = real.flyTo(hours * 3600).teme;
    const [positionKm, velocityKmPerS] = [position, velocity].map((vector) =>
      vector.map((part) => part / 1000),
    );
    return { kind: 'state', epoch: formatUtc(instant(hours)), frame: 'TEME', positionKm, velocityKmPerS };
  };
  return {
    orbitAt,
    timeAt: (hours) => formatUtc(instant(hours)),
    opmAt(hours, name = scenario.satellites[0].name, id = 'UNKNOWN') {
      const { epoch, positionKm, velocityKmPerS } = orbitAt(hours);
      const state = [...positionKm, ...velocityKmPerS];
      return [
        'CCSDS_OPM_VERS = 3.0',
        `OBJECT_NAME = ${name}`,
        `OBJECT_ID = ${id}`,
        'CENTER_NAME = EARTH\nREF_FRAME = TEME\nTIME_SYSTEM = UTC',
        `EPOCH = ${epoch}`,
        ...['X', 'Y', 'Z', 'X_DOT', 'Y_DOT', 'Z_DOT'].map((key, k) => `${key} = ${state[k]}`),
      ].join('\n');
    },
    missKmAt: (time) =>
      Math.abs(
        flyOver(real.flyTo(Date.parse(time) / 1000 - problem.start), accessOf(problem, 0, 0)).signedMiss,
      ) / 1000,
  };
}
