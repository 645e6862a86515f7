import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readInputs } from '../../../src/core/working/read-inputs.ts';
import { findModel } from '../../../src/core/models/index.ts';
import { Decimal } from '../../../src/core/numbers/decimal.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { solve } from '../../../src/core/library/solve.ts';
import { workOut } from '../../../src/core/working/solution.ts';

function work(id: string, inputs: Record<string, string>) {
  const [model, style] = [findModel(id), numberStyle()];
  return workOut(model, readInputs(model, inputs, style), style);
}

const rowsOf = (table: { length: number; row(index: number): unknown[] }) =>
  Array.from({ length: table.length }, (_, index) => table.row(index) as Decimal[]);

const loans = fc.record({
  pv: fc.integer({ min: 100_000, max: 1e9 }).map((cents) => new Decimal(cents).div(100).toFixed(2)),
  rate: fc.integer({ min: -500, max: 2000 }).map((points) => String(points / 100)),
  years: fc.integer({ min: 1, max: 20 }).map(String),
  n: fc.constantFrom('1', '2', '12', '365', 'continuous'),
  m: fc.constantFrom('1', '4', '12'),
});

describe('loan', () => {
  test('1,000 at 12% for three months is 340.02, 340.02 and 340.03', () => {
    const [, byPayment] = work('loan', { pv: '1000', rate: '12', years: '3m' }).tables;
    expect(byPayment && rowsOf(byPayment).map((row) => row.join(' '))).toEqual([
      '1 340.02 10 330.02 669.98',
      '2 340.02 6.7 333.32 336.66',
      '3 340.03 3.37 336.66 0',
    ]);
  });

  test.each([
    ['4', '1506.51'],
    ['-4', '1496.49'],
  ])('interest of exactly half a cent goes away from zero at %s%%', (rate, last) => {
    expect(solve('loan', { pv: '1501.50', rate, years: '1m' })).toMatchObject({ results: { last } });
  });

  test('a loan in yen is kept in whole yen', () => {
    expect(solve('loan', { pv: '1000', rate: '12', years: '3m' }, { currency: 'JPY' })).toMatchObject({
      results: { pmt: '340', last: '340', interest: '20' },
    });
  });

  test('a payment that was rounded up can end the loan early', () => {
    expect(solve('loan', { pv: '0.10', rate: '0', years: '1' })).toMatchObject({ results: { count: '10' } });
  });

  test('nothing borrowed takes no payments', () => {
    expect(solve('loan', { pv: '0', rate: '5', years: '1' })).toMatchObject({
      results: { pmt: '0.00', count: '0', interest: '0.00' },
    });
  });

  test.each([
    [{ years: '1.3' }, '16 months'],
    [{ years: '1.3', m: '4' }, '18 months'],
    [{ years: '0' }, 'at least one month'],
    [{ years: '200', m: '365' }, '40,000'],
  ])('%o is refused with a way out', (change, fix) => {
    expect(solve('loan', { pv: '1000', rate: '5', ...change })).toMatchObject({
      field: 'years',
      message: expect.stringContaining(fix),
    });
  });

  test('the rows of both tables add up to the cent, and end at exactly zero', async () => {
    await fc.assert(
      fc.property(loans, (inputs) => {
        const { tables, results } = work('loan', inputs);
        for (const table of tables) {
          let [owed, charged] = [new Decimal(inputs.pv), new Decimal(0)];
          for (const [, paid = owed, interest = owed, , after = owed] of rowsOf(table)) {
            [owed, charged] = [owed.plus(interest).minus(paid), charged.plus(interest)];
            if (!owed.eq(after) || interest.dp() > 2) return false;
          }
          if (!owed.isZero() || !results.interest?.eq(charged)) return false;
        }
        return tables.length === 2;
      }),
    );
  });
});

