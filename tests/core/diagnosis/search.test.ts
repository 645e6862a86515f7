import { describe, expect, test } from 'vitest';
import { diagnose, sheet, solve } from '../../../src/core/index.ts';
import { readKeyed } from '../../../src/core/numbers/grammar/keyed.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { copied, inputsFor, lettersFor, WORKINGS } from './workings.ts';

const SAVING = { pv: '2500', rate: '6', years: '4', n: '12' };
const YEARLY = { pv: '7300', rate: '5.5', years: '9' };
const HOUSE = { pv: '200000', rate: '6', years: '30' };
const cents = (value) => value.toFixed(2);
const valueOf = (working) => readKeyed(working, numberStyle()).value.toNumber();

test.each(WORKINGS)('%s: %s is found, with a sum that gives the figure (%#)', (model, mistake, work) => {
  const letters = lettersFor(18500, 0.065, 7, 12);
  const typed = copied(model, work(letters));
  const found = diagnose(model, inputsFor(model, letters), typed);
  expect(found.mistakes ?? [found.mistake]).toContain(mistake);
  expect(Math.abs(valueOf(found.working) - typed)).toBeLessThanOrEqual(0.01);
});

describe('several things at once', () => {
  test.each([
    [(Math.floor(2500 * 1.06 ** 48 * 100 - 0.5) / 100).toFixed(2), ['rate-not-divided', 'rounded-other-way']],
    [`(${cents(2500 * 1.06 ** 48)})`, ['rate-not-divided', 'wrong-sign']],
    [cents(2500 * 1.06 ** 47), ['rate-not-divided', 'count-off-by-one']],
  ])('%s is %j', (typed, mistakes) => {
    expect(diagnose('future-value', SAVING, typed)).toMatchObject({ mistake: mistakes[0], mistakes });
  });

  test('a calculator left at 12 a year and in BGN mode gets the keys for both', () => {
    const i = 0.07 / 12;
    const typed = cents(((1500 * (1 - (1 + i) ** -9)) / i) * (1 + i));
    const { mistakes, keys } = diagnose('annuity-pv', { pmt: '1500', rate: '7', years: '9' }, typed);
    expect(mistakes).toEqual(['payments-per-year', 'wrong-timing']);
    expect(keys.map((fix) => fix.keys).join()).toMatch(/2ND P\/Y.*2ND BGN/);
  });
});

test('the digits decide how far the search goes, and how sure it is', () => {
  const exact = 7300 * 1.055 ** 8;
  const [fine, fair, rough] = [cents(exact), exact.toFixed(0), exact.toPrecision(3)].map((typed) =>
    diagnose('future-value', YEARLY, Number(typed)),
  );
  expect([fine.mistake, fine.probably]).toEqual(['count-off-by-one', undefined]);
  expect(fair).toMatchObject({ mistake: 'count-off-by-one', message: expect.stringContaining('probably') });
  expect(rough.mistake).toBeUndefined();
});

test('an answer that is found by search is solved again with a misread input', () => {
  const flows = [-9000, 2500, 3100, 5200].map((amount, at) => ({ amount, at }));
  const { rate } = solve('timeline', { flows: flows.filter(({ at }) => at !== 1), find: 'rate' }).results;
  const found = diagnose('timeline', { flows, find: 'rate' }, Number(rate).toFixed(4));
  expect([found.mistake, found.working]).toEqual(['left-out-part', undefined]);
});

