import { expect, test } from 'vitest';
import { diagnose } from '../../../src/core/index.ts';

const car = ['depreciation', { pv: 18500, rate: 17, years: 3 }] as const;
const rate = ['convert-rate', { rate: 18, n: 12, nTo: 2 }] as const;
const phone = ['flat-loan', { pv: 2350, rate: 9, years: 3 }] as const;
const loan = ['loan-part', { pv: 200000, rate: 6, years: 10, from: 25, to: 48 }] as const;
const card = ['minimum-payment', { pv: 3000, rate: 24, minimum: 3, years: 2 }] as const;

test.each([
  [...car, 18500 * (1 - 0.17 * 3), 'simple-interest'],
  [...car, 18500 * 1.17 ** 3, 'wrong-direction'],
  [...car, 18500 / 1.17 ** 3, 'discounted'],
  [...car, 18500 * 0.17 ** 3, 'kept-the-loss'],
  [...rate, 1200 * (1.09 ** (1 / 6) - 1), 'wrong-direction'],
  [...rate, 100 * (1.015 ** 12 - 1), 'other-result'],
  [...rate, 100 * (1.015 ** 6 - 1), 'rate-per-period'],
  [...phone, (2350 * 0.0075) / (1 - 1.0075 ** -36), 'reducing-balance'],
  [...phone, (2350 * 1.09) / 36, 'one-year-of-interest'],
  [...phone, (2350 * 1.09 ** 3) / 36, 'compound-interest'],
  [...phone, (2350 * 0.27) / 36, 'interest-only'],
  [...loan, 200000 * 0.005 * 24, 'simple-interest'],
  [...card, 3000 * 0.97 ** 24, 'deposits-only'],
  [...card, 3000 * 0.99 ** 24, 'subtracted-percents'],
  [...card, 3000 * 1.02 ** 24 - (91.8 * (1.02 ** 24 - 1)) / 0.02, 'fixed-payment'],
])('%s of %o: %d is %s, with its working', (id, inputs, figure, mistake) => {
  expect(diagnose(id, inputs, figure.toFixed(id === 'convert-rate' ? 4 : 2))).toMatchObject({
    verdict: 'wrong',
    mistake,
    working: expect.stringMatching(/\d/),
  });
});

test('a textbook’s unrounded interest is explained by the lender’s rounding', () => {
  const owed = (k) => (200000 * (1.005 ** 360 - 1.005 ** k)) / (1.005 ** 360 - 1);
  const interest = 12 * (1000 / (1 - 1.005 ** -360)) - (owed(348) - owed(360));
  const inputs = { pv: 200000, rate: 6, years: 30, from: 349, to: 360 };
  expect(diagnose('loan-part', inputs, interest.toFixed(2)).message).toContain('as a lender does');
});
