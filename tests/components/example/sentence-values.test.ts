import { expect, test } from 'vitest';
import { findModel } from '../../../src/core/models/index.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { sampleTexts } from '../../../src/core/working/read-inputs.ts';
import { workOut } from '../../../src/core/working/solution.ts';
import { isCase, showValue } from '../../../src/core/working/values.ts';

const solved = (id, texts) =>
  workOut(findModel(id), { ...sampleTexts(findModel(id)), ...texts }, numberStyle());

test.each([
  ['4', 'same', 'a quarter', 'quarter', 'quarterly'],
  ['365', '1', 'a year', 'year', 'yearly'],
  ['continuous', 'same', 'a month', 'month', 'monthly'],
  ['12', '5', '5 times a year', 'period', '5 times a year'],
])('with n=%s and m=%s, money is paid %s', (n, m, ...words) => {
  const solution = solved('annuity', { n, m });
  expect(['perPayment', 'paymentPeriod', 'm'].map((name) => showValue(solution, name).text)).toEqual(words);
});

test('a sentence can give a direction in words and the size without a sign', () => {
  // 10,000 × (1.08^0.5 − 1.04)
  const solution = solved('simple-vs-compound', { pv: '10000', rate: '8', years: '6m', n: '1' });
  expect(showValue(solution, 'advantage', true).text).toBe('$7.70');
  expect(isCase(solution, 'advantage', 'negative')).toBe(true);
  expect(isCase(solution, 'advantage', 'zero positive none')).toBe(false);
  expect(isCase(solution, 'n', '1 12')).toBe(true);
  expect(isCase(solution, 'n', 'continuous')).toBe(false);
});
