import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { pastedAmounts } from '../../src/core/inputs/paste/amounts.ts';
import { yearlyReturns } from '../../src/core/inputs/returns.ts';
import { findModel } from '../../src/core/models/index.ts';
import { numberStyle } from '../../src/core/numbers/style.ts';
import { attempt } from '../../src/core/refusal.ts';
import { holds } from './holds.ts';

const returns = yearlyReturns({ label: 'Returns', sample: '1' });
const { flows } = findModel('timeline').inputs;
const styles = fc.constantFrom('en-US', 'en-GB', 'de-DE', 'fr-FR', 'tr-TR').map((tag) => numberStyle(tag));

const CELLS =
  '|0|1|2|3|2021|2022|-5|- 5|(7)%|0.07|1,5|1,500|1 500|$9|-x|1e99|60/40|1/2/2030|Jan 31, 2030|47514|Year|Year 2|Month|Return|In|Out|Total|N/A|"|-|<b>|__proto__';
const cell = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...CELLS.split('|')) },
  { weight: 6, arbitrary: fc.integer({ min: -60, max: 90 }).map(String) },
  fc.string({ unit: 'binary', maxLength: 3 }),
);
const anyTable = fc
  .tuple(fc.array(fc.array(cell, { maxLength: 3 }), { maxLength: 5 }), fc.constantFrom(...'\t,;| ', ', '))
  .map(([rows, mark]) => rows.map((row) => row.join(mark)).join('\n'));
const everyChoice = (switches) => switches.flatMap(({ name, options }) => options.map((_, at) => [name, at]));

test('any paste of returns is read or refused, whichever way it is switched', async () => {
  await holds(fc.tuple(anyTable, styles), ([text, style]) => {
    const note = returns.note(text, style);
    for (const [name, option] of everyChoice(note?.switches ?? [])) {
      const next = note.choose(name, option);
      expect(next.note.text).not.toMatch(/undefined|NaN/);
      if (next.typed !== text) expect(returns.show(returns.read(next.typed, style), style)).toBe(next.typed);
    }
    const outcome = attempt(() => returns.read(text, style));
    expect(outcome.ok ? outcome.value : outcome.message).not.toMatch(/undefined|NaN|^$/);
    return outcome.ok;
  });
});

test('any paste of amounts gives rows that a timeline takes, or says what is wrong', async () => {
  await holds(fc.tuple(anyTable, styles), ([text, style]) => {
    const first = pastedAmounts(text, style);
    const others = everyChoice(first.switches).map(([name, at]) =>
      pastedAmounts(text, style, { [name]: at }),
    );
    for (const { rows, problems, text: said } of [first, ...others]) {
      expect(rows.length + problems.length).toBeGreaterThan(0);
      expect(said + problems.join()).not.toMatch(/undefined|NaN/);
      if (rows.length > 0) flows.readList(rows, numberStyle());
    }
    return first.problems.length === 0;
  });
});

const layouts = fc.record({
  tenths: fc.array(fc.integer({ min: -900, max: 900 }), { minLength: 2, maxLength: 12 }),
  mark: fc.constantFrom('\t', ';', ',', ' ', ' | '),
  isHeaded: fc.boolean(),
  isNewestFirst: fc.boolean(),
  isAcross: fc.boolean(),
});

test('a table of years gives the same returns however it is laid out', async () => {
  await holds(layouts, ({ tenths, mark, isHeaded, isNewestFirst, isAcross }) => {
    const rows = tenths.map((value, at) => [String(2001 + at), `${value / 10}%`]);
    if (isNewestFirst) rows.reverse();
    if (isHeaded) rows.unshift(['Year', 'Return']);
    const lines = isAcross ? [0, 1].map((at) => rows.map((row) => row[at])) : rows;
    const text = lines.map((line) => line.join(mark)).join('\r\n');
    expect(returns.read(text, numberStyle()), text).toBe(tenths.map((value) => value / 10).join('_'));
    return true;
  });
});
