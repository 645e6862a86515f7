import { expect, test } from 'vitest';
import { solve } from '../../../../src/core/index.ts';
import { STARTERS } from '../../../../src/core/models/timeline/starters.ts';
import { byHand, PROJECT, timeline } from './timelines.ts';

const worked = (inputs) => solve('timeline', inputs);
const many = (count, row) => Array.from({ length: count }, (_, k) => row(k));

test('the working is one line for a lump sum, and a formula and one move for a series', () => {
  const { steps } = worked({ flows: PROJECT, rates: '9' });
  expect(steps.map(({ label, expression, value }) => [label, expression, value])).toEqual([
    ['Growth in one year', '1 + 0.09', '1.09'],
    ['$2,000, back 1 year', '2000 / 1.09', '1834.86'],
    ['$4,000, back 2 years', '4000 / 1.09^2', '3366.72'],
    ['4 payments of $5,000, valued at year 2', '5000 * (1 - 1.09^(-4)) / 0.09', '16198.60'],
    ['That sum, back 2 years', '16198.60 / 1.09^2', '13634.04'],
    ['Add them up', '-16000 + 1834.86 + 3366.72 + 13634.04', '2835.62'],
  ]);
});

test('a series is split where the rate changes', () => {
  const { steps } = worked({ flows: '200at1mevery1mcount60', rates: '4n12_6n12from2', at: '5' });
  expect(steps.map(({ label }) => label).filter((label) => label.includes('payments'))).toEqual([
    '24 payments of $200, valued at year 2',
    '36 payments of $200, valued at year 5',
  ]);
});

test.for([
  ['an endless series', { flows: '50at1countforever', rates: '4' }, '1250.00'],
  ['one that starts today', { flows: '50at0countforever', rates: '4' }, '1300.00'],
  ['one that grows', { flows: '30at1countforevergrow2', rates: '5' }, '1000.00'],
  ['one that adds 1 each time: 10/i + 1/i²', { flows: '10at1countforeverstep1', rates: '10' }, '200.00'],
  ['one that halves, at 0%', { flows: '100at0countforevergrow-50', rates: '0' }, '200.00'],
  ['one that outlasts a rate of 0%', { flows: '100at1countforever', rates: '0_10from3' }, '1300.00'],
  ['payments that grow as fast as money', { flows: '105at1count10grow5', rates: '5' }, '1000.00'],
  ['an amount in the past', { flows: [{ amount: '100', at: '2 years ago' }], rates: '10' }, '121.00'],
  [
    'a leap year, which is 366/365',
    { flows: '36500at2028-01-01', rates: '10nsimple', at: '2029-01-01' },
    '40160.00',
  ],
  [
    'payments between which nearly all is lost',
    { flows: '7at0every30count3', rates: '-99', at: '60' },
    '7.00',
  ],
  ['a true half cent', { flows: '1501.5at0', rates: '4n12', at: '1m' }, '1506.51'],
])('values %s', ([, inputs, value]) => {
  expect(worked(inputs).results.value).toBe(value);
});

test('of several rates it gives the nearest to 10%, and names the rest', () => {
  // 1.05, 1.12 and 1.3 are the roots of this cubic.
  const { results, remarks } = worked({ flows: '-10000at0_34700at1_-39970at2_15288at3', find: 'rate' });
  expect(results.rate).toBe('12');
  expect(remarks[0]).toContain('also zero at 5% and at 30%');
});

test('a rate at which the value only touches zero is found', () => {
  expect(worked({ flows: '-100at0_220at1_-121at2', find: 'rate' }).results.rate).toBe('10');
});

test.for([
  [PROJECT, '4', undefined],
  ['-1000at0_600at1count2', '2', 'it is 1.67 years'],
  ['-1000at0_100at1count2', undefined, 'never covers'],
  ['-1000at0_900at1count2_-1500at3', undefined, 'no one payback time'],
  ['1000at0_-600at1count2', undefined, undefined],
])('the payback of %s is %s', ([flows, payback, remark]) => {
  const { results, remarks } = worked({ flows, rates: '5' });
  expect(results.payback).toBe(payback);
  expect(remarks).toEqual(remark ? [expect.stringContaining(remark)] : []);
});

test.for([
  [{ flows: '1at0_2at1_tenat2' }, 'Row 3:'],
  [{ flows: [{ amount: '1', at: '2030-02-30' }] }, 'Row 1: There is no such date'],
  [{ flows: [{ amount: '1', at: '01/02/2030' }] }, 'year first'],
  [{ flows: [{ amount: '1', at: '0', when: '2' }] }, 'Row 1: There is no input “when”'],
  [{ flows: [null] }, 'Row 1:'],
  [{ flows: [] }, 'at least one row'],
  [{ flows: '1at1every0count2' }, 'more than 0'],
  [{ flows: '1at1countforevergrow5' }, 'no finite value'],
  [{ flows: '1at1countforever', rates: '0' }, 'no finite value'],
  [{ flows: '1at1countforever', rates: '5nsimple' }, 'no finite value'],
  [{ flows: '1at1', rates: '5nsimple_6from1' }, 'do not mix'],
  [{ flows: '1at1', rates: '5_2000from1' }, 'Rate 2:'],
  [{ flows: '1at1', at: '2030-01-01' }, 'no amount has one'],
  [{ flows: '1at0_2at1', find: 'rate' }, 'all the money goes one way'],
  [{ flows: '-100at0_200at1_-110at2', find: 'rate' }, 'There is no rate'],
  [{ flows: '1at0', find: 'amount' }, 'Put x'],
  [{ flows: '1at0_xat1' }, 'Row 2: its amount is x'],
  [{ flows: '1at0_xat1_-xat1', find: 'amount' }, 'cancel'],
  [{ flows: '1at0_2atx', find: 'time' }, 'Row 2: no time fits'],
  [{ flows: many(401, () => ({ amount: '1', at: '0' })) }, 'up to 400 rows'],
  [{ flows: '1at0', rates: many(51, (k) => ({ rate: '1', from: k })) }, 'up to 50 rows'],
  [{ flows: '1at0every1dcount40000_1at0' }, '40,000 payments'],
])('refuses %j', ([inputs, message]) => {
  expect(worked({ rates: '5', ...inputs })).toMatchObject({
    ok: false,
    message: expect.stringContaining(message),
  });
});

test('400 rows at 50 rates fold into a few steps, and a table lists them all', () => {
  const flows = many(400, (k) => ({
    amount: String(100 + k),
    at: k % 2 ? `${7 * k}d` : (k * 0.0173).toFixed(4),
  }));
  const rates = many(50, (k) => ({ rate: String(1 + (k % 9)), n: '12', from: `${k}m` }));
  const { answer, steps, tables } = timeline({ flows, rates });
  expect(answer.toNumber()).toBeCloseTo(byHand(flows, rates, 0), 2);
  expect(steps.length).toBeLessThan(12);
  expect(tables[0].length).toBe(400);
});

test.for(Object.entries(STARTERS))('the starter “%s” is in link form, and has an answer', ([, texts]) => {
  expect(timeline(texts).texts).toEqual(texts);
});
