import { Decimal } from 'decimal.js';
import { assert, constantFrom, integer, property } from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/core/index.ts';
import { readInputs } from '../../../src/core/working/read-inputs.ts';
import { findModel } from '../../../src/core/models/index.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { attempt } from '../../../src/core/refusal.ts';
import { workOut } from '../../../src/core/working/solution.ts';
import { problemsFor } from '../problems.ts';

const Exact = Decimal.clone({ precision: 60 });
const inputsOf = (text) => Object.fromEntries(new URLSearchParams(text.replaceAll(' ', '&')));
const results = (model, inputs) => solve(model, inputs).results;

test.each([
  ['simple-interest', 'pv=2500 rate=6 years=90d', 'fv=2536.99 interest=36.99'],
  [
    'simple-vs-compound',
    'pv=10000 rate=8 years=30 n=12',
    'advantage=75357.30 simple=34000.00 compound=109357.30',
  ],
  ['simple-vs-compound', 'pv=10000 rate=8 years=0.5', 'advantage=-7.70'],
  [
    'future-value',
    'pv=10000 rate=7 years=35 n=12 pmt=500',
    'fv=1015588.82 principal=10000.00 deposits=210000.00 interest=795588.82',
  ],
  ['future-value', 'pv=1501.50 rate=4 years=1m n=12', 'fv=1506.51 interest=5.01'],
  ['future-value', 'pv=1000 rate=1 years=1 n=2', 'fv=1010.03'],
  ['future-value', 'pv=1000 rate=-2 years=10 n=12 pmt=100', 'fv=11702.94 interest=-1297.06'],
  ['future-value', 'pv=1000000000000 rate=9 years=100 n=365', 'fv=8094099296891049.56'],
  ['future-value', 'pv=1 rate=900 years=30', 'fv=1.00000000000000e%2B30'],
  ['future-value', 'pv=1 rate=-0.001 years=1', 'interest=0.00'],
  [
    'frequency',
    'pv=10000 rate=8 years=10',
    'fv=22196.40 yearly=21589.25 quarterly=22080.40 daily=22253.46 continuous=22255.41',
  ],
  ['continuous', 'pv=1 rate=100 years=1', 'fv=2.72 periodic=2.00 gap=0.72'],
  ['present-value', 'fv=100000 rate=7 years=15 n=12 pmt=100', 'pv=23975.10 discount=58024.90'],
  ['annuity', 'pmt=200 rate=8 years=30 n=12 timing=begin', 'fv=300059.04'],
  ['annuity', 'pmt=100 rate=6 years=10 n=continuous', 'fv=16401.30 deposits=12000.00'],
  ['annuity', 'pmt=1000 rate=10 years=2.5', 'fv=2202.50 deposits=2000.00'],
  ['annuity', 'pmt=1000 rate=10 years=2.5 timing=begin', 'fv=3471.56 deposits=3000.00'],
  ['annuity', `pmt=100 rate=0.${'0'.repeat(58)}1 years=30 n=12`, 'fv=36000.00'],
  ['annuity-pv', 'pmt=50000 rate=5 years=20 timing=begin', 'pv=654266.04 payments=1000000.00'],
  ['savings-goal', 'fv=100000 rate=7 years=15 n=12', 'pmt=315.49'],
  ['inflation', 'pv=10000 rate=8 inflation=3 years=10', 'real=16064.43 fv=21589.25 shortcut=16288.95'],
  ['tax-drag', 'pv=10000 rate=8 tax=24 years=2.5 n=12', 'taxed=11650.72 untaxed=12205.92 drag=555.20'],
  ['tax-drag', 'pv=10000 rate=-3 tax=24 years=5', 'taxed=8587.34 drag=0.00'],
  [
    'accounts',
    'pmt=6000 rate=7 years=35 tax=12 taxLater=22',
    'deferred=646948.59 roth=729890.72 taxable=608806.19',
  ],
  // 500 × 1.105 × 1.05 taxable; 1,000 × 1.331 × 0.5 for the others.
  ['accounts', 'pv=1000 rate=21 years=1.5 tax=50 taxLater=50', 'deferred=665.50 roth=665.50 taxable=580.13'],
])('%s with %s', (model, inputs, expected) =>
  expect(results(model, inputsOf(inputs))).toMatchObject(inputsOf(expected)),
);

test('rates come to twelve digits or more', () => {
  expect(results('apy', { rate: '8', n: '12' }).apy).toMatch(/^8\.29995068075107/);
  expect(results('apr', { apy: '5', n: '365' }).rate).toMatch(/^4\.87934252464057/);
});

test('a cent is the currency’s smallest unit', () => {
  const fv = (currency) =>
    solve('future-value', { pv: '10000', rate: '8', years: '10' }, { currency }).results.fv;
  expect([fv('JPY'), fv('KWD')]).toEqual(['21589', '21589.250']);
});

test('a result with no meaning is left out, with the reason', () => {
  const outcome = solve('inflation', { pv: '100', rate: '0', inflation: '100', years: '1' });
  expect(outcome.results).not.toHaveProperty('shortcut');
  expect(outcome.remarks.join()).toMatch(/shortcut is left out/);
});

test('the inputs as read give the same answer again', () => {
  const first = solve('annuity', { pmt: '100.1250', rate: '6', years: '4 months', n: 'monthly' });
  expect(first.results.deposits).toBe('400.50');
  expect(results('annuity', first.inputs)).toEqual(first.results);
});

