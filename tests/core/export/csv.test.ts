import { expect, test } from 'vitest';
import { toCsv } from '../../../src/core/export/csv.ts';
import { Decimal } from '../../../src/core/numbers/decimal.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import type { Table } from '../../../src/core/working/table.ts';
import { worked } from './examples.ts';

const lines = (style) => {
  const [table] = worked('simple-interest', { pv: 10000, rate: -8, years: 1.5 }, style).tables;
  return toCsv(table, style).split('\r\n');
};

test('a table has a byte-order mark, a heading with the currency, and bare numbers', () => {
  expect(lines(numberStyle())).toEqual([
    '\ufeffYear,Starting balance (USD),Interest (USD),Ending balance (USD)',
    '1,10000.00,-800.00,9200.00',
    '1.5,9200.00,-400.00,8800.00',
    '',
  ]);
});

test('a decimal-comma style gets semicolons, and yen get no decimals', () => {
  expect(lines(numberStyle('de-DE', 'EUR'))[2]).toBe('1,5;9200,00;-400,00;8800,00');
  expect(lines(numberStyle('ja-JP', 'JPY'))[1]).toBe('1,10000,-800,9200');
});

test.each([
  ['=1+1', "'=1+1"],
  [' @SUM(A1)', "' @SUM(A1)"],
  ['-2+3', "'-2+3"],
  ['a, "b"', '"a, ""b"""'],
  ['a;=1', '"a;=1"'],
])('the text %s stays text', (text, field) => {
  const table: Table = {
    title: 'Plans',
    columns: [
      { label: text, unit: 'number' },
      { label: 'Rate', unit: 'percent' },
    ],
    length: 1,
    row: () => [text, new Decimal('8.3')],
  };
  expect(toCsv(table, numberStyle())).toBe(`\ufeff${field},Rate\r\n${field},8.3%\r\n`);
});
