import { Decimal as Reference } from 'decimal.js';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal, withPrecision } from '../../../src/core/numbers/decimal.ts';
import { raise } from '../../../src/core/numbers/power.ts';

const Wide = Reference.clone({ precision: 160 });

test.each([50, 120])('a fractional power agrees with logarithms, at %i digits', async (precision) => {
  const bases = fc.double({ min: 1e-30, max: 1e30, noNaN: true });
  const parts = fc.constantFrom(2, 4, 7, 12, 52, 365);
  await fc.assert(
    fc.property(bases, fc.integer({ min: -400, max: 400 }), parts, (base, top, bottom) => {
      const ours = withPrecision(precision, () => raise(new Decimal(base), new Decimal(top).div(bottom)));
      const error = new Wide(base).pow(new Wide(top).div(bottom)).div(ours).minus(1).abs();
      expect(error.toNumber()).toBeLessThan(10 ** (6 - precision));
    }),
  );
});

test.each([50, 170])('a vast fractional power is as exact, at %i digits', (precision) => {
  const ours = withPrecision(precision, () => raise(new Decimal('1.0000000007'), new Decimal(1e8).div(365)));
  const Wider = Reference.clone({ precision: 220 });
  const error = new Wider('1.0000000007').pow(new Wider(1e8).div(365)).div(ours).minus(1).abs();
  expect(error.e).toBeLessThan(2 - precision);
});

test.each([
  ['1.21', '0.5', '1.1'],
  ['0', '0.5', '0'],
  ['-4', '0.5', 'NaN'],
  ['4', '0.5000000000000000000001', '2.00000000000000000000027726'],
])('%s to the power %s is %s', (base, exponent, value) => {
  expect(raise(new Decimal(base), new Decimal(exponent)).toSD(27).toString()).toBe(value);
});
