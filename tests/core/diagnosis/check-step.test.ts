import { expect, test } from 'vitest';
import { checkStep } from '../../../src/core/diagnosis/check-step.ts';
import { divide } from '../../../src/core/expression/tree.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { newBoard } from '../../../src/core/working/step.ts';

const style = numberStyle();
const monthlyRate = newBoard(style).step('Rate for one month', divide(0.08, 12));

test.each([
  ['0.006666667', 'right', false],
  ['1/150', 'right', false],
  ['0.667%', 'right', true],
  ['0.0067', 'right', true],
  ['0.01', 'wrong', false],
  ['0.08', 'wrong', false],
  ['a bit', 'unreadable', false],
])('%s for 0.08 ÷ 12 is %s', (typed, verdict, warned) => {
  const found = checkStep(monthlyRate, typed, style);
  expect([found.verdict, found.message.includes('Carry all the digits')]).toEqual([verdict, warned]);
});
