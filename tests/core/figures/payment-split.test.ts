import { expect, test } from 'vitest';
import { figure } from '../../../src/core/models/loan/figure.ts';
import { sampleTexts } from '../../../src/core/working/read-inputs.ts';
import { model as loan } from '../../../src/core/models/loan/model.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { workOut } from '../../../src/core/working/solution.ts';

// 1,000 at 1% a month for three months: the interest is 10, 6.70 and 3.37.
test.each([
  ['USD', [330.02, 333.32, 336.66], [340.02, 340.02, 340.03]],
  ['JPY', [330, 333, 337], [340, 340, 340]],
])('a loan’s bars are its payments, split at the principal: %s', (currency, principals, payments) => {
  const texts = { ...sampleTexts(loan), pv: '1000', rate: '12', years: '0.25' };
  const { marks } = figure(workOut(loan, texts, numberStyle('en-US', currency)));
  const corners = marks
    .find(({ label }) => label === 'Interest')
    .points.filter((_, index) => index % 3 === 0);
  expect(corners.map(([, bottom]) => bottom)).toEqual(principals);
  expect(corners.map(([, , top]) => top)).toEqual(payments);
});
