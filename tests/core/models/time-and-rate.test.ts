import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../../src/core/library/solve.ts';

function answer(model: string, inputs: Record<string, string>) {
  const solved = solve(model, inputs);
  if (!solved.ok) throw new Error(solved.message);
  return Number(Object.values(solved.results)[0]);
}

test.each([
  ['doubling', { rate: '100' }, 1],
  ['doubling', { rate: '10', n: 'continuous' }, 10 * Math.LN2],
  ['time-to-goal', { pv: '1000', fv: '1331', rate: '10' }, 3],
  ['time-to-goal', { fv: '3310', pmt: '1000', rate: '10' }, 3],
  ['time-to-goal', { fv: '3641', pmt: '1000', rate: '10', timing: 'begin' }, 3],
  ['time-to-goal', { pv: '800', fv: '100', rate: '-50' }, 3],
  ['time-to-goal', { fv: '175', pmt: '100', rate: '-50' }, 3],
  ['time-to-goal', { pv: '500', fv: '500', rate: '0' }, 0],
  ['growth-rate', { pv: '100', fv: '108', years: '2' }, 100 * (Math.sqrt(1.08) - 1)],
  ['growth-rate', { fv: '3310', pmt: '1000', years: '3' }, 10],
  ['growth-rate', { fv: '3000', pmt: '1000', years: '3' }, 0],
  ['growth-rate', { fv: '175', pmt: '100', years: '3' }, -50],
  ['growth-rate', { fv: '2431', pmt: '1000', years: '2.5' }, 21],
  ['growth-rate', { pv: '100', fv: '110', pmt: '50', years: '6m' }, 21],
  ['simple-principal', { fv: '1240', rate: '8', years: '3' }, 1000],
  ['simple-time', { pv: '1000', fv: '1240', rate: '8' }, 3],
  ['simple-rate', { pv: '1000', fv: '1020', years: '3m' }, 8],
])('%s of %o is %d', (model, inputs, expected) => {
  expect(answer(model, inputs)).toBeCloseTo(expected, 11);
});

test.each([
  ['doubling', { rate: '-1' }, 'rate'],
  ['time-to-goal', { fv: '100', rate: '5' }, 'pv'],
  ['time-to-goal', { pv: '200', fv: '100', rate: '5' }, 'fv'],
  ['time-to-goal', { pv: '200', fv: '100', rate: '5', pmt: '10' }, 'fv'],
  ['time-to-goal', { fv: '200', pmt: '100', rate: '-50' }, 'pmt'],
  ['growth-rate', { pv: '100', fv: '200', years: '0' }, 'years'],
  ['growth-rate', { pv: '100', fv: '0', years: '1' }, 'fv'],
  ['growth-rate', { pmt: '100', fv: '100', years: '5' }, 'fv'],
  ['growth-rate', { pmt: '100', fv: '200', years: '1' }, 'years'],
  ['simple-principal', { fv: '100', rate: '-10', years: '10' }, 'rate'],
  ['simple-time', { pv: '100', fv: '50', rate: '5' }, 'fv'],
  ['simple-rate', { pv: '0', fv: '50', years: '5' }, 'pv'],
])('%s of %o has no answer, and points to %s', (model, inputs, field) => {
  expect(solve(model, inputs)).toMatchObject({ ok: false, field });
});

test('time and rate each undo the future value', async () => {
  const plans = fc.record({
    pv: fc.integer({ min: 1e6, max: 1e8 }).map(String),
    pmt: fc.constantFrom('0', '50000'),
    rate: fc.integer({ min: 0, max: 300 }).map((tenths) => String((tenths + 1) / 10)),
    years: fc.integer({ min: 1, max: 25 }).map(String),
    n: fc.constantFrom('1', '12', '365', 'continuous'),
    m: fc.constantFrom('1', '12', '26'),
    timing: fc.constantFrom('end', 'begin'),
  });
  await fc.assert(
    fc.property(plans, ({ rate, years, ...rest }) => {
      const fv = answer('future-value', { rate, years, ...rest }).toFixed(2);
      expect(answer('growth-rate', { fv, years, ...rest })).toBeCloseTo(Number(rate), 4);
      expect(answer('time-to-goal', { fv, rate, ...rest })).toBeCloseTo(Number(years), 4);
    }),
  );
});
