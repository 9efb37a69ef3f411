import { beforeEach, describe, expect, it } from 'vitest';
import { gapFromRun, gapFromStk } from '../accuracy/propagators';
import { needReferenceData } from '../support/reference-data';

describe('the integrator after one day', () => {
  beforeEach(needReferenceData);

  // GMAT and Orekit differ from each other by up to 0.2 m.
  it.for(['two-body', 'thrust', 'drag'])('is within a metre of GMAT and Orekit: %s', (run) => {
    expect(gapFromRun(run, 'gmat')).toBeLessThan(1);
    expect(gapFromRun(run, 'orekit')).toBeLessThan(1);
  });

  it('would be kilometres out on the drag run without its drag', () => {
    expect(gapFromRun('drag', 'gmat', { effectiveArea: 0 })).toBeGreaterThan(4000);
  });

  // STK has polar motion and UT1, which we leave out.
  it('is within 10 m of STK in the 20×20 field', () => expect(gapFromStk()).toBeLessThan(10));
});
