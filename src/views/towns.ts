export interface Town {
  readonly name: string;
  readonly latitudeDeg: number;
  readonly longitudeDeg: number;
}

/** In degrees. Over the date line, east is less than west. */
export interface Extent {
  readonly westDeg: number;
  readonly southDeg: number;
  readonly eastDeg: number;
  readonly northDeg: number;
}

/** So many parts each way. One great city's suburbs must not use up the places of a whole countryside. */
const PARTS = 14;

/**
 * The largest town in each part of a box, largest first.
 * @param rows The gazetteer's lines, largest first.
 */
export function townsIn(rows: string, { westDeg, southDeg, eastDeg, northDeg }: Extent): Town[] {
  const width = eastDeg - westDeg + (eastDeg > westDeg ? 0 : 360);
  const largest = new Map<number, Town>();
  for (const row of rows.split('\n')) {
    const [name, , latitude, longitude] = row.split('\t');
    const across = ((+longitude - westDeg + 360) % 360) / width;
    const up = (+latitude - southDeg) / (northDeg - southDeg);
    if (!(across < 1 && up >= 0 && up < 1)) continue;
    const part = PARTS * Math.floor(PARTS * up) + Math.floor(PARTS * across);
    if (!largest.has(part)) largest.set(part, { name, latitudeDeg: +latitude, longitudeDeg: +longitude });
  }
  return [...largest.values()];
}
