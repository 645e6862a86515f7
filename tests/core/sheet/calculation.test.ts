import { expect, test } from 'vitest';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { asArithmetic, readTypedAnswer } from '../../../src/core/sheet/calculation.ts';

const read = (typed, unit = 'money', locale = 'en-US') => readTypedAnswer(typed, unit, numberStyle(locale));

test.each([
  ['2500(1+.06/12)^12*4', '2500 * (1 + 0.06 / 12)^12 * 4', 2500 * 1.005 ** 12 * 4],
  ['$2,500 x 1.005⁴⁸', '2500 * 1.005^48', 2500 * 1.005 ** 48],
  ['2500e^.06×4', '2500 * exp(0.06) * 4', 2500 * Math.exp(0.06) * 4],
  ['ln2 ÷ ln1.05', 'ln(2) / ln(1.05)', Math.log(2) / Math.log(1.05)],
  ['A = 100[1 − 1.05^-3]/5%', '100 * (1 - 1.05^(-3)) / 0.05', (100 * (1 - 1.05 ** -3)) / 0.05],
  ['log(1,000)', 'ln(1000) / ln(10)', 3],
  ['2√9', '2 * 9^0.5', 6],
  ['-2^2', '-2^2', -4],
  ['=-2^2', '(-2)^2', 4],
  ['2^3^2', '(2^3)^2', 64],
  ['5k€*2', '5000 * 2', 10000],
  ['=FV(5%,2,0,-100)*2', '110.25 * 2', 220.5],
  ['=ROUND(FV(10%/2,2,0,-100),0)/2', '110 / 2', 55],
])('%s is read as %s', (typed, arithmetic, expected) => {
  const { value, calculation } = read(typed);
  expect(asArithmetic(calculation)).toBe(arithmetic);
  expect(value.toNumber()).toBeCloseTo(expected, 8);
});

test('a calculation follows the reader’s marks', () => {
  expect(read('2.000·(1+0,1:2)^2', 'money', 'de-DE').value.toFixed()).toBe('2205');
  expect(read('=FV(5%;2;0;-2.000)', 'money', 'de-DE').value.toFixed()).toBe('2205');
});

test('a time may be a figure with its unit, or a formula', () => {
  expect(read('18 months', 'years').value.toFixed()).toBe('1.5');
  expect(read('=NPER(100%,0,-1,64)/12', 'years').value.toFixed()).toBe('0.5');
});

test('a figure is no calculation, and one whose point may group thousands has two readings', () => {
  expect(read('(100)')).toMatchObject({ value: { s: -1 } });
  const { value, other, calculation } = read('30.000');
  expect([value.toFixed(), other.toFixed(), calculation]).toEqual(['30', '30000', undefined]);
});

test.each([
  ['9^(9^9)', 'too large'],
  ['1.0000001^(10^900)', 'too large'],
  ['e^(10^999)', 'too large'],
  ['1e999999999999999999*2', 'too large'],
  ['2500*(1+0.06/12', 'never closed'],
  ['5/(1-1)', 'divides by zero'],
  ['ln(0)', 'above zero'],
  ['100*1.05 = 105', 'not both'],
  ['=B1*2', 'no cells here'],
  ['=ZW(5%;6;0;-100)', 'is FV in English'],
  ['constructor(1)', 'not a cell or a function'],
  [`${'('.repeat(51)}1+1${')'.repeat(51)}`, 'levels of brackets'],
  ['1+'.repeat(501), 'up to 1,000 characters'],
])('refuses %s', (typed, message) => {
  expect(() => read(typed)).toThrow(message);
});
