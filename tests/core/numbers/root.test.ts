import { expect, test } from 'vitest';
import { Decimal } from '../../../src/core/numbers/decimal.ts';
import { findRoot, roughRoot } from '../../../src/core/numbers/root.ts';

const d = (value: string | number) => new Decimal(value);
const ROOT_TWO = '1.4142135623730950488016887242097';

test('finds the square root of two to more than thirty digits', () => {
  expect(findRoot((x) => x.times(x).minus(2), d(0), d(10))?.toFixed(31)).toBe(ROOT_TWO);
});

test('a guess in floats leaves only a few tries to make in decimals', () => {
  let tries = 0;
  const miss = (x: Decimal) => (tries++, x.times(x).minus(2));
  const guess = roughRoot((x) => x * x - 2, 0, 10);
  expect(findRoot(miss, d(0), d(10), guess)?.toFixed(31)).toBe(ROOT_TWO);
  expect(tries).toBeLessThan(8);
});

test('a very steep curve and a poor guess still end on the root', () => {
  const root = findRoot((x) => x.pow(40_000).minus(d('1.5').pow(40_000)), d(0), d(11), d('0.1'));
  expect(root?.toFixed(30)).toBe(d('1.5').toFixed(30));
});

test('gives a root that lies at an end of the bracket', () => {
  expect(findRoot((x) => x.minus(3), d(3), d(9))?.toString()).toBe('3');
});

test('gives nothing when both ends miss on the same side', () => {
  expect(findRoot((x) => x.times(x).plus(1), d(-1), d(1))).toBeUndefined();
});
