import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { MODELS } from '../../../../src/core/models/index.ts';
import { asTimeline } from '../../../../src/core/models/timeline/from-example.ts';
import { forEveryProblem, worked } from '../../export/examples.ts';
import { timeline } from './timelines.ts';

const ORDINARY = MODELS.filter(({ timeValue, calculator }) => timeValue ?? calculator);

/** A lender rounds each period's interest by up to half a cent, and that then earns interest too. */
function expectLastPayment({ results, texts, inputs }, opened) {
  const [count, years] = [results.count.toNumber(), results.count.div(inputs.m.value).toNumber()];
  const rounding = 0.005 * count * Math.exp((Math.max(0, texts.rate) / 100) * years);
  expect(opened.answer.minus(results.last).abs().toNumber()).toBeLessThan(rounding + 0.0051);
}

/** The goal is reached by the end of that period, and not by the end of the one before. */
function expectGoalJustReached({ texts, inputs, answer }, opened) {
  const periods = answer.times(inputs.m.value).ceil();
  const { fv, ...saving } = texts;
  const after = (count) =>
    worked('future-value', { ...saving, years: count.div(inputs.m.value).toFixed(24) }).answer;
  expect(opened.answer.toNumber()).toBe(after(periods).toNumber());
  expect([opened.answer.gte(fv), after(periods.minus(1)).lte(fv)]).toEqual([true, true]);
}

test.for(ORDINARY)('a timeline agrees with $id on its problems', (model) =>
  forEveryProblem(
    model,
    (example) => {
      const { asked, answer, texts } = example;
      // A timeline has no simple interest for a part-period, no time past its limit, and no rate that loses all.
      fc.pre(texts.part !== 'simple' && !(asked.unit === 'years' && answer.gt(100)));
      fc.pre(!(model.calculator?.kind === 'simple' && texts.fv === '0'));
      const opened = timeline(asTimeline(example));
      if (asked.unit === opened.asked.unit)
        expect(opened.answer.toNumber()).toBeCloseTo(answer.toNumber(), 9);
      else if (asked.unit === 'count') expectLastPayment(example, opened);
      else expectGoalJustReached(example, opened);
    },
    25,
  ),
);

test('a loan opens as money in, and then x out each month', () => {
  expect(asTimeline(worked('loan', { pv: 9000, rate: 7, years: 4 }))).toEqual({
    flows: '9000at0_-xat1mevery1mcount48',
    rates: '7n12',
    find: 'amount',
    at: '0',
  });
});
