import { eciToGeodetic, gstime, sgp4, twoline2satrec } from 'satellite.js';

/** The point under a TLE's satellite at an instant, by satellite.js alone. */
export function sgp4Track({ line1, line2 }) {
  const satrec = twoline2satrec(line1, line2);
  return (instant) => {
    const julian = instant / 86400 + 2440587.5;
    const { position } = sgp4(satrec, (instant / 86400 - (satrec.jdsatepoch - 2440587.5)) * 1440);
    const { latitude, longitude } = eciToGeodetic(position, gstime(julian));
    return { latitude, longitude };
  };
}
