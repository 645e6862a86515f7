import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../../../src/core/index.ts';
import { expectTrueLines, rowsOf, worked } from '../worked.ts';

const upTo = (max) => fc.integer({ min: 0, max });
const side = (plan) => ({
  [`pv${plan}`]: upTo(20_000),
  [`pmt${plan}`]: fc.constantFrom(0, 50, 333),
  [`rate${plan}`]: fc.integer({ min: -3, max: 12 }),
  [`wait${plan}`]: upTo(12),
  [`span${plan}`]: upTo(30),
  [`n${plan}`]: fc.constantFrom(1, 12),
});
const pairs = fc.record({
  ...side('A'),
  ...side('B'),
  years: upTo(80).map((halves) => halves / 2),
  m: fc.constantFrom(1, 12),
});

/** Each payment grown on its own, in floats. */
function summed(inputs, plan, time) {
  const [pv, pmt, rate, wait, span, n] = ['pv', 'pmt', 'rate', 'wait', 'span', 'n'].map(
    (name) => inputs[name + plan],
  );
  const grown = (amount, from) =>
    from > time + 1e-9 ? 0 : amount * (1 + rate / 100 / n) ** (n * (time - from));
  const deposits = Array.from({ length: span * inputs.m }, (_, at) => grown(pmt, wait + (at + 1) / inputs.m));
  return deposits.reduce((sum, value) => sum + value, grown(pv, wait));
}

test('each plan is the sum of its payments, every line is true, and the table ends on the results', async () => {
  await fc.assert(
    fc.property(pairs, (inputs) => {
      const solution = worked('compare', inputs);
      const { planA, planB, difference } = solution.results;
      expect(Math.abs(planA.toNumber() - summed(inputs, 'A', inputs.years))).toBeLessThan(0.0051);
      expect(Math.abs(planB.toNumber() - summed(inputs, 'B', inputs.years))).toBeLessThan(0.0051);
      expect(rowsOf(solution).at(-1).slice(1).join()).toBe([planA, planB, difference].join());
      expectTrueLines(solution);
    }),
    { numRuns: 80 },
  );
});

test('the lead changes hands in the month that it names', async () => {
  await fc.assert(
    fc.property(pairs, (inputs) => {
      const { cross, difference } = worked('compare', inputs).results;
      fc.pre(cross !== undefined && !difference.isZero());
      const lead = (time) => (summed(inputs, 'A', time) - summed(inputs, 'B', time)) * difference.s;
      expect(lead(cross.toNumber())).toBeGreaterThan(-0.011);
      expect(lead(cross.toNumber() - 1 / 12)).toBeLessThan(0);
    }),
    { numRuns: 40 },
  );
});

test('1,000 at 10% passes 2,000 at 0% in the 88th month, since ln 2 ÷ ln 1.1 is 7.27', () => {
  const { results } = solve('compare', { pvA: 1000, rateA: 10, pvB: 2000, rateB: 0, years: 200 });
  expect(Number(results.cross) * 12).toBeCloseTo(88, 9);
});

test('plans that never cross say so', () => {
  const { results, remarks } = solve('compare', { pvA: 1000, rateA: 5, pvB: 1000, rateB: 4, years: 1 });
  expect(results).toEqual({
    difference: '10.00',
    planA: '1050.00',
    planB: '1040.00',
    paidA: '1000.00',
    paidB: '1000.00',
  });
  expect(remarks.join()).toContain('Neither plan passes the other');
});
