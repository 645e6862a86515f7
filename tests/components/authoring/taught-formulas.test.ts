import { expect, test } from 'vitest';
import { taughtFormulas } from '../../../src/components/authoring/taught-formulas.ts';

test('a lesson’s formulas are read in order, and each needs a problem of its own', () => {
  const source = `$$not named$$
    <Formula name="One" words="Use it if a > 0.">\n$$\na\n$$\n\n$$\nb\n$$\n</Formula> So $$c$$.
    <Formula name="Two" model="apy" inputs="n=4" words="Two.">\n$$\nd\n$$\n</Formula>
    <ByHand id="two" model="apy" />`;
  expect(taughtFormulas(source)).toEqual([
    { name: 'One', words: 'Use it if a > 0.', lines: ['a', 'b'], isPractised: false },
    { name: 'Two', words: 'Two.', model: 'apy', inputs: 'n=4', lines: ['d'], isPractised: true },
  ]);
});
