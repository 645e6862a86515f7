import { expect, test } from 'vitest';
import { pastedAmounts } from '../../../../src/core/inputs/paste/amounts.ts';
import { numberStyle } from '../../../../src/core/numbers/style.ts';

const paste = (text, choices?, locale?) => pastedAmounts(text, numberStyle(locale), choices);
const read = (text, choices?, locale?) => {
  const { rows, problems } = paste(text, choices, locale);
  return [...rows.map(({ amount, at }) => `${amount}@${at}`), ...problems].join(' ');
};

test.each([
  '-16,000\n2,000\n4,500',
  ' $ (16,000.00)\n $ 2,000.00 \n $ 4,500.00 ',
  '-16 000 €\n2 000 €\n4 500 €',
  '-16.000,00\n2.000\n4.500',
  '```csv\n-16000\n2000\n4500\n```',
  '-16k\n2k\n4.5k',
  '16,000 DR\n2,000 CR\n4,500 CR',
  '-16000\t2000\t4500',
  '-16,000, 2,000, 4,500',
  '0,-16000\n1,2000\n2,4500',
  '0 -16 000\n1 2 000\n2 4 500',
  '2030\t-16000\n2031\t2000\n2032\t4500',
  'Year 0: -$16,000\nYear 1: $2,000\nYear 2: $4,500',
  'Year\tCash flow\n0\t-16,000\n1\t2,000\n2\t4,500\nTotal\t-9,500',
  '\tYear 0\tYear 1\tYear 2\nCash flow\t-16000\t2000\t4500',
  'Year 0 1 2\nCash flow -16,000 2,000 4,500',
  'Year,In,Out\n0,,16000\n1,2500,500\n2,4500,',
  'Year,Balance,Amount\n0,5,"-16,000"\n1,7,"2,000"\n2,1,"4,500"',
  'Machine\t-16000\nSales\t2000\nSales\t4500',
])('reads the amounts in %j', (text) => {
  expect(read(text)).toBe('-16000@0 2000@1 4500@2');
});

test.each([
  '2030-01-31\t-900\n2030-03-01\t1,000',
  'Date,Amount\n1/31/2030,-900\n3/1/2030,"1,000"',
  '31/01/30;-900\n01/03/30;1000',
  'Jan 31, 2030 -900\nMar 1, 2030 1,000',
  '-900\t31 de enero de 2030\n1000\t1. März 2030',
  'Date\tAmount\n47514\t-900\n47543\t1000',
  '2030-01-31 00:00:00,-900\n2030-03-01 00:00:00,1000',
  'Date,Description,Amount\n31-Jan-2030,A loan,-900\n1-Mar-2030,Repaid,1000',
])('reads the dates in %j', (text) => {
  expect(read(text)).toBe('-900@2030-01-31 1000@2030-03-01');
});

test.each([
  ['0\t-5\n2\tx\n5\t-3x', '-5@0 x@2 -3x@5'],
  ['Month\tAmount\n0\t-5\n18\t7', '-5@0m 7@18m'],
  ['now\t-5\n18 months\t7', '-5@0 7@18m'],
  ['5\n-\n7', '5@0 0@1 7@2'],
  ['2000\n2001\n2002', '2000@0 2001@1 2002@2'],
  ['1,500\n2,500\n3,500', '1500@0 2500@1 3500@2'],
])('reads %j', (text, rows) => {
  expect(read(text)).toBe(rows);
});

test.each([
  ['5\n6', { signs: 1 }, '-5@0 -6@1'],
  ['5\n6', { signs: 2 }, '-5@0 6@1'],
  ['5\n6', { order: 1 }, '5@1 6@0'],
  ['5\n6', { start: 1, step: 1 }, '5@3m 6@6m'],
  ['5\n\n6', { gaps: 1 }, '5@0 6@2'],
  ['1.250\n2.500', { decimals: 1 }, '1.25@0 2.5@1'],
  ['1,500\n2,500', { marks: 1 }, '500@1 500@2'],
  ['Year\tA\tB\n0\t-5\t-8\n1\t7\t9', { column: 1 }, '-8@0 9@1'],
])('%j can be switched to %j', (text, choices, rows) => {
  expect(read(text, choices)).toBe(rows);
});

test('an empty cell is said to be read as 0', () => {
  expect(paste('0\t5\n1\t\n2\t7').text).toContain('Line 2 has an empty cell');
});

test('a date that could be either way round follows the reader’s style, and says so', () => {
  expect(read('01/02/2030\t5')).toBe('5@2030-01-02');
  expect(read('01/02/2030\t5', {}, 'en-GB')).toBe('5@2030-02-01');
  expect(read('01/02/2030\t5', { dates: 1 })).toBe('5@2030-02-01');
  expect(paste('01/02/2030\t5').text).toContain('“01/02/2030” was read with the month first');
});

test.each([
  ['5\n#REF!\n7', '5@0 7@2 Line 2: “#REF!” cannot be read'],
  [
    '2030-01-31\t5\n2030-02-30\t6\n2030-03-31\t7',
    '7@2030-03-31 Line 2: “2030-02-30” cannot be read as a date',
  ],
  ['5\n9e15', '5@0 Line 2: An amount must be within 1 trillion'],
  ['2030-01-31,-900\n2030-03-01,1,000', 'Line 2 has more cells than other lines'],
  ['Date,Amount\n2030-01-31,\n2030-03-01,', 'dates, but no amounts'],
  ['Amount', 'No amounts were found'],
])('in %j the bad line is named, and the others keep their times', (text, said) => {
  expect(read(text)).toContain(said);
});