describe('a calculation', () => {
  test.each(['2500(1+.06/12)^(12×4)', '=FV(6%/12,48,0,-2500)', '2500e^(48 ln 1.005)'])(
    '%s is right',
    (typed) => expect(diagnose('future-value', SAVING, typed).verdict).toBe('right'),
  );

  test('that gives a rate as a decimal is right', () => {
    expect(diagnose('apy', { rate: '8', n: '12' }, '(1+.08/12)^12-1').verdict).toBe('right');
  });

  test.each([
    ['2500(1+.06/12)^12*4', 3, '(1 + 0.06 ÷ 12)^12'],
    ['2500(1+.06/12)^(12*4.37)', 3, '4.37'],
    ['2500(1+.0731/12)^48', 1, '0.0731'],
  ])('%s first differs at step %i, in %s', (typed, number, part) => {
    const found = diagnose('future-value', SAVING, typed);
    expect(found).toMatchObject({
      step: { number },
      message: expect.stringContaining(`differs is ${part}.`),
    });
    expect(valueOf(found.working)).toBeCloseTo(Number(sheet(`=${typed.replace('(', '*(')}`).value), 6);
  });

  test.each(['2500*(1+0.06/12', '9^(9^(9^9))', 'alert(1)'])('%s is unreadable', (typed) =>
    expect(diagnose('future-value', SAVING, typed).verdict).toBe('unreadable'),
  );
});

test('where nothing fits, it says what is still true', () => {
  const { mistake, message } = diagnose('future-value', SAVING, '2871.13');
  const rate = 1200 * ((2871.13 / 2500) ** (1 / 48) - 1);
  const years = Math.log(2871.13 / 2500) / Math.log(1.005) / 12;
  expect(mistake).toBeUndefined();
  for (const words of [
    'too low',
    'simple interest the answer would be $3,100.00',
    `${cents(rate)}%`,
    `${cents(years)} years`,
  ])
    expect(message).toContain(words);
});

describe('a side result', () => {
  const interest = (typed) => diagnose('loan', HOUSE, typed, { result: 'interest' });

  test('is marked, and a book’s equal payments are right too', () => {
    expect([interest('231,677.04'), interest(360 * 1199.1 - 200000)].map(({ verdict }) => verdict)).toEqual([
      'right',
      'right',
    ]);
  });

  test('has its own slips', () => {
    expect(interest('1199.10').mistake).toBe('other-result');
    expect(interest('360000')).toMatchObject({ mistake: 'simple-interest', working: '200000 * 0.06 * 30' });
    expect(
      diagnose('future-value', SAVING, cents(2500 * 1.06 ** 4 - 2500), { result: 'interest' }).mistake,
    ).toBe('ignored-frequency');
  });

  test.each(['nonsense', 'constructor', 7])('that is called %s is refused', (result) => {
    expect(diagnose('loan', HOUSE, '1', { result }).verdict).toBe('unreadable');
  });
});

describe('right is right', () => {
  const GOAL = { pv: '65000', fv: '300000', rate: '6.5' };

  test('three decimals are not thousands', () => {
    expect(diagnose('loan', { pv: '7500', rate: '2.9', years: '3' }, '217.778').verdict).toBe('right');
  });

  test('a time may be rounded up to a whole period, but not down', () => {
    expect(diagnose('time-to-goal', GOAL, '25')).toMatchObject({
      verdict: 'right',
      message: expect.stringContaining('24.29'),
    });
    expect(diagnose('time-to-goal', GOAL, '24').mistake).toBe('rounded-other-way');
    expect(diagnose('time-to-goal', { ...GOAL, n: '12' }, '284 months').verdict).toBe('right');
    expect(diagnose('simple-time', { pv: '100', fv: '125', rate: '10' }, '3').verdict).toBe('wrong');
  });

  test('a convention is named as one, with the inputs that switch to it', () => {
    const [inputs, typed] = [{ ...YEARLY, years: '3.5' }, cents(7300 * 1.055 ** 3 * 1.0275)];
    const found = diagnose('future-value', inputs, typed);
    expect(found).toMatchObject({ mistake: 'part-period', convention: true });
    expect(diagnose('future-value', { ...inputs, ...found.switchTo }, typed).verdict).toBe('right');
  });

  test('a rough answer that a slip gives exactly is right, with a warning', () => {
    const found = diagnose('future-value', { pv: '1000', rate: '5', years: '2' }, '1100');
    expect([found.verdict, found.mistake, found.alsoFits]).toEqual(['right', undefined, 'simple-interest']);
  });
});
