import { expect, test } from 'vitest';
import { diagnose } from '../../../../src/core/index.ts';

const annuity = (i, count) => (1 - (1 + i) ** -count) / i;

test.for([
  ['not-moved', { flows: '3000at1_5100at6', rates: '10', at: '8' }, 8100],
  ['wrong-timing', { flows: '12000at11count15', rates: '5' }, (12000 * annuity(0.05, 15)) / 1.05 ** 11],
  [
    'discounted-today',
    { flows: '-1000at0_700at1_900at2', rates: '6' },
    -1000 / 1.06 + 700 / 1.06 ** 2 + 900 / 1.06 ** 3,
  ],
  ['wrong-date', { flows: '3000at1_5000at6', rates: '10', at: '8' }, 3000 / 1.1 + 5000 / 1.1 ** 6],
  ['ignored-rate-change', { flows: '2000at0', rates: '3_7from2', at: '5' }, 2000 * 1.03 ** 5],
  ['ignored-frequency', { flows: '900at0_-xat3', rates: '8n12', find: 'amount' }, 900 * 1.08 ** 3],
  ['simple-interest', { flows: '900at0_430at1', rates: '7', at: '4' }, 900 * 1.28 + 430 * 1.21],
  ['ignored-growth', { flows: '310at1countforevergrow4', rates: '9' }, 310 / 0.09],
])('names %s', ([mistake, inputs, wrong]) => {
  expect(diagnose('timeline', inputs, wrong.toFixed(2))).toMatchObject({ verdict: 'wrong', mistake });
});
