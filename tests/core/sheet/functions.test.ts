import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { sheet } from '../../../src/core/index.ts';

const CELLS = { A1: 'Cost', B1: '-100', B2: '60', B3: '=B2+12', B5: 'TRUE', C2: '$(6.00)' };
const shown = (formula, cells = CELLS, locale?) => {
  const result = sheet(formula, cells, { locale });
  return result.ok ? Number(Number(result.value).toPrecision(12)) : result.error;
};

test.each([
  ['=SUM(B1:B5)', 32],
  ['=SUM(B:B, 8)', 40],
  ['=SUM($C$3:A1)', 26],
  ['=SUM(A1:ZZZ1048576)', 26],
  ['=AVERAGE(B2:B9)', 66],
  ['=MAX(B1:B3)-MIN(B2,B3)', 12],
  ['=MAX(D1:D9)', 0],
  ['=B5+TRUE+FALSE()', 2],
  ['=POWER(4,1.5)+SQRT(9)+ABS(-1)', 12],
  ['=LOG(1000)+LOG(8,2)', 6],
  ['=ROUNDUP(-1.21,1)+ROUNDDOWN(199,-2)', 98.7],
  ['=NPV(20%,B2:B3)', 100],
  ['=IRR(B1:B3)', 0.2],
  // 210 at 10% is repaid by two payments of 121.
  ['=IPMT(10%,2,2,210)', -11],
  ['=PPMT(10%,1,2,210)', -100],
  ['=IPMT(10%,1,2,210,0,TRUE)', 0],
  ['=IPMT(10%,2,2,210,0,TRUE)', -10],
  ['=CUMIPMT(10%,2,210,1,2,0)', -32],
  ['=CUMPRINC(10%,2,210,1,1,1)', -110],
  ['=PDURATION(10%,100,121)', 2],
  ['=SLN(900,100,4)', 200],
  ['=B1:B3', '#VALUE!'],
  ['=AVERAGE(D1:D9)', '#DIV/0!'],
  ['=IRR(B2:B3)', '#NUM!'],
  ['=SQRT(-1)', '#NUM!'],
  ['=IPMT(10%,3,2,210)', '#NUM!'],
  ['=CUMIPMT(10%,2,210,2,1,0)', '#NUM!'],
])('%s gives %s', (formula, expected) => {
  expect(shown(formula)).toBe(expected);
});

test('of two rates, IRR gives the one nearer the guess', () => {
  const cells = { B1: '-100', B2: '230', B3: '-132' };
  expect([shown('=IRR(B1:B3)', cells), shown('=IRR(B1:B3,30%)', cells)]).toEqual([0.1, 0.2]);
});

test('a range that holds its own cell is a circular reference', () => {
  expect(shown('=B3', { B1: '1', B3: '=SUM(B:B)' })).toBe('#REF!');
});

test('a German formula’s point groups thousands', () => {
  expect(shown('=FV(10%;1;0;-10.000)', {}, 'de-DE')).toBe(11000);
  expect(shown('=1.000,5*2', {}, 'de-DE')).toBe(2001);
});

test('NPV warns when the outlay is inside its range, or a period is empty', () => {
  expect(sheet('=NPV(8%,B1:B3)', CELLS).hints.join()).toContain('If B1 is paid today');
  expect(sheet('=B1+NPV(8%,B2:B3)', CELLS).hints).toEqual([]);
  expect(sheet('=NPV(8%,B1:B3)', { B1: '5', B3: '5' }).hints.join()).toContain('B2 holds no number');
});

test.each([
  ['=KAPZ(1;1;1;1)', 'PPMT'],
  ['=vpm(1;1;1)', 'PMT'],
  ['=TASA.NOMINAL(1;1)', 'NOMINAL'],
  ['=MÉDIA(B1:B2)', 'AVERAGE'],
])('%s is answered with %s', (formula, name) => {
  expect(sheet(formula).message).toContain(`is ${name} in English`);
});

test('a loan’s principal parts add up to the loan', async () => {
  const loans = fc.tuple(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: 6 }), fc.nat(1));
  await fc.assert(
    fc.property(loans, ([rate, count, type]) => {
      const parts = Array.from(
        { length: count },
        (_, at) => `PPMT(${rate}%,${at + 1},${count},500,0,${type})`,
      );
      expect(shown(`=SUM(${parts})`)).toBe(-500);
    }),
  );
});
