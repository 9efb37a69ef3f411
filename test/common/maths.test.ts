import { expect, it } from 'vitest';
import { chordToArc, offNadirAngle, trackWithinReach } from '../../src/astro/geodesy';
import { normalBelow, quickExp, UnitCircle } from '../../src/common/maths';
import { propellantFor } from '../../src/manoeuvre/spacecraft';

/** The greatest difference between a shortcut and the plain formula, at a thousand points. */
function worst(from, to, quick, plain) {
  const points = Array.from({ length: 1001 }, (_, k) => from + ((to - from) * k) / 1000);
  return Math.max(...points.map((x) => Math.abs(quick(x) - plain(x))));
}

it('gives a sine and cosine to 1e-9, a year of revolutions on', () => {
  const circle = new UnitCircle();
  for (const from of [-7, 35_000]) {
    expect(worst(from, from + 14, (x) => circle.set(x).sin, Math.sin)).toBeLessThan(1e-9);
    expect(worst(from, from + 14, (x) => circle.set(x).cos, Math.cos)).toBeLessThan(1e-9);
  }
});

it('gives an exponential, and the rocket equation, to 1e-10', () => {
  expect(worst(-2, 2, quickExp, Math.exp)).toBeLessThan(1e-10);
  const burnt = (deltaV) => propellantFor({ mass: 1, exhaustSpeed: 1000 }, deltaV);
  expect(worst(0, 300, burnt, (deltaV) => -Math.expm1(-deltaV / 1000))).toBeLessThan(1e-10);
});

it("gives the normal distribution to 1.5e-7 of its density's integral", () => {
  const density = (x) => Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);
  const bySimpson = (z) => {
    let total = density(0) + density(z);
    for (let k = 1; k < 400; k++) total += (k & 1 ? 4 : 2) * density((k * z) / 400);
    return 0.5 + (total * z) / 1200;
  };
  expect(worst(-9, 9, normalBelow, bySimpson)).toBeLessThan(1.5e-7);
});

it('gives lengths and angles on the ground as spherical trigonometry does', () => {
  const R = 6_371_000;
  expect(worst(0, 600e3, chordToArc, (chord) => 2 * R * Math.asin(chord / (2 * R)))).toBeLessThan(1e-6);
  const byTriangle = (range) => Math.atan2(Math.sin(range / R), 1 + 500e3 / R - Math.cos(range / R));
  expect(worst(0, 3000e3, (range) => offNadirAngle(range, 500e3), byTriangle)).toBeLessThan(1e-9);
  for (const reach of [25e3, 400e3, 5000e3]) {
    const byCosines = (miss) => 2 * R * Math.acos(Math.min(1, Math.cos(reach / R) / Math.cos(miss / R)));
    expect(worst(-2 * reach, 2 * reach, (miss) => trackWithinReach(reach, miss), byCosines)).toBeLessThan(
      0.001,
    );
  }
});
