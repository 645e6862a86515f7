import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/core/index.ts';
import { worked } from './worked.ts';

const results = (id, inputs) => solve(id, inputs).results;
const whole = (min, max) => fc.integer({ min, max });

describe('depreciation', () => {
  test('a car loses 15% of what is left each year, or 15% of its cost', () => {
    expect(results('depreciation', { pv: 20000, rate: 15, years: 3 })).toEqual({
      fv: '12282.50',
      lost: '7717.50',
      straight: '11000.00',
    });
  });

  test('the straight line stops at zero', () => {
    expect(results('depreciation', { pv: 1000, rate: 50, years: 3 })).toMatchObject({
      fv: '125.00',
      straight: '0.00',
    });
  });

  test('a loss of more than everything is refused', () => {
    expect(solve('depreciation', { pv: 1000, rate: 101, years: 3 })).toMatchObject({ field: 'rate' });
  });
});

describe('convert-rate', () => {
  test('12% monthly is 12.1204% quarterly, because 1.01 cubed is 1.030301', () => {
    expect(Number(results('convert-rate', { rate: 12, n: 12, nTo: 4 }).equivalent)).toBeCloseTo(12.1204, 12);
  });

  test('both rates have the same APY', async () => {
    const often = fc.constantFrom('1', '2', '12', '365', 'continuous');
    await fc.assert(
      fc.property(whole(-20, 60), often, often, (rate, n, nTo) => {
        const { equivalent } = results('convert-rate', { rate, n, nTo });
        const apy = (inputs) => Number(results('apy', inputs).apy);
        expect(apy({ rate: equivalent, n: nTo })).toBeCloseTo(apy({ rate, n }), 10);
      }),
      { numRuns: 30 },
    );
  });
});

describe('flat-loan', () => {
  test('the true rate is the one at which an ordinary loan has the same payment', () => {
    const { pmt, interest, trueRate } = results('flat-loan', { pv: 900, rate: 9, years: 2 });
    expect([pmt, interest]).toEqual(['44.25', '162.00']);
    expect(results('loan', { pv: 900, rate: trueRate, years: 2 }).pmt).toBe('44.25');
  });

  test('with one payment, the flat rate is the true rate', () => {
    expect(results('flat-loan', { pv: 900, rate: 9, years: 1, m: 1 }).trueRate).toBe('9');
  });
});

describe('loan-part', () => {
  const loan = { pv: 1000, rate: 12, years: '3m' };

  test.each([
    [1, 2, { interest: '16.70', principal: '663.34', balance: '336.66' }],
    [3, 3, { interest: '3.37', principal: '336.66', balance: '0.00' }],
  ])('payments %i to %i are read off the schedule', (from, to, expected) => {
    expect(results('loan-part', { ...loan, from, to })).toMatchObject(expected);
  });

  test.each([
    [3, 2, 'from'],
    [1, 4, 'to'],
  ])('payments %i to %i are refused', (from, to, field) => {
    expect(solve('loan-part', { ...loan, from, to })).toMatchObject({ field });
  });
});

describe('minimum-payment', () => {
  function monthByMonth({ pv, rate, minimum, floor, years }) {
    let [owed, paid, months, then] = [pv, 0, 0, 0];
    while (owed >= 0.005) {
      const due = owed * (1 + rate / 1200);
      const payment = Math.min(due, Math.max(floor, (due * minimum) / 100));
      [owed, paid] = [due - payment, paid + payment];
      if (++months === years * 12) then = owed;
    }
    return { fv: then, time: months / 12, interest: paid - pv };
  }

  test('the closed formulas agree with a card followed month by month', async () => {
    const cards = fc.record({
      pv: whole(1, 20000),
      rate: whole(0, 35),
      minimum: fc.oneof(whole(3, 12), fc.constant(100)),
      floor: whole(1, 300),
      years: whole(1, 25),
    });
    await fc.assert(
      fc.property(cards, (card) => {
        const got = results('minimum-payment', card);
        for (const [name, value] of Object.entries(monthByMonth(card)))
          expect(Math.abs(got[name] - value), name).toBeLessThan(0.011);
      }),
    );
  });

  test('a minimum that does not cover the interest is refused, with both figures', () => {
    expect(solve('minimum-payment', { pv: 3000, rate: 24, minimum: 1, years: 5 })).toMatchObject({
      field: 'minimum',
      message: expect.stringMatching(/\$60\.00.*\$30\.60/),
    });
  });
});

test('a loan in advance: 210 at 10% is repaid by 110 now and 110 in a year', () => {
  const terms = { years: 2, n: 1, timing: 'begin' };
  expect(results('loan', { ...terms, pv: 210, rate: 10 })).toMatchObject({
    pmt: '110.00',
    interest: '10.00',
  });
  expect(results('loan-amount', { ...terms, pmt: 110, rate: 10 }).pv).toBe('210.00');
  expect(results('loan-rate', { ...terms, pv: 210, pmt: 110, m: 1 }).rate).toBe('10');
});

test.each([
  ['power', '1269.06', 'compound interest'],
  ['simple', '1270.50', 'earns simple interest'],
])('part=%s gives %s for half a year, and says so', (part, fv, words) => {
  const solution = worked('future-value', { pv: 1000, rate: 10, years: 2.5, part });
  expect(solution.answer.toFixed(2)).toBe(fv);
  expect(solution.tables[0].row(2).at(-1).toFixed(2)).toBe(fv);
  expect(solution.remarks.join()).toContain(words);
});