describe('payoff', () => {
  test('10,000 at 12% with 110 a month takes 241 months', () => {
    expect(solve('payoff', { pv: '10000', rate: '12', pmt: '110' })).toMatchObject({
      results: { count: '241' },
    });
  });

  test('a payment that only meets the interest is refused, with the interest named', () => {
    expect(solve('payoff', { pv: '10000', rate: '12', pmt: '100' })).toMatchObject({
      field: 'pmt',
      message: expect.stringContaining('more than $100.00'),
    });
  });

  test('40,000 payments are allowed, and one more is not', () => {
    expect(solve('payoff', { pv: '40000', rate: '0', pmt: '1' })).toMatchObject({
      results: { count: '40000' },
    });
    expect(solve('payoff', { pv: '40000.01', rate: '0', pmt: '1' })).toMatchObject({ field: 'pmt' });
  });
});

describe('the other unknowns', () => {
  test('110 a year on from a loan of 100 is exactly 10%', () => {
    expect(solve('loan-rate', { pv: '100', pmt: '110', years: '1', n: '1' })).toMatchObject({
      results: { rate: '10' },
    });
  });

  test('a searched rate shows its guesses, then the check, then the rate', () => {
    const { steps } = work('loan-rate', { pv: '1200', pmt: '60', years: '2' });
    expect(steps.slice(1).map(({ label }) => label)).toEqual([
      ...['1', '2', '1.5', '1.51'].map((guess) => `Try ${guess}% a month`),
      'Rate for one month',
      'Check that rate',
      'Yearly rate',
    ]);
  });

  test('with the whole loan left as a lump sum, the payments are only the interest', () => {
    const terms = { pv: '10000', fv: '10000', years: '2' };
    expect(solve('loan', { ...terms, rate: '12' })).toMatchObject({
      results: { pmt: '100.00', last: '10100.00', interest: '2400.00' },
    });
    expect(solve('loan-rate', { ...terms, pmt: '100' })).toMatchObject({
      results: { rate: '12', interest: '2400.00' },
    });
  });

  test('a lump sum may be more than the loan, but not more than the unpaid debt would become', () => {
    const terms = { pv: '595', rate: '6.5', years: '20', n: '1' };
    expect(solve('loan', { ...terms, fv: '1000' })).toMatchObject({ results: { pmt: '28.24' } });
    expect(solve('loan', { ...terms, fv: '2097' })).toMatchObject({
      field: 'fv',
      message: expect.stringContaining('$2,096.57'),
    });
  });

  test('a loan repaid in one lump has a rate too', () => {
    expect(solve('loan-rate', { pv: '100', pmt: '0', fv: '121', years: '2', n: '1' })).toMatchObject({
      results: { rate: '10' },
    });
  });

  test('a bond that pays its own rate is worth its face value', () => {
    expect(solve('loan-amount', { pmt: '50', rate: '5', years: '10', fv: '1000', n: '1' })).toMatchObject({
      results: { pv: '1000.00', interest: '500.00' },
    });
  });

  test('paying only the interest leaves the whole loan owed', () => {
    expect(solve('loan-balance', { pv: '10000', rate: '12', pmt: '100', years: '7' })).toMatchObject({
      results: { fv: '10000.00', interest: '8400.00' },
    });
  });

  test('each of them undoes the payment', async () => {
    await fc.assert(
      fc.property(loans, ({ pv, rate, years, ...often }) => {
        const pmt = work('loan', { pv, rate, years, ...often }).steps.find((s) => s.symbol?.text === 'PMT');
        const terms = { pmt: pmt?.value.toFixed(20) ?? '', years, ...often };
        expect(work('loan-rate', { pv, ...terms }).answer.toNumber()).toBeCloseTo(Number(rate), 9);
        expect(work('loan-amount', { rate, ...terms }).answer.toFixed(2)).toBe(pv);
        expect(
          work('loan-balance', { pv, rate, ...terms })
            .answer.abs()
            .toFixed(2),
        ).toBe('0.00');
      }),
    );
  });
});
