import { expect, test } from 'vitest';
import { figure } from '../../../../src/core/models/savings-plan/figure.ts';
import { sampleTexts } from '../../../../src/core/working/read-inputs.ts';
import { model as savingsPlan } from '../../../../src/core/models/savings-plan/model.ts';
import { Decimal } from '../../../../src/core/numbers/decimal.ts';
import { numberStyle } from '../../../../src/core/numbers/style.ts';
import { workOut } from '../../../../src/core/working/solution.ts';

test.each([
  {},
  { years: '1000' },
  { years: '7.5', timing: 'begin' },
  { rate: '3', raise: '3', fee: '0', tax: '0', n: '1' },
  { rate: '-20' },
  { pv: '30000', flow: 'withdrawal' },
])('the plan’s curve lies on its exact balance: %o', (changes) => {
  const solution = workOut(savingsPlan, { ...sampleTexts(savingsPlan), ...changes }, numberStyle());
  const { points } = figure(solution).marks.find(({ label }) => label === 'Balance');
  expect(points.length).toBeGreaterThan(8);
  for (const [time, height] of points) {
    const exact = solution.detail.plan.balance(new Decimal(time)).toNumber();
    expect(Math.abs(height - exact)).toBeLessThanOrEqual(exact * 1e-9);
  }
});
