import { beforeEach, expect, it } from 'vitest';
import { egm96 } from '../../src/astro/egm96';
import { needReferenceData, referenceText } from '../support/reference-data';

beforeEach(needReferenceData);

it("holds NASA and NIMA's coefficients", () => {
  const rows = referenceText('egm96-degree-21.csv').trim().split('\n').slice(1);
  const kept = rows.map((row) => row.split(',').map(Number)).filter(([degree]) => degree <= 20);
  expect(kept).toHaveLength(228);
  for (const [degree, order, ...published] of kept) {
    // A part in 10¹³ of the Earth's pull moves a satellite by millimetres a day.
    published.forEach((value, k) => expect(Math.abs(egm96(degree, order)[k] - value)).toBeLessThan(1e-13));
  }
});
