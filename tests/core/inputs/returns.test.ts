import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../../src/core/index.ts';
import { yearlyReturns } from '../../../src/core/inputs/returns.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { attempt } from '../../../src/core/refusal.ts';

const input = yearlyReturns({ label: 'Returns', sample: '1' });
const read = (text, locale = 'en-US') => input.read(text, numberStyle(locale));

test.each([
  ['a column', '12\n-8.5\n20'],
  ['a row', '12\t-8.5\t20'],
  ['a link', '12_-8.5_20'],
  ['spaces', '12 % -8.5 % +20 %'],
  ['commas', '12,-8.5,20'],
  ['commas and spaces', '12%, −8.5%, 20%,'],
  ['decimal commas in a column', '12,0%\r\n-8,5%\r\n20,0%\r\n'],
  ['decimal commas in a row', '12,0;-8,5;20,0'],
  ['quoted cells', '"12,0","-8,5","20,0"'],
  ['a heading, a byte-order mark and blank lines', '\ufeffS&P 500 return (%)\n\n12\n\n(8.5%)\n20\n\n'],
  ['a labelled row', 'Return\t12\t-8.5\t20'],
  ['a label and a colon', 'Returns: 12, -8.5, 20'],
  ['years beside them', 'Year\tReturn\n2001\t12\n2002\t-8.5\n2003\t20'],
  ['years beside them in CSV', 'Year,Return\n1,12\n2,-8.5\n3,20'],
  ['a title, and years after them', 'My fund\nReturn;Year\n12;2001\n-8,5;2002\n20;2003'],
  ['years above them', 'Year\t2001\t2002\t2003\nReturn\t12\t-8.5\t20'],
  ['a line added to a row', '12%, −8.5%\n20'],
])('reads %s', (_, text) => {
  expect(read(text)).toBe('12_-8.5_20');
});

