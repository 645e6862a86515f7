import { expect, test } from 'vitest';
import { lead } from '../../../src/core/figures/lead.ts';

test('a lead is in percent of the other balance, and starts where there is one', () => {
  expect(lead([0, 1, 2, 3], [0, 95, 200, 330], [0, 100, 200, 300])).toEqual([
    [1, -5],
    [2, 0],
    [3, 10],
  ]);
});

test('balances that differ only in a float’s last digit are level', () => {
  expect(lead([1], [0.1 + 0.2], [0.3])).toEqual([[1, 0]]);
});
