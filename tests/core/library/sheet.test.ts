import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sheet } from '../../../src/core/index.ts';

const LESSON = { B1: '8%', B2: '12', B3: '10', B4: '$10,000' };
const shown = (formula, cells?, options?) => {
  const result = sheet(formula, cells, options);
  return result.ok ? result.value : result.error;
};
const message = (formula, cells?) => {
  const result = sheet(formula, cells);
  return result.ok ? '' : result.message;
};

describe('values', () => {
  test.each([
    ['=1+2*3', '7'],
    ['0.1+0.2', '0.3'],
    ['=-2^2', '4'],
    ['=0-2^2', '-4'],
    ['=2^3^2', '64'],
    ['=2^-2', '0.25'],
    ['=200%^2', '4'],
    ['=--3', '3'],
    ['=1/3*3', '1'],
    ['=-0', '0'],
    ['=1.5e3 × 2 − .5', '2999.5'],
    ['=ROUND(-2.5,0)', '-3'],
    ['=ROUND(1250,-2)', '1300'],
    ['=ROUND(1501.5*(1+4%/12),2)', '1506.51'],
    ['=ROUND(EXP(1),6)', '2.718282'],
    ['=LN(EXP(2))', '2'],
    ['=FV(10%,2,-100)', '210'],
    ['=FV(10%,2,-100,,1)', '231'],
    ['=FV(10%,2,-100,,7)', '231'],
    ['=FV(0,12,-100,-50)', '1250'],
    ['=FV(1e-70,12,-100)', '1200'],
    ['=PV(10%,2,,-121)', '100'],
    ['=PMT(10%,2,-210)', '121'],
    ['=NPER(10%,,-100,121)', '2'],
    ['=EFFECT(10%,2.9)', '0.1025'],
    ['=NOMINAL(10.25%,2)', '0.1'],
    ['=RRI(2,100,121)', '0.1'],
    ['=round(fv(0,08/12; 120; ; -10000); 2)', '22196.4'],
    ['=ROUND(FV(b1/$B$2, B2*B3, 0, -B4), 2)', '22196.4'],
    ['=Z99+1', '1'],
    ['=ROUNDUP(-2.01,0)+ROUNDDOWN(9.99,1)', '6.9'],
    ['=IF(1+1>=2,5,1/0)', '5'],
    ['=IF(2<>2,1/0,6)', '6'],
    ['=(1<2)+(2<=2)+(3=3)+(1>2)', '3'],
  ])('%s is %s', (formula, value) => expect(shown(formula, LESSON)).toBe(value));

  test('a decimal-comma style reads its own numbers, and still takes a formula in English form', () => {
    const german = { locale: 'de-DE' };
    expect(shown('=A1*0,5', { A1: '10.000' }, german)).toBe('5000');
    expect(shown('=FV(0.1,2,-100)', {}, german)).toBe('210');
  });

  test('a chain of 20,000 references is followed, and each cell is worked out once', () => {
    const cells = { A1: '1' };
    for (let row = 2; row <= 20_000; row++) cells[`A${row}`] = `=(A${row - 1}+A${row - 1})/2+1`;
    expect(shown('=A20000', cells)).toBe('20000');
  });
});