test.each([
  ['Return\n12\n\nlots\n20', 'Line 4: “lots” cannot be read'],
  ['1O\n5', 'Line 1: “1O” cannot be read'],
  ['Return\nNaN\n5', 'Line 2: “NaN” cannot be read'],
  ['about 12.5\n5', 'Line 1: “about 12.5” cannot be read'],
  ['#N/A\n5', 'Line 1: “#N/A” cannot be read'],
  ['5 7 abc 9', 'Line 1, value 3: “abc” cannot be read'],
  ['5\t-150', 'Line 1, value 2: “A year’s return” must be from −99% to 1,000%'],
  ['2001\t5\n2002\t\n2003\t4', 'Line 2 has a year but nothing beside it'],
  ['5\t6\n9\t8', 'Paste one row or one column'],
  ['10,20', 'could be one return or two'],
  ['Return\n\n', 'No returns were found'],
  ['5\n'.repeat(201), 'from 1 to 200 returns, and this has 201'],
])('refuses %j, naming the cause', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test.each([
  ['newest first', 'Year\tReturn\n2023\t-9\n2022\t4\n2021\t15'],
  ['out of order', '2022\t4\n2021\t15\n2023\t-9'],
  ['newest first, across', 'Year\t2023\t2022\t2021\nFund\t-9\t4\t15'],
  ['dates, newest first', '31.12.2023;-9\n31.12.2022;4\n31.12.2021;15'],
  ['dates in words', 'Dec 31, 2021 15%\nDec 31, 2022 4%\nDec 31, 2023 -9%'],
  ['a dash after each year', '2021 – 15%\n2022 – 4%\n2023 – -9%'],
  ['a dash with no spaces', '2021-15%\n2022-4%\n2023--9%'],
  ['a sign after each year', '2021 +15\n2022 +4\n2023 -9'],
  ['a row of units', 'Year,Return\n,-\n2021,15\n2022,4\n2023,-9'],
  ['bullets', '• 15%\n• 4%\n• -9%'],
  ['a numbered list', '1. 15%\n2. 4%\n3. -9%'],
  ['named years', 'Year 1: 15%\nYear 2: 4%\nYear 3: -9%'],
  ['row numbers in CSV', '1,15\n2,4\n3,-9'],
  ['row numbers and years', '#,Year,Return\n1,2023,-9\n2,2022,4\n3,2021,15'],
  ['a mix as its heading', '60/40\n15\n4\n-9'],
  ['a span of years as its heading', '2021-2023\n15\n4\n-9'],
  ['financial years', '2020/21\t15\n2021/22\t4\n2022/23\t-9'],
  [
    'titles and an average',
    'My fund\nExported,2024-01-05\n\nYear,Return\n2021,15\n2022,4\n2023,-9\nAverage,3',
  ],
  ['a last line that is no year', '2021\t15\n2022\t4\n2023\t-9\nSince launch\t3'],
  [
    'prices and a source',
    'Year,Close,Change\n2021,"1,150.5",15%\n2022,"1,196",4%\n2023,"1,088",-9%\nSource: us',
  ],
  ['Markdown', '| Year | Return |\n|---|---|\n| 2021 | 15% |\n| 2022 | 4% |\n| 2023 | (9)% |'],
  ['years and returns on one line', '2021: 15%, 2022: 4%, 2023: -9%'],
  ['a heading that says fractions', 'Return (decimal)\n0.15\n0.04\n-0.09'],
  ['a label, and a line added', 'Returns: 15, 4\n-9'],
])('reads a table with %s', (_, text) => {
  expect(read(text)).toBe('15_4_-9');
});

test.each([
  ['2021\t- 6\n2022\t- 2', '-6_-2'],
  ['- 6\n2', '-6_2'],
  ['2021 -6%\n2022 -2%', '-6_-2'],
  ['1,5\n2,5', '1.5_2.5'],
  ['5,125\n3,2', '5.125_3.2'],
  ['20%, -3,5', '20_-3.5'],
  ['1\n2\n3', '1_2_3'],
  ['2021\t1\n2022\t2\n2023\t3', '1_2_3'],
])('%j only looks like something else', (text, link) => {
  expect(read(text)).toBe(link);
});

test.each([
  ['Year,Return\n2021,\n2022,', 'years, but no returns'],
  ['2021\t5\nlater\t6\n2023\t4', 'Line 2 has “later” in place of a year'],
  ['Year,Return\n2021,5\n2022,6,5', 'Line 3 has more cells than there are headings'],
  ['Year\tReturn\n2021\t5\n2022\tN/A', 'Line 3, value 2: “N/A” cannot be read'],
])('names the fault in the table %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

const noteOn = (text) => input.note(text, numberStyle());

test.each([
  ['0.15\n1.04\n-0.09', 'small enough to be fractions', 'scale', 1, '15_104_-9'],
  ['1.15\n1.04\n0.91', 'small enough to be fractions', 'scale', 2, '15_4_-9'],
  ['2022\t4\n2021\t15', 'oldest first', 'order', 0, '4_15'],
  ['- 15%\n- 4%', 'not read as a minus sign', 'dashes', 0, '-15_-4'],
  ['1,15\n2,4\n3,9', 'read as two cells', 'marks', 0, '1.15_2.4_3.9'],
  ['Year\t60/40\t80/20\n2021\t15\t18\n2022\t4\t6', '“60/40” was read', 'column', 1, '18_6'],
  ['5\t6\n9\t8', '', 'column', 3, '5_6_9_8'],
])('%j says how it was read, and can be switched', (text, says, name, option, link) => {
  expect(noteOn(text).text).toContain(says);
  const { typed, note } = noteOn(text).choose(name, option);
  expect(read(typed)).toBe(link);
  expect(note.doubts).toEqual([]);
});

test('one choice keeps the rest of the table for the next', () => {
  const { note } = noteOn('Year\tShares\tBonds\n2022\t4\t1\n2021\t15\t7').choose('column', 1);
  expect(note.text).toContain('first 7% (2021), last 1% (2022)');
  expect(read(note.choose('order', 0).typed)).toBe('1_7');
});

test('a missing year is pointed out, and a typed list gets no note', () => {
  expect(noteOn('2020\t5\n2021\t6\n2023\t7').text).toContain('“2023” is not a year after “2021”');
  expect(noteOn('12, -8, 20')).toBeUndefined();
});

test('the library gives each guess as a remark', () => {
  const { remarks } = solve('sequence', { pv: '100', returns: '2022\t4\n2021\t15' });
  expect(remarks).toEqual(['The returns were put in order, oldest first.']);
});

test('what is shown, and what a link carries, read back the same in any style', async () => {
  const lists = fc.array(fc.integer({ min: -99_000, max: 1_000_000 }), { minLength: 1, maxLength: 200 });
  await fc.assert(
    fc.property(lists, fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'en-IN'), (list, locale) => {
      const link = list.map((value) => value / 1000).join('_');
      expect(read(input.show(link, numberStyle(locale)), locale)).toBe(link);
      expect(read(encodeURIComponent(link))).toBe(link);
    }),
  );
});

test('any text gives a link form or a refusal', async () => {
  await fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'0159.,;-_%" \t\na(') }), (text) => {
      const outcome = attempt(() => read(text));
      expect(outcome.ok ? outcome.value : outcome.message).toMatch(outcome.ok ? /^[-\d._]*\d$/ : /\w/);
    }),
  );
});
