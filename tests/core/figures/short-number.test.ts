import { expect, test } from 'vitest';
import { shortNumber } from '../../../src/core/figures/short-number.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';

test.each([
  [0.1, 'money', '$0.10'],
  [0.005, 'money', '$0.005'],
  [25_000, 'money', '$25k'],
  [1000, 'percent', '1,000%'],
  [80_000_000, 'years', '80M'],
])('a tick at %d of %s reads %s', (value, unit, text) =>
  expect(shortNumber(value, unit, numberStyle())).toBe(text),
);