test.each([
  ['savings-goal', inputsOf('fv=1000 pv=5000 rate=5 years=5'), 'fv', /more than the goal/],
  ['savings-goal', inputsOf('fv=1000 rate=5 years=0.5'), 'years', /No deposit is made/],
  ['present-value', inputsOf('fv=1000 pmt=600 rate=5 years=2'), 'pmt', /more than the goal/],
  ['future-value', inputsOf('pv=1000 years=1'), 'rate', /is needed/],
  ['future-value', inputsOf('pv=1000 rate=5 years=1 n=0'), 'n', /from 1 to 100,000,000/],
  ['future-value', inputsOf('pv=1000 rate=5 years=1 m=366'), 'm', /from 1 to 365/],
  ['future-value', inputsOf('pv=1000 rate=5 years=1 pmnt=5'), 'pmnt', /no input “pmnt”/],
  ['future-value', { rate: {}, years: '1' }, 'rate', /as text/],
  ['future-value', null, undefined, /must be an object/],
  ['__proto__', {}, undefined, /no model/],
])('%s refuses %j', (model, inputs, field, message) => {
  expect(solve(model, inputs)).toEqual({ ok: false, field, message: expect.stringMatching(message) });
});

describe('properties', () => {
  const money = integer({ min: 1, max: 100_000_000 }).map((cents) => (cents / 100).toFixed(2));
  const rate = integer({ min: 0, max: 2500 }).map((points) => (points / 100).toFixed(2));
  const months = integer({ min: 0, max: 240 });
  const n = constantFrom('1', '2', '4', '12', '365', 'continuous');

  test('present value undoes future value', async () => {
    await assert(
      property(money, rate, months, n, (pv, rate, months, n) => {
        const terms = { rate, years: `${months}m`, n };
        expect(
          results('present-value', { ...terms, fv: results('future-value', { ...terms, pv }).fv }).pv,
        ).toBe(pv);
      }),
    );
  });

  test('the annuity formula equals the sum of its deposits', async () => {
    await assert(
      property(
        money,
        rate,
        months,
        n,
        constantFrom(1, 4, 12),
        constantFrom('end', 'begin'),
        (pmt, rate, months, n, m, timing) => {
          const r = new Exact(rate).div(100);
          const monthly = n === 'continuous' ? r.div(12).exp() : r.div(n).plus(1).pow(new Exact(n).div(12));
          let balance = new Exact(0);
          for (let month = 0; month <= months; month++) {
            const due = month % (12 / m) === 0 && month !== (timing === 'end' ? 0 : months);
            balance = balance.times(monthly).plus(due ? pmt : 0);
          }
          expect(results('annuity', { pmt, rate, years: `${months}m`, n, m, timing }).fv).toBe(
            balance.toSD(40).toFixed(2),
          );
        },
      ),
    );
  });

  test('more frequent is never less', async () => {
    await assert(
      property(money, integer({ min: -50, max: 50 }), integer({ min: 0, max: 40 }), (pv, rate, years) => {
        const all = results('frequency', { pv, rate, years });
        const rising = ['yearly', 'halfYearly', 'quarterly', 'monthly', 'weekly', 'daily', 'continuous'].map(
          (name) => all[name],
        );
        expect(rising).toEqual(rising.toSorted((a, b) => new Exact(a).cmp(b)));
      }),
    );
  });

  const forEachTable = (id, check) =>
    assert(
      property(problemsFor(findModel(id)), (inputs) => {
        const [model, style] = [findModel(id), numberStyle()];
        const outcome = attempt(() => workOut(model, readInputs(model, inputs, style), style));
        if (!outcome.ok || Object.values(outcome.value.results).some((value) => value.e > 20)) return;
        const [table] = outcome.value.tables;
        const last = Math.min(table.length, 60);
        check(
          Array.from({ length: last }, (_, index) => table.row(table.length - last + index)),
          outcome.value,
        );
      }),
      { numRuns: 60 },
    );

  test.each(['future-value', 'annuity', 'present-value', 'savings-goal'])(
    'the table of %s adds up, and ends on the final balance',
    async (id) => {
      await forEachTable(id, (rows, { results, inputs }) => {
        rows.forEach(([, start, interest, deposits, end], index) => {
          expect(start.plus(interest).plus(deposits).toFixed(2)).toBe(end.toFixed(2));
          if (index > 0) expect(start.toFixed(2)).toBe(rows[index - 1][4].toFixed(2));
        });
        expect(rows.at(-1)[4].toFixed(2)).toBe((results.fv ?? inputs.fv.value).toFixed(2));
      });
    },
  );

  test.each([
    ['simple-interest', { 3: 'fv' }],
    ['simple-vs-compound', { 1: 'simple', 2: 'compound', 3: 'advantage' }],
    ['annuity-pv', { 3: 'pv' }],
    ['inflation', { 1: 'fv', '-1': 'real' }],
    ['tax-drag', { 1: 'untaxed', 2: 'taxed', 3: 'drag' }],
    ['accounts', { 1: 'taxable', 2: 'roth', 3: 'deferred' }],
  ])('the table of %s ends on the results', async (id, columns) => {
    await forEachTable(id, (rows, { results }) => {
      for (const [column, name] of Object.entries(columns))
        expect(rows.at(-1).at(Number(column)).toFixed(2)).toBe(results[name].toFixed(2));
    });
  });
});
