import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { toTex } from '../../src/core/expression/tex.ts';
import { numberStyle } from '../../src/core/numbers/style.ts';
import { attempt } from '../../src/core/refusal.ts';
import { asArithmetic, readCalculation, readTypedAnswer } from '../../src/core/sheet/calculation.ts';
import { holds } from './holds.ts';

const NUMBERS = [
  '0',
  '1',
  '2',
  '12',
  '.06',
  '1.005',
  '2,500',
  '6%',
  '$40',
  '1e300',
  '1e-300',
  '999999999',
  'e',
];
const NAMES = ['ln', 'log', 'exp', '√', 'FV', 'PMT', 'RATE', 'NPV', 'IRR', 'ROUND', 'POWER', ''];
const HOSTILE = ['<b>', '\\href{', '}', '"', '__proto__', 'constructor', '\u202e', '\0', '\n', 'B1'];

const { sum } = fc.letrec((next) => ({
  sum: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(...NUMBERS),
    fc
      .tuple(next('sum'), fc.constantFrom(...'+-−*×/÷^', '^-', ''), next('sum'))
      .map((parts) => parts.join('')),
    fc
      .tuple(fc.constantFrom(...NAMES), fc.array(next('sum'), { minLength: 1, maxLength: 4 }))
      .map(([name, given]) => `${name}(${/^[A-Z]/.test(name) ? given.join(', ') : given[0]})`),
  ),
}));
const scraps = fc
  .array(fc.constantFrom(...NUMBERS, ...NAMES, ...HOSTILE, ...'()[]+-*/^=,;%x²½ '), { maxLength: 12 })
  .map((parts) => parts.join(''));
const typed = fc.oneof(
  sum,
  sum.map((text) => `=${text}`),
  scraps,
);
const units = fc.constantFrom('money', 'percent', 'years', 'count');

test('any answer is read or refused, and a calculation brings only figures and known names into TeX', async () => {
  await holds(fc.tuple(typed, units, fc.constantFrom('en-US', 'de-DE')), ([text, unit, locale]) => {
    const style = numberStyle(locale);
    const outcome = attempt(() => readTypedAnswer(text, unit, style));
    if (!outcome.ok) return expect(outcome.message).not.toMatch(/undefined|^$/);
    const { value, calculation } = outcome.value;
    expect(value.isFinite()).toBe(true);
    if (!calculation) return false;
    const { shape, slots } = toTex({ relation: '=', right: calculation }, style);
    expect(shape + slots.join()).not.toMatch(/href|proto|constructor|[<"\0\u202e]/i);
    expect(asArithmetic(calculation)).toMatch(/^([\d.+\-*/^() ]|exp|ln)+$/);
    return true;
  });
});

/** A sum with every bracket written, and its value in floats. */
const { known } = fc.letrec((next) => ({
  known: fc.oneof(
    { maxDepth: 3 },
    fc.integer({ min: 1, max: 99 }).map((value) => [String(value), value]),
    fc.tuple(next('known'), fc.nat(3), next('known')).map(([[left, a], at, [right, b]]) => {
      const [sign, value] = [
        ['+', a + b],
        ['×', a * b],
        ['', a * b],
        ['÷', a / b],
      ][at];
      return [`(${left})${sign}(${right})`, value];
    }),
  ),
}));

test('a calculation, and its plain arithmetic read again, come to its value', async () => {
  await holds(known, ([text, value]) => {
    const first = readCalculation(text, numberStyle());
    const again = readCalculation(asArithmetic(first), numberStyle());
    for (const reading of [first, again]) expect(reading.value.toNumber() / value).toBeCloseTo(1, 10);
    return true;
  });
});
