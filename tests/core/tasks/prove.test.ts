import { expect, test } from 'vitest';
import { findModel } from '../../../src/core/models/index.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { keeps, reaches } from '../../../src/core/tasks/goal.ts';
import { prove } from '../../../src/core/tasks/prove.ts';
import { readInputs } from '../../../src/core/working/read-inputs.ts';
import { workOut } from '../../../src/core/working/solution.ts';

const model = findModel('future-value');
const START = { pv: '1000', rate: '10', years: '2', n: '1' };
const solved = (changes = {}) =>
  workOut(model, readInputs(model, { ...START, ...changes }, numberStyle()), numberStyle());
const proven = (task) =>
  prove(task, { solution: solved(), fields: Object.keys(START), ranges: { years: [1, 10, 1] } });

// 1.1 to the power 7 is 1.95, and to the power 8 is 2.14.
test.each([
  [{ goal: 'fv >= 2000', least: 'years' }, { years: '8' }],
  [{ goal: 'fv < 2*pv', most: 'years' }, { years: '7' }],
  [{ goal: 'fv = 1331', move: 'years' }, { years: '3' }],
  [
    { goal: 'years = 1 and interest = 50', move: 'rate' },
    { years: '1', rate: '5' },
  ],
  [{ goal: 'years = 18 months and n = continuous' }, { years: '18m', n: 'continuous' }],
  [{ goal: 'fv > 5000', by: { pv: '9,000' } }, { pv: '9000' }],
])('%j is reached by %j', (task, way) => expect(proven(task).way).toEqual(way));

test.each([
  [{ goal: 'fv >= 3000', move: 'years' }, 'No setting of years reaches'],
  [{ goal: 'fv > 5000', by: { pv: '1' } }, 'No setting'],
  [{ goal: 'fv >= 1100', move: 'years' }, 'already met at the start'],
  [{ goal: 'fv > 2000', move: 'pmt' }, 'no control for “pmt”'],
  [{ goal: 'pmt = 5' }, 'no control for “pmt”'],
  [{ goal: 'balance > 5' }, 'no value “balance”'],
  [{ goal: 'fv is large' }, 'not a comparison'],
  [{ goal: 'fv > 2,000' }, 'neither plain digits'],
  [{ goal: 'fv > 2000', move: 'pv rate' }, 'too many settings'],
])('%j is refused', (task, message) => expect(() => proven(task)).toThrow(message));

test('the least time is met by a typed time between notches, and not by a longer one', () => {
  const { goal, kept } = proven({ goal: 'fv >= 2000', least: 'years' });
  expect(['7', '7.5', '96m', '9'].map((years) => reaches(solved({ years }), goal))).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(kept).toMatchObject({ pv: '1000', rate: '10' });
  expect(kept).not.toHaveProperty('years');
});

test('a task that changes the compounding keeps the deposits yearly', () => {
  const solution = solved({ pmt: '100' });
  const { way, kept } = prove({ goal: 'n = 12 and deposits = 200' }, { solution, fields: ['n'] });
  expect(keeps(solution, kept)).toBe(true);
  expect(keeps(solved({ pmt: '100', ...way, m: '1' }), kept)).toBe(true);
  expect(keeps(solved({ pmt: '100', ...way }), kept)).toBe(false);
});

test('with no payments, a new compounding has not also changed how often money is paid', () => {
  expect(keeps(solved({ n: '4' }), { m: '1' })).toBe(true);
  expect(keeps(solved({ n: '4', pmt: '50' }), { m: '1' })).toBe(false);
});
