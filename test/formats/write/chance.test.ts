import { describe, expect, it } from 'vitest';
import { chanceText } from '../../../src/common/words';
import { headline, leastSureText, shortfallText } from '../../../src/formats/write/headline';
import { chanceFacts, reserveCaution } from '../../../src/formats/write/plan-sheet';
import { noRouteText } from '../../../src/formats/write/tour';
import { bestFor } from '../../../src/planning/flyover/choices';
import { FIRST_SCENARIO } from '../../../src/scenario/examples';
import { openingGoal } from '../../../src/scenario/goals';
import { IDEAL_WILDFIRE } from '../../support/ideal';
import { solve } from '../../support/scenarios';

function answer(search = {}, base = FIRST_SCENARIO) {
  const scenario = { ...base, search: { ...base.search, days: 6, ...search } };
  const { problem, opportunities, passes } = solve(scenario);
  const plan = bestFor(openingGoal(scenario), opportunities, problem.search.confidence);
  return {
    problem,
    plan,
    sentence: headline(plan, passes, problem)[0],
    shortfall: shortfallText(opportunities, problem),
    facts: Object.fromEntries(chanceFacts(plan)),
  };
}

describe('the chance in words', () => {
  it.each([
    [0, '<1%'],
    [0.9499, '94%'],
    [0.95, '95%'],
    [1, '>99%'],
  ])('never flatters %d', (chance, text) => expect(chanceText(chance)).toBe(text));

  it('leads with the recommended plan, and names its largest error', () => {
    const { sentence, shortfall, facts } = answer();
    expect(sentence).toMatch(/^Over Los Angeles in .* m\/s, 95% sure\.$/);
    expect(shortfall).toBeUndefined();
    expect(facts['Largest error']).toMatch(/^Thrust /);
    expect(facts).not.toHaveProperty('ΔV in reserve');
  });

  it('says when no plan is sure enough', () => {
    const { plan, shortfall } = answer({ swathKm: 15, confidence: 0.9 });
    expect(shortfall).toContain(
      `No plan is 90% sure: the likeliest is ${chanceText(plan.successProbability)}`,
    );
  });

  it('says when the chance counts on corrections, and what they take', () => {
    const { sentence, facts } = answer({ updateHours: 12 });
    expect(sentence).toContain('sure if corrected on the way');
    expect(facts['ΔV in reserve']).toMatch(/m\/s$/);
  });

  it('warns when the reserve takes a plan past the limit on ΔV', () => {
    const [ample, tight] = [40, 4.7].map((maxDeltaVMps) => answer({ updateHours: 12, maxDeltaVMps }));
    expect(reserveCaution(ample.plan, ample.problem)).toBeUndefined();
    expect(reserveCaution(tight.plan, tight.problem)).toContain('your limit is 4.7 m/s');
  });

  it('promises nothing for a thruster that is taken as exact', () => {
    const { problem, plan, sentence, shortfall, facts } = answer({}, IDEAL_WILDFIRE);
    expect(openingGoal(IDEAL_WILDFIRE)).toBe('soonest');
    expect([sentence.includes('sure'), shortfall, leastSureText([plan], problem, 'leg')]).toEqual([
      false,
      undefined,
      '',
    ]);
    expect(facts['Largest error']).toContain('thrust taken as exact');
  });

  it('names the limits that may have stopped a tour', () => {
    expect(noRouteText({ skipped: [] } as never, answer().problem)).toContain(
      "Also in force: a chance of 95% for every plan, the thruster's limits and the quiet time.",
    );
  });
});
