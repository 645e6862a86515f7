import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../../../src/core/expression/printed.ts';
import { solve } from '../../../../src/core/index.ts';
import { attempt } from '../../../../src/core/refusal.ts';
import { anyRates, byHand, compoundRates, factor, flows, timeline, times, yearsIn } from './timelines.ts';

const RUNS = { numRuns: 50 };
const exactly = (solution) => solution.steps.at(-1).value.toNumber();
const expectNear = (got, want, size = want) =>
  expect(Math.abs(got - want)).toBeLessThan(1e-6 + Math.abs(size) * 1e-9);
const sizeOf = (rows, rates, date) =>
  byHand(
    rows.map((row) => ({ ...row, amount: Math.abs(row.amount) || 1, step: Math.abs(row.step ?? 0) })),
    rates,
    date,
  );

function solved(inputs) {
  const outcome = attempt(() => timeline(inputs));
  fc.pre(outcome.ok);
  return outcome.value;
}

function expectTrueAsPrinted(solution) {
  for (const { equation } of solution.lines()) {
    const { left, right } = equation;
    const unit = 10 ** -(right.digits.split('.')[1]?.length ?? 0);
    if (left && !right.digits.includes('e'))
      expect(evaluate(left).minus(right.digits).abs().toNumber()).toBeLessThanOrEqual(unit * 0.501);
  }
}

test('the value is that of every payment moved on its own, and each line is true as printed', async () => {
  await fc.assert(
    fc.property(flows, anyRates, times, (flows, rates, at) => {
      const solution = timeline({ flows, rates, at });
      expectNear(exactly(solution), byHand(flows, rates, yearsIn(at)), sizeOf(flows, rates, yearsIn(at)));
      expectTrueAsPrinted(solution);
    }),
  );
});

test('under compound rates the value moves with the date by the growth factor', async () => {
  await fc.assert(
    fc.property(flows, compoundRates, times, times, (flows, rates, from, to) => {
      const [before, after] = [from, to].map((at) => exactly(timeline({ flows, rates, at })));
      expectNear(after, before * factor(rates, yearsIn(from), yearsIn(to)));
    }),
    RUNS,
  );
});

test('a solved amount, put back, gives zero', async () => {
  await fc.assert(
    fc.property(
      flows,
      flows,
      anyRates,
      times,
      fc.constantFrom(1, -1, 3),
      (known, [row], rates, at, multiple) => {
        const solution = solved({
          flows: [...known, { ...row, amount: `${multiple}x` }],
          rates,
          at,
          find: 'amount',
        });
        const all = [...known, { ...row, amount: multiple * exactly(solution) }];
        expectNear(byHand(all, rates, yearsIn(at)), 0, sizeOf(all, rates, yearsIn(at)));
        expectTrueAsPrinted(solution);
      },
    ),
    RUNS,
  );
});

test('a solved rate, put back, gives zero', async () => {
  await fc.assert(
    fc.property(flows, anyRates, (flows, [{ n }]) => {
      const solution = solved({ flows, rates: [{ n }], find: 'rate' });
      fc.pre(solution.answer.gt(-90) && solution.answer.lt(1000));
      const rates = [{ rate: exactly(solution), n, from: '0' }];
      expectNear(byHand(flows, rates, 0), 0, sizeOf(flows, rates, 0));
      expectTrueAsPrinted(solution);
    }),
    RUNS,
  );
});

test('a rate is found wherever one was built in', async () => {
  await fc.assert(
    fc.property(flows, anyRates, (later, [{ rate, n }]) => {
      fc.pre(later.every(({ at }) => yearsIn(at) > 0) && later.some(({ amount }) => Math.abs(amount) > 1));
      const price = byHand(later, [{ rate, n, from: '0' }], 0);
      const { results, remarks } = timeline({
        flows: [{ amount: -price.toFixed(8), at: '0' }, ...later],
        rates: [{ n }],
        find: 'rate',
      });
      const others =
        remarks
          .join()
          .match(/−?[\d.,]+(?=%)/g)
          ?.slice(0, -1) ?? [];
      const all = [results.rate.toNumber(), ...others.map((text) => Number(text.replace('−', '-')))];
      expect(Math.min(...all.map((found) => Math.abs(found - rate)))).toBeLessThan(0.006);
    }),
    RUNS,
  );
});

test('a solved time, put back, gives zero', async () => {
  await fc.assert(
    fc.property(flows, flows, anyRates, times, (known, [row], rates, at) => {
      const solution = solved({ flows: [...known, { ...row, at: 'x' }], rates, at, find: 'time' });
      const all = [...known, { ...row, at: solution.answer.toFixed() }];
      expectNear(byHand(all, rates, yearsIn(at)), 0, sizeOf(all, rates, yearsIn(at)));
      expectTrueAsPrinted(solution);
    }),
    { numRuns: 25 },
  );
});

test('the last balance is the value on the last date, and each line of the table adds up', async () => {
  await fc.assert(
    fc.property(flows, compoundRates, (flows, rates) => {
      const { rows } = solve('timeline', { flows, rates }, { tables: true }).tables[1];
      const cents = rows.map((row) => row.slice(1).map((cell) => Math.round(cell * 100)));
      cents.forEach(([interest, paid, balance], k) =>
        expect((cents[k - 1]?.[2] ?? 0) + interest + paid).toBe(balance + 0),
      );
      const [year, , , balance] = rows.at(-1);
      expect(Math.abs(balance - byHand(flows, rates, Number(year)))).toBeLessThan(0.0051);
    }),
    { numRuns: 40 },
  );
});

test.for(['en-US', 'de-DE', 'fr-FR'])('solve takes back its own inputs in %s', (locale) => {
  const flows = [
    { amount: 1234.567, at: 1.125, every: '3m', count: 4, grow: 2.125, step: -1.375 },
    { amount: '-2x', at: '-18m' },
  ];
  const first = solve(
    'timeline',
    { flows, rates: [{ rate: 5.125 }, { from: 2.375, rate: 1, n: 12 }], find: 'amount', at: 1.625 },
    { locale },
  );
  expect(first.ok).toBe(true);
  expect(solve('timeline', first.inputs, { locale })).toEqual(first);
});
