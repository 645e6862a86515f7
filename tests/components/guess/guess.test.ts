import { expect, test } from 'vitest';
import { compose } from '../../../src/components/guess/compose.ts';
import { verdict } from '../../../src/components/guess/verdict.ts';
import { Decimal } from '../../../src/core/numbers/decimal.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';

test.each([
  ['200', 'money', 'You guessed $200: exactly right.'],
  ['195', 'money', 'You guessed $195. That is close: only $5.00 too low.'],
  ['50', 'money', 'You guessed $50, which is $150.00 too low. The answer is about 4 times your guess.'],
  ['0', 'money', 'You guessed $0, which is $200.00 too low.'],
  ['250', 'percent', 'You guessed 250%, which is 50 percentage points too high.'],
])('against 200, a guess of %s in %s is told “%s”', (guess, unit, words) => {
  expect(verdict(new Decimal(guess), new Decimal(200), unit, numberStyle())).toBe(words);
});

const GUESS = { model: 'future-value', of: 'fv', pv: '100', rate: '10', years: '3', range: [0, 200, 1] };

test.each([
  [{ range: [0, 120, 1] }, 'reaches 121, outside “range”'],
  [{ of: 'total' }, 'no result “total”'],
  [{ known: '3' }, '“known” is one of 0, 1, 2'],
  [{ along: 'rate' }, 'in “through”'],
])('an author’s guess with %j is refused', (change, words) => {
  expect(() => compose({ ...GUESS, ...change })).toThrow(words);
});
