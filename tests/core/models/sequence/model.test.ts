import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../../../src/core/index.ts';
import { shuffled } from '../../../../src/core/models/sequence/orders.ts';
import { expectTrueLines, rowsOf, worked } from '../worked.ts';

const returns = fc
  .array(fc.integer({ min: -50, max: 60 }), { minLength: 1, maxLength: 40 })
  .map((list) => list.join('_'));
const seed = fc.integer({ min: 1, max: 1_000_000 });
const pv = fc.integer({ min: 0, max: 1_000_000 });

test('order does nothing to a lump sum', async () => {
  await fc.assert(
    fc.property(fc.record({ returns, seed, pv }), (inputs) => {
      const { results } = solve('sequence', inputs);
      expect(results).toMatchObject({
        reversed: results.given,
        shuffled: results.given,
        steady: results.given,
      });
    }),
  );
});

test('every line is true, and the table ends on the results', async () => {
  const payments = {
    pmt: fc.integer({ min: 0, max: 50_000 }),
    flow: fc.constantFrom('deposit', 'withdrawal'),
    timing: fc.constantFrom('end', 'begin'),
  };
  await fc.assert(
    fc.property(fc.record({ returns, seed, pv, ...payments }), (inputs) => {
      const solution = worked('sequence', inputs);
      expectTrueLines(solution);
      expect(rowsOf(solution).at(-1).slice(2).join()).toBe(
        Object.values(solution.results).slice(0, 4).join(),
      );
    }),
  );
});

test.each([
  ['withdrawal', 'end', '775.00', '820.00'],
  ['deposit', 'end', '1225.00', '1180.00'],
  ['withdrawal', 'begin', '775.00', '820.00'],
])(
  '−20%% then +25%% on 1,000, with a %s of 100 at the %s, gives %s; reversed, %s',
  (flow, timing, given, reversed) => {
    const { results } = solve('sequence', { returns: '-20 25', pv: 1000, pmt: 100, flow, timing });
    expect(results).toMatchObject({ given, reversed, steadyRate: '0', average: '2.5' });
  },
);

test('an empty account stays empty, and the year is named', () => {
  const { results, remarks } = solve('sequence', {
    returns: '-90 900 900',
    pv: 1000,
    pmt: 200,
    flow: 'withdrawal',
  });
  expect(results).toMatchObject({ given: '0.00', reversed: '9580.00' });
  expect(remarks).toEqual([expect.stringContaining('in year 1 (as given)')]);
});

test('returns pasted as fractions get a warning', () => {
  expect(solve('sequence', { returns: '0.07\n-0.12', pv: 1 }).remarks.join()).toContain('write 7% as 7');
});

test('a shuffle keeps every return, and a seed keeps its order for good', async () => {
  const years = [1, 2, 3, 4, 5, 6, 7, 8];
  await fc.assert(
    fc.property(seed, (number) => void expect(shuffled(years, number).toSorted()).toEqual(years)),
  );
  expect(shuffled(years, 7)).toEqual([7, 5, 4, 1, 6, 3, 2, 8]);
});
