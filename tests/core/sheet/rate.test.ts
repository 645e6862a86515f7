import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { sheet } from '../../../src/core/index.ts';

const value = (formula, cells?) => {
  const result = sheet(formula, cells);
  return result.ok ? Number(result.value) : result.message;
};

const rates = fc.oneof(
  fc.constant('0'),
  fc.integer({ min: -5000, max: 20_000 }).map((n) => `${n}e-6`),
  fc.integer({ min: -95, max: 200 }).map((n) => `${n}e-2`),
);

test('the rate of a loan comes back from its payment, over 1 to 600 periods at any rate', async () => {
  const [terms, amounts] = [fc.integer({ min: 1, max: 600 }), fc.integer({ min: 1, max: 1e9 })];
  await fc.assert(
    fc.property(rates, terms, amounts, fc.constantFrom(0, 1), (rate, nper, pv, type) => {
      // One payment, made at once, repays the loan at every rate; and a cell holds nothing under 10^-308.
      fc.pre(!(nper === 1 && type === 1) && Math.abs(nper * Math.log10(1 + Number(rate))) < 290);
      const cells = { A1: `=PMT(${rate},${nper},${pv},0,${type})` };
      expect(value(`=RATE(${nper},A1,${pv},0,${type})`, cells)).toBeCloseTo(Number(rate), 12);
    }),
    { numRuns: 600 },
  );
});

test('the rate of savings comes back from their future value, part periods included', async () => {
  const terms = fc.integer({ min: 3, max: 1200 }).map((halves) => halves / 2);
  await fc.assert(
    fc.property(rates, terms, fc.nat(1e6), fc.constantFrom(0, 1), (rate, nper, pv, type) => {
      const cells = { A1: `=FV(${rate},${nper},-100,-${pv},${type})` };
      expect(value(`=RATE(${nper},-100,-${pv},A1,${type})`, cells)).toBeCloseTo(Number(rate), 12);
    }),
  );
});

test('of two roots, however close, the one nearer the guess is given', async () => {
  const percent = fc.integer({ min: -9000, max: 30_000 }).map((n) => n / 100);
  await fc.assert(
    fc.property(percent, fc.constantFrom(0, 0.001, 0.5, 40), (low, gap) => {
      // (x − a)(x − b) = x² + pmt·(x + 1) + fv, where x = 1 + rate.
      const cells = { A1: `=1+${low}%`, B1: `=A1+${gap}%` };
      const root = (guess) => value(`=RATE(2,-A1-B1,1,A1*B1+A1+B1,0,${guess})`, cells);
      expect(root(-0.99)).toBeCloseTo(low / 100, 12);
      expect(root(9)).toBeCloseTo((low + gap) / 100, 12);
    }),
  );
});

test('a root at exactly zero does not hide one beside it', () => {
  expect(value('=RATE(2,-2.0005,1,3.001)')).toBeCloseTo(0.0005, 14);
  expect(value('=RATE(2,-2.0005,1,3.001,0,-1%)')).toBe(0);
});
