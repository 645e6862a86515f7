import { expect, test } from 'vitest';
import { solve } from '../../../../src/core/index.ts';

const fund = { pv: '1000', rate: '10', fee: '2', years: '2' };

test('the cost is the gap between 1,000 × 1.1² and 1,000 × 1.08², and its share is of the 210 gained', () => {
  const { results, steps } = solve('fees', fund);
  expect(results).toMatchObject({ gross: '1210.00', net: '1166.40', cost: '43.60' });
  expect(Number(results.share)).toBeCloseTo((100 * 43.6) / 210, 10);
  expect(steps.at(-1)).toMatchObject({ expression: '1210.00 - 1166.40', value: '43.60' });
});

test('1% takes 28% of thirty years’ gains at 7%', () => {
  const { results } = solve('fees', { pv: '10000', rate: '7', fee: '1', years: '30' });
  expect(Math.round(Number(results.share))).toBe(28);
});

test('deposits are not counted as gain', () => {
  const { results } = solve('fees', { ...fund, pv: '0', pmt: '100' });
  expect(results).toEqual({ gross: '210.00', net: '208.00', cost: '2.00', share: '20' });
});

test.each(['0', '-5'])('at %s%% there is no gain, so the share is left out with the reason', (rate) => {
  const { results, remarks } = solve('fees', { ...fund, rate });
  expect(results).not.toHaveProperty('share');
  expect(remarks.join()).toContain('no gain');
});

test('a fee equal to the rate leaves the money as it was', () => {
  expect(solve('fees', { ...fund, fee: '10' }).results).toMatchObject({ net: '1000.00', share: '100' });
});

test('a net rate of −100% is refused at the fee', () => {
  expect(solve('fees', { ...fund, rate: '0', fee: '100' })).toMatchObject({ ok: false, field: 'fee' });
});
