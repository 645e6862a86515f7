import { describe, expect, test } from 'vitest';
import { diagnose, solve } from '../../../src/core/index.ts';

const BONUS = { pv: '10000', rate: '8', years: '10', n: '12' };
const MONTHLY = { pmt: '200', rate: '8', years: '10', n: '12' };
const CAR = { pv: '20000', rate: '6', years: '5' };
const TAXED = { pv: '10000', rate: '8', tax: '24', years: '30' };
const i = 0.08 / 12;
const cents = (value) => value.toFixed(2);

describe('a slip in the formula is named', () => {
  // Each figure is worked here in floats, apart from the core.
  test.each([
    ['future-value', BONUS, '18000', 'simple-interest'],
    ['future-value', BONUS, cents(10000 * 1.08 ** 10), 'ignored-frequency'],
    ['future-value', BONUS, '21,600', 'ignored-frequency'],
    ['future-value', BONUS, cents(10000 * 1.08 ** 120), 'rate-not-divided'],
    ['future-value', BONUS, cents(10000 * (1 + i) ** 10), 'years-as-periods'],
    ['future-value', BONUS, (10000 * (1 + 8 / 12) ** 120).toExponential(5), 'percent-as-number'],
    ['future-value', BONUS, '4.19 × 10³⁰', 'percent-as-number'],
    ['future-value', BONUS, '12196.40', 'interest-only'],
    ['future-value', BONUS, '(22,196.40)', 'wrong-sign'],
    ['future-value', BONUS, cents(10000 / (1 + i) ** 120), 'wrong-direction'],
    ['future-value', BONUS, cents(10000 * 1.02 ** 40), 'wrong-frequency'],
    ['future-value', { ...BONUS, pmt: '200' }, '34000', 'deposits-only'],
    ['future-value', { ...BONUS, pmt: '200' }, '22196.40', 'left-out-deposits'],
    ['future-value', { ...BONUS, pmt: '200' }, cents((200 * ((1 + i) ** 120 - 1)) / i), 'left-out-start'],
    ['continuous', BONUS, '21589.25', 'ignored-frequency'],
    ['simple-interest', { pv: '1000', rate: '5', years: '3' }, cents(1157.63), 'compound-interest'],
    ['simple-interest', { pv: '1000', rate: '5', years: '18m' }, '1900', 'time-not-in-years'],
    ['simple-interest', { pv: '10000', rate: '8', years: '90d' }, '10200.00', 'day-count'],
    ['simple-vs-compound', BONUS, '22196.40', 'other-result'],
    ['annuity', MONTHLY, cents(((200 * ((1 + i) ** 120 - 1)) / i) * (1 + i)), 'wrong-timing'],
    ['annuity', MONTHLY, cents((200 * (1 - (1 + i) ** -120)) / i), 'wrong-direction'],
    ['annuity', MONTHLY, cents((2400 * (1.08 ** 10 - 1)) / 0.08), 'ignored-frequency'],
    [
      'annuity',
      { ...MONTHLY, n: '4', m: '12' },
      cents((200 * ((1 + i) ** 120 - 1)) / i),
      'mismatched-periods',
    ],
    ['annuity-pv', MONTHLY, '24000', 'deposits-only'],
    ['present-value', { fv: '10000', rate: '8', years: '10' }, cents(10000 / 1.8), 'simple-interest'],
    ['savings-goal', { fv: '12000', rate: '8', years: '10', n: '12' }, '100', 'deposits-only'],
    ['apy', { rate: '8', n: '12' }, '8%', 'ignored-frequency'],
    ['apy', { rate: '8', n: '12' }, '0.083', 'percent-as-number'],
    ['apy', { rate: '8', n: '12' }, '108.3', 'kept-the-one'],
    ['apr', { apy: '8', n: '12' }, '8.30', 'wrong-direction'],
    [
      'inflation',
      { pv: '10000', rate: '8', inflation: '3', years: '10' },
      '16288.95',
      'subtracted-inflation',
    ],
    ['inflation', { pv: '10000', rate: '8', inflation: '3', years: '10' }, '21589.25', 'ignored-inflation'],
    ['tax-drag', TAXED, cents(10000 + (10000 * 1.08 ** 30 - 10000) * 0.76), 'taxed-at-the-end'],
    ['tax-drag', TAXED, cents(10000 * 1.08 ** 30 * 0.76), 'taxed-the-balance'],
    ['tax-drag', TAXED, cents(10000 * 1.0192 ** 30), 'kept-the-tax'],
    ['accounts', { ...TAXED, taxLater: '12' }, cents(10000 * 1.08 ** 30 * 0.76 * 0.88), 'taxed-twice'],
    ['fees', { pv: '10000', rate: '7', fee: '1', years: '30' }, cents(100 * 1.07 ** 30), 'fee-once'],
    ['loan', CAR, cents(26000 / 60), 'simple-interest'],
    ['loan', CAR, '100', 'interest-only'],
    ['loan', CAR, '333.33', 'deposits-only'],
    ['loan', CAR, cents(100 / (1.005 ** 60 - 1)), 'wrong-direction'],
    ['loan-rate', { pv: '1200', pmt: '60', years: '2' }, '10%', 'simple-interest'],
    ['payoff', { pv: '10000', rate: '12', pmt: '110' }, '91', 'deposits-only'],
    ['payoff', { pv: '10000', rate: '12', pmt: '110' }, cents(Math.log(11) / Math.log(1.01)), 'part-payment'],
    ['simple-interest', { pv: '1000', rate: '5', years: '5' }, '800', 'wrong-direction'],
    ['doubling', { rate: '8', n: '12' }, '0.75', 'rate-not-divided'],
    ['doubling', { rate: '8' }, '9', 'rule-of-72'],
    ['doubling', { rate: '8' }, '12.5', 'simple-interest'],
    ['doubling', { rate: '8', n: '12' }, cents(Math.LN2 / Math.log(1 + i)), 'periods-as-years'],
    ['growth-rate', { pv: '100', fv: '200', years: '10' }, '10', 'simple-interest'],
    ['growth-rate', { pv: '100', fv: '200', years: '10' }, '100%', 'total-growth'],
    ['growth-rate', { pv: '100', fv: '200', years: '10', n: '12' }, '0.579', 'rate-per-period'],
  ])('%s %j: %s is %s', (model, inputs, typed, mistake) => {
    expect(diagnose(model, inputs, typed)).toMatchObject({ verdict: 'wrong', mistake });
  });

  test('with the problem’s own numbers, and the step where it happened', () => {
    expect(diagnose('future-value', BONUS, '102529929.43')).toMatchObject({
      message: 'You used 8% for every month; one month earns 8% ÷ 12.',
      step: { number: 1, label: 'Rate for one month' },
    });
    expect(diagnose('future-value', BONUS, '10687.03').step).toEqual({
      number: 3,
      label: 'Number of months',
    });
  });
});

