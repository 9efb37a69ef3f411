import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fromStored, toStored } from '../../../src/app/state/stored-work';
import { parseScenario } from '../../../src/scenario/parse';
import { circular, LOS_ANGELES } from '../../support/scenarios';

const fixture = (name) => JSON.parse(readFileSync(`test/fixtures/${name}`, 'utf8'));

/** The file holds the fleet's bytes in base 64. */
const frozen = fixture('storage/slot-with-fleet-v1.json');
const SLOT = { ...frozen, fleet: frozen.fleet.map((part) => Buffer.from(part, 'base64')) };

function workWith(count) {
  const satellites = Array.from({ length: count }, (_, k) => ({
    orbit: circular(500, 53, k / 10),
    name: `"${k}" ✓`,
  }));
  return {
    scenario: parseScenario({ ...LOS_ANGELES, satellites }),
    selection: 'closest',
    workspace: 'flyover',
  };
}

describe('work in a slot of browser storage', () => {
  test.each([1, 1000, 1001, 2500])('comes back whole and in order with %i satellites', async (count) => {
    const work = workWith(count);
    expect(fromStored(structuredClone(await toStored(work)))).toEqual(work);
  });

  test('is the document itself unless the fleet is large', async () => {
    expect(await toStored(workWith(1000))).toEqual(workWith(1000));
    expect((await toStored(workWith(2500))).fleet).toHaveLength(10);
  });

  test('opens from the frozen sample with its fleet apart', () => {
    expect(fromStored(SLOT)).toEqual({
      scenario: parseScenario(fixture('scenario-v1.json')),
      selection: 'closest',
      workspace: 'flyover',
    });
  });

  test.each([
    ['cut short', [SLOT.fleet[0].subarray(0, 50)]],
    ['no list', 'text'],
    ['null', null],
  ])('whose fleet is %s is refused by name', (_, fleet) => {
    expect(() => fromStored({ ...SLOT, fleet })).toThrow('satellites is damaged');
  });
});