describe('errors', () => {
  test.each([
    ['=1/A9', '#DIV/0!', 'empty cell'],
    ['=0^-1', '#DIV/0!', 'zero'],
    ['=0^0', '#NUM!', 'no value'],
    ['=(-8)^0.5', '#NUM!', 'fractional'],
    ['=1e308*10', '#NUM!', 'too large'],
    ['=EXP(1e300)', '#NUM!', 'too large'],
    ['=LN(0)', '#NUM!', 'above zero'],
    ['=NPER(1%,-50,10000)', '#NUM!', 'interest'],
    ['=RATE(10,100,1000)', '#NUM!', 'minus sign'],
    ['=PMT(1%,0,100)', '#NUM!', 'nper'],
    ['=constructor(1)', '#NAME?', 'FV, PV'],
    ['=FV(1%,2)', '#N/A', 'FV(rate, nper, pmt, [pv], [type])'],
    ['=FV(1%,2,3', '#ERROR!', 'never closed'],
    ['=2(3)', '#ERROR!', 'operator'],
    ['=1,000*2', '#ERROR!', 'separators'],
    ['=FV(0,5;2;0;-10.000)', '#ERROR!', 'mix'],
    ['=$500', '#ERROR!', 'currency'],
    ['=', '#ERROR!', 'stops'],
    ['=A1+1', '#VALUE!', 'A1 holds text'],
    ['=B1', '#REF!', 'B1 → B2 → B1'],
    ['=C2', '#DIV/0!', 'In C1:'],
  ])('%s is %s, and says “%s”', (formula, code, words) => {
    const cells = { A1: 'Rate', B1: '=B2', B2: '=B1+1', C1: '=1/0', C2: '=C1' };
    expect(shown(formula, cells)).toBe(code);
    expect(message(formula, cells)).toContain(words);
  });

  test('a formula holds 1,000 characters and 50 levels of brackets, and no more', () => {
    const nested = (levels) => `=${'('.repeat(levels)}1${')'.repeat(levels)}`;
    expect(shown(nested(50))).toBe('1');
    expect(message(nested(51))).toContain('50 levels');
    expect(shown(`=1${'+1'.repeat(499)}`)).toBe('500');
    expect(message(`=11${'+1'.repeat(499)}`)).toContain('1,000 characters');
  });

  test('any text, in the formula or in a cell, gives a number or an explained error', async () => {
    const number = fc.constantFrom('0', '1', '-1', '.5', '-2', '12', '1e300', '-1e300', '1e-300', 'A1', '');
    const name = fc.constantFrom(...'FV PV PMT NPER RATE EFFECT NOMINAL RRI EXP LN ROUND'.split(' '));
    const call = fc.tuple(name, fc.array(number, { maxLength: 6 })).map(([f, args]) => `=${f}(${args})`);
    const soup = fc
      .array(fc.oneof(number, call, fc.constantFrom(...'+-*/^%(),;')))
      .map((bits) => bits.join(''));
    const text = fc.oneof(call, soup, fc.string({ unit: 'binary' }), fc.anything());
    await fc.assert(
      fc.property(text, text, (formula, A1) => {
        const result = sheet(formula as string, { A1: A1 as string });
        expect(result.ok ? result.value : result.message).toMatch(result.ok ? /^-?\d+(\.\d+)?$/ : /\w/);
      }),
      { numRuns: 1500 },
    );
  });
});

describe('hints', () => {
  test.each([
    ['=FV(B1/B2,B2*B3,0,B4)', 'pv has no minus sign'],
    ['=FV(B1/B2,B2*B3,-100,B4)', 'pv needs a minus sign too'],
    ['=FV(B1,B2*B3,0,-B4)', 'divide it by the periods in a year (12)'],
    ['=PMT(6%,60,20000)', '12 for months'],
    ['=FV(8/12,120,0,-B4)', 'If you mean 8%'],
    ['=EFFECT(8,12)', 'read as 800%'],
    ['=FV(8%,10,0,-10,000)', 'thousands separators'],
    ['=NPER(1%,0,-200,100)', 'wrong sign'],
  ])('%s is told “%s”', (formula, words) =>
    expect(sheet(formula, LESSON).hints).toEqual([expect.stringContaining(words)]),
  );

  test.each(['=FV(B1/B2,B2*B3,0,-B4)', '=FV(8%,30,-200)', '=PMT(6%/12,360,200000)', '=FV(100%,3,0,-1)'])(
    '%s needs none',
    (formula) => expect(sheet(formula, LESSON).hints).toEqual([]),
  );
});
