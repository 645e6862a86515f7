import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../../../src/core/index.ts';
import { expectTrueLines, rowsOf, worked } from '../worked.ts';

const often = (usual, other) => fc.oneof(fc.constant(usual), other);
const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((value) => value / 10);
const plain = {
  pv: often(0, fc.integer({ min: 0, max: 300_000 })),
  pmt: fc.integer({ min: 0, max: 2000 }),
  rate: fc.oneof(fc.constantFrom(0, 3, 5), tenths(-5, 15)),
  years: fc.oneof(fc.integer({ min: 0, max: 30 }), tenths(0, 30)),
  n: fc.constantFrom(1, 4, 12, 'continuous'),
  m: fc.constantFrom(1, 4, 12),
  timing: fc.constantFrom('end', 'begin'),
};
const plans = fc.record({
  ...plain,
  flow: fc.constantFrom('deposit', 'withdrawal'),
  raise: fc.constantFrom(0, 3, 5, -2),
  fee: often(0, tenths(0, 2)),
  tax: often(0, fc.integer({ min: 0, max: 60 })),
  inflation: often(0, tenths(0, 6)),
});

/** The same plan followed one period at a time, in floats. */
function simulate({ pv, pmt, rate, years, n, m, timing, flow, raise, fee, tax }) {
  const net = (rate - fee) / 100;
  const growth = (time) => (n === 'continuous' ? Math.exp(net * time) : (1 + net / n) ** (n * time));
  const owed = () => (Math.max(0, interest) * tax) / 100;
  let [balance, interest] = [pv, 0];
  for (let period = 0; period < years * m - 1e-9; period++) {
    const part = Math.min(1, years * m - period);
    const payment = (flow === 'deposit' ? pmt : -pmt) * (1 + raise / 100) ** Math.floor(period / m);
    if (timing === 'begin') balance += payment;
    if (balance - owed() < -0.005) return { fv: 0, lasts: period / m };
    interest += balance * (growth(part / m) - 1);
    balance *= growth(part / m);
    if (timing === 'end' && part > 1 - 1e-9) balance += payment;
    if (balance - owed() < -0.005) return { fv: 0, lasts: (period + 1) / m };
    if ((period + 1) % m === 0) [balance, interest] = [balance - owed(), 0];
  }
  return { fv: balance - owed(), lasts: years };
}

test('with the extras at zero it is the future value', async () => {
  await fc.assert(
    fc.property(fc.record(plain), (inputs) => {
      const { fv, deposits } = solve('future-value', inputs).results;
      expect(solve('savings-plan', inputs).results).toMatchObject({ fv, real: fv, paid: deposits });
    }),
  );
});

test('it agrees with following the plan period by period, and every line is true', async () => {
  await fc.assert(
    fc.property(plans, (inputs) => {
      const solution = worked('savings-plan', inputs);
      const { fv, lasts } = simulate(inputs);
      expect(Math.abs(solution.answer.toNumber() - fv)).toBeLessThan(0.0051);
      expect(solution.results.lasts.toNumber()).toBeCloseTo(lasts, 9);
      expectTrueLines(solution);
    }),
  );
});

test('the table runs on from row to row to the results, and the losses lead from the headline to what it buys', async () => {
  await fc.assert(
    fc.property(plans, (inputs) => {
      const solution = worked('savings-plan', inputs);
      const { headline, feeCost, taxCost, inflationCost, real, fv, paid } = solution.results;
      const rows = rowsOf(solution);
      expect(rows.slice(1).map((row) => row[1])).toEqual(rows.slice(0, -1).map((row) => row[4]));
      expect(rows.at(-1).slice(4).join()).toBe([fv, real].join());
      expect(rows.reduce((rest, row) => rest.minus(row[3]), paid).toFixed()).toBe('0');
      expect(headline.minus(feeCost).minus(taxCost).minus(inflationCost).toFixed()).toBe(real.toFixed());
    }),
    { numRuns: 60 },
  );
});

test('it says when the money runs out, and counts the last part-payment', () => {
  const { results, remarks } = solve('savings-plan', {
    pv: 1000,
    pmt: 600,
    flow: 'withdrawal',
    rate: 10,
    years: 5,
  });
  // 1,100 − 600 leaves 500, which grows to 550.
  expect(results).toMatchObject({ fv: '0.00', lasts: '2', paid: '1150.00' });
  expect(remarks.join()).toContain('runs out after 2 years');
});

test('taking out exactly the interest lasts a thousand years', () => {
  const inputs = { pv: 100_000, pmt: 20_000, flow: 'withdrawal', rate: 20, years: 1000 };
  expect(solve('savings-plan', inputs).results).toMatchObject({ fv: '100000.00', low: '0.00' });
});

test('the band is the plan at two points less and two more', () => {
  expect(solve('savings-plan', { pv: 1000, rate: 8, years: 2 }).results).toMatchObject({
    low: '1123.60',
    high: '1210.00',
  });
  expect(solve('savings-plan', { pv: 1000, rate: -99, years: 2 }).results).not.toHaveProperty('low');
});
