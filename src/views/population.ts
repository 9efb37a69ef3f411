import { eccentricityOf } from '../astro/elements';
import { nominalElements, type Orbit } from '../astro/orbit';
import { KM } from '../common/units';

/** Where an object lives: its mean radius, and how far it swings either side. */
export interface Shell {
  readonly radius: number;
  readonly swing: number;
}

export interface HeightBand {
  readonly low: number;
  readonly high: number;
  /** Objects whose mean altitude is in the band. */
  readonly living: number;
  /** Others that pass through it between perigee and apogee. */
  readonly crossing: number;
}

const WIDTHS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].map((km) => km * KM);
const MOST_BANDS = 6;

export function shellOf(orbit: Orbit): Shell {
  const elements = nominalElements(orbit);
  return { radius: elements.radius, swing: elements.radius * eccentricityOf(elements) };
}

/** A few round bands that cover a range of altitudes, highest first, and the objects in each. */
export function populationOf(
  shells: readonly Shell[],
  earthRadius: number,
  lowest: number,
  highest: number,
): HeightBand[] {
  const countOf = (width: number): number => Math.floor(highest / width) - Math.floor(lowest / width) + 1;
  const width = WIDTHS.find((each) => countOf(each) <= MOST_BANDS) ?? WIDTHS[WIDTHS.length - 1];
  return Array.from({ length: countOf(width) }, (_, k) => {
    const low = (Math.floor(highest / width) - k) * width;
    const high = low + width;
    let [living, crossing] = [0, 0];
    for (const { radius, swing } of shells) {
      const altitude = radius - earthRadius;
      if (altitude >= low && altitude < high) living++;
      else if (altitude + swing >= low && altitude - swing < high) crossing++;
    }
    return { low, high, living, crossing };
  });
}
