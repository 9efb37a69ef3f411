import { beforeEach, expect, it } from 'vitest';
import { sentinelErrors } from '../accuracy/sentinel';
import { needReferenceData } from '../support/reference-data';

beforeEach(needReferenceData);

// What is left is the Sun, the Moon, drag and gravity beyond degree 18.
it("follows Sentinel-3A's measured orbit to 0.3 km for a day and 2 km for eight", () => {
  const [one, eight] = sentinelErrors([1, 8]);
  expect(one.position).toBeLessThan(0.3);
  expect(eight.position).toBeLessThan(2);
});