describe('a slip in rounding is named', () => {
  test.each([
    ['22284.77', 1, '0.0067 (4 decimal places)'],
    [cents(10000 * 1.00667 ** 120), 1, '0.00667 (5 decimal places)'],
    [cents(10000 * 1.0066 ** 120), 1, 'cut off at 0.0066'],
    ['22196.00', 4, '2.2196 (4 decimal places)'],
  ])('%s was rounded at step %i', (typed, number, words) => {
    const found = diagnose('future-value', BONUS, typed);
    expect(found).toMatchObject({ mistake: 'rounded-early', step: { number } });
    expect(found.message).toContain(words);
  });

  test.each([
    ['future-value', BONUS, '22196.41'],
    ['future-value', BONUS, '22197'],
    ['loan', CAR, '386.65'],
    ['apy', { rate: '8', n: '12' }, '8.29'],
    ['payoff', { pv: '10000', rate: '12', pmt: '110' }, '240'],
  ])('%s %j: %s is rounded the other way', (model, inputs, typed) => {
    expect(diagnose(model, inputs, typed).mistake).toBe('rounded-other-way');
  });

  test.each([
    ['present-value', { fv: '50000', rate: '8', years: '10' }, cents(50000 * 0.4632), '0.4632'],
    [
      'inflation',
      { pv: '10000', rate: '8', inflation: '3', years: '10' },
      cents(10000 * 1.0485 ** 10),
      '4.85%',
    ],
  ])('a book’s own route through %s is followed', (model, inputs, typed, words) => {
    expect(diagnose(model, inputs, typed)).toMatchObject({
      mistake: 'rounded-early',
      message: expect.stringContaining(words),
    });
  });

  test('a bank’s statement, which adds whole cents each month, is explained', () => {
    let balance = 1_000_000;
    for (let month = 0; month < 360; month++) balance += Math.round(balance / 150);
    expect(diagnose('future-value', { ...BONUS, years: '30' }, cents(balance / 100)).mistake).toBe(
      'rounded-each-period',
    );
  });
});

