import { expect, test } from 'vitest';
import { literal } from '../../../src/core/expression/tree.ts';
import * as annuity from '../../../src/core/finance/annuity-factor.ts';
import { Decimal } from '../../../src/core/numbers/decimal.ts';

const oneByOne = (count, worth) =>
  Array.from({ length: count }, (_, k) => worth(k)).reduce((a, b) => a + b, 0);

test.each([
  [0.1, 4],
  [0.005, 360],
  [-0.2, 7],
  [0.08, 0],
  [0, 12],
])('at %d, every form of the factor is %d payments added one by one', (i, count) => {
  const future = oneByOne(count, (k) => (1 + i) ** k);
  const present = oneByOne(count, (k) => (1 + i) ** -(k + 1));
  const table = annuity.factorTable(new Decimal(i));
  expect(table.future(count).toNumber()).toBeCloseTo(future, 8);
  expect(table.present(count).toNumber()).toBeCloseTo(present, 8);
  expect(annuity.roughFutureFactor(i, count)).toBeCloseTo(future, 8);
  expect(annuity.roughPresentFactor(i, count)).toBeCloseTo(present, 8);
});

test('the written factors match a printed table: four payments at 10%', () => {
  const i = literal(0.1);
  expect(annuity.futureFactor(literal(1.4641), i).value.toFixed()).toBe('4.641');
  expect(annuity.presentFactor(literal(1 / 1.4641), i).value.toFixed(4)).toBe('3.1699');
});

test('payments that rise use the gap between the two rates', () => {
  const factor = annuity.futureFactor(literal(1.21), literal(0.05), literal(1.1025));
  expect(factor.value.toFixed()).toBe('2.15');
});

test('payments at the start are each worth one period more', () => {
  const due = annuity.factorTable(new Decimal(0.1), { payment: new Decimal(110), timing: 'begin' });
  expect(due.present(2).toFixed(2)).toBe('210.00');
  expect(annuity.perpetuityFactor(new Decimal(0.05), 'begin').toFixed()).toBe('21');
});
