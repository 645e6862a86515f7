import * as fc from 'fast-check';
import { expect, test } from 'vitest';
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