describe('reading and order', () => {
  test.each(['22196.4', '$22,196.40', '22.196,40', '22196.4023', '22196', '22,200', '22.2k', 22196.4])(
    '%s is right',
    (typed) => expect(diagnose('future-value', BONUS, typed).verdict).toBe('right'),
  );

  test('a rounded answer is right with a remark, but two digits are too few', () => {
    expect(diagnose('future-value', BONUS, '22200').message).toContain('More exactly, it is $22,196.40');
    expect(diagnose('future-value', BONUS, '22000')).toEqual({
      verdict: 'wrong',
      message: expect.stringContaining('three significant digits'),
    });
  });

  test('two digits are not taken for an early rounding that happens to give them', () => {
    expect(diagnose('growth-rate', { pv: '100', fv: '200', years: '10' }, '7.2')).not.toHaveProperty(
      'mistake',
    );
  });

  test('a slip that changes nothing is not a slip', () => {
    expect(diagnose('future-value', { ...BONUS, years: '1', n: '1' }, '10800')).not.toHaveProperty('mistake');
  });

  test('where no slip fits, none is named', () => {
    expect(diagnose('future-value', BONUS, '30451.24')).toEqual({
      verdict: 'wrong',
      message: expect.stringContaining('step by step'),
    });
  });

  test('the locale and the currency decide the reading and the cent', () => {
    const german = { locale: 'de-DE', currency: 'EUR' };
    expect(diagnose('future-value', BONUS, '18.000 €', german).mistake).toBe('simple-interest');
    expect(diagnose('future-value', BONUS, '¥22,285', { currency: 'JPY' }).mistake).toBe('rounded-early');
  });

  test('a time may be given in months', () => {
    expect(diagnose('simple-time', { pv: '100', fv: '115', rate: '10' }, '18 months').verdict).toBe('right');
  });

  test.each([
    ['future-value', BONUS, 'lots'],
    ['future-value', BONUS, ''],
    ['future-value', BONUS, '8%'],
    ['future-value', BONUS, null],
    ['future-value', BONUS, NaN],
    ['future-value', null, '1'],
    ['nothing', BONUS, '1'],
    ['doubling', { rate: '0' }, '1'],
  ])('%s %j with %j is unreadable, not wrong', (model, inputs, typed) => {
    expect(diagnose(model, inputs, typed)).toEqual({
      verdict: 'unreadable',
      message: expect.stringMatching(/\w/),
    });
  });

  test('a huge answer can be typed back as the library gives it', () => {
    const inputs = { pv: '1e12', rate: '1000', years: '100', n: '365' };
    expect(diagnose('future-value', inputs, solve('future-value', inputs).results.fv).verdict).toBe('right');
  });
});

test.each([
  ['11025', 'averaged-returns'],
  ['11000', 'simple-interest'],
])('after +20%% and −10%%, %s is %s', (typed, mistake) => {
  expect(diagnose('sequence', { pv: '10000', returns: '20; -10' }, typed)).toMatchObject({ mistake });
});
