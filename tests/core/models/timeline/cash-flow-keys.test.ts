import { expect, test } from 'vitest';
import {
  baIiCashFlows,
  cashFlowKeys,
  tiCashFlows,
} from '../../../../src/core/models/timeline/cash-flow-keys.ts';
import { PROJECT, timeline } from './timelines.ts';

const keysOf = (inputs) => cashFlowKeys(timeline({ rates: '9', ...inputs }));

test('equal amounts in a row are one entry with a frequency', () => {
  const keys = keysOf({ flows: PROJECT });
  expect([tiCashFlows(keys), keys.shows]).toEqual(['npv(9,-16000,{2000,4000,5000},{1,1,4})', '2835.62']);
  expect(baIiCashFlows(keys).map(({ presses }) => presses.join(' '))).toEqual([
    'CF 2ND CLR WORK',
    '16000 +/− ENTER',
    '↓ 2000 ENTER ↓ 1 ENTER',
    '↓ 4000 ENTER ↓ 1 ENTER',
    '↓ 5000 ENTER ↓ 4 ENTER',
    'NPV 9 ENTER ↓ CPT',
  ]);
});

test.for([
  [{ flows: '12000at11count15' }, 'npv(9,0,{0,12000},{10,15})', 'One period is 1 year.'],
  [{ flows: '25at6mevery6mcount4_1000at2', rates: '6n2' }, 'npv(3,0,{25,1025},{3,1})', '6 months'],
  [{ flows: '100at0_100at1', rates: '10', at: '2' }, 'npv(10,100,{100},{1})', 'Multiply it by 1.21'],
  [{ flows: '-100at0_103at3m', rates: 'n4', find: 'rate' }, 'irr(-100,{103},{1})', 'Multiply IRR by 4'],
  [
    { flows: '-100at0_103at3m', rates: 'n1', find: 'rate' },
    'irr(-100,{103},{1})',
    '1 × ((1 + IRR ÷ 100)^(4 ÷ 1) − 1)',
  ],
])('%j is keyed as %s', ([inputs, line, note]) => {
  const keys = keysOf(inputs);
  expect([tiCashFlows(keys), keys.notes.join(' ')]).toEqual([line, expect.stringContaining(note)]);
});

test.for([
  [{ flows: '1at1countforever' }, 'never end'],
  [{ flows: '1at1', rates: '5_6from1' }, 'the rate changes'],
  [{ flows: '1at1', rates: '5nsimple' }, 'simple interest'],
  [{ flows: '1at1_xat2', find: 'amount' }, 'unknown amount'],
  [{ flows: '1at1count25step1' }, 'holds 24'],
])('says why the keys do not fit %j', ([inputs, reason]) => {
  expect(() => keysOf(inputs)).toThrow(reason);
});
