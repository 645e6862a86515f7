import { expect, test } from 'vitest';
import { markFigures } from '../../../src/components/prose/mark-figures.ts';
import { Decimal } from '../../../src/core/numbers/decimal.ts';

test.each([
  ['10,000 + 12', '\\htmlData{digits=10000}{10{,}000} + 12'],
  ['6\\% = 0.06', '\\htmlData{digits=6,percent=1}{6\\%} = \\htmlData{digits=0.06}{0.06}'],
  ['\\calc[1]{-2.46}\\%', '-\\htmlData{digits=2.5,percent=1}{2.5\\%}'],
  ['\\hspace{0.5em}', '\\hspace{0.5em}'],
])('the figures of %s are marked', (tex, marked) => {
  expect(markFigures(tex, (digits) => new Decimal(digits))).toBe(marked);
});
