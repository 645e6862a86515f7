import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { toTex } from '../../src/core/expression/tex.ts';
import { diagnose, sheet, solve } from '../../src/core/index.ts';
import { sampleTexts } from '../../src/core/working/read-inputs.ts';
import { readAddress, writeAddress } from '../../src/core/links/address.ts';
import { linkedInputs } from '../../src/core/links/inputs.ts';
import { linkedOptions } from '../../src/core/links/options.ts';
import { readPracticeLink } from '../../src/core/links/practice.ts';
import { linkedStyle } from '../../src/core/links/style.ts';
import { readWorksheetLink } from '../../src/core/links/worksheet.ts';
import { findModel, MODELS } from '../../src/core/models/index.ts';
import { numberStyle } from '../../src/core/numbers/style.ts';
import { attempt } from '../../src/core/refusal.ts';
import { workOut } from '../../src/core/working/solution.ts';
import { readOrder } from '../../src/core/worksheet/settings.ts';
import { holds } from './holds.ts';

const IDS = MODELS.map(({ id }) => id);

const madeOf = (pieces, maxLength) =>
  fc
    .array(
      fc.oneof(
        { weight: 8, arbitrary: fc.constantFrom(...pieces) },
        { weight: 4, arbitrary: fc.nat(1200).map(String) },
        fc.string({ unit: 'binary', maxLength: 2 }),
      ),
      { maxLength },
    )
    .map((parts) => parts.join(''));

const HOSTILE = ['<b>', '\\href{', '}', '"', '__proto__', 'constructor', '\u202e', '\0', '\n'];
const NUMBERS = [
  ..."001159..,, '-−%$€₹¥()/ekmd_;\t\u00a0٣５½",
  'e-',
  'e+',
  '000',
  '999999999',
  ' months',
  '0.0000000',
];
const numbers = fc.oneof(madeOf(NUMBERS, 3), madeOf([...NUMBERS, ...HOSTILE], 10));
const models = fc.constantFrom(...MODELS.map((model) => ({ ...model, [fc.toStringMethod]: () => model.id })));
const styles = fc.constantFrom(
  ['en-US', 'USD'],
  ['de-DE', 'EUR'],
  ['fr-FR', 'EUR'],
  ['en-IN', 'INR'],
  ['ja-JP', 'JPY'],
  ['de-CH', 'KWD'],
);
const typedInto = models.chain((model) =>
  fc.tuple(fc.constant(model), fc.constantFrom(...Object.keys(model.inputs)), numbers, styles),
);

/** Gives whether there was any working to look at. */
function expectOnlyFiguresInTex(model, texts, style) {
  const worked = attempt(() => workOut(model, texts, style));
  if (!worked.ok) return false;
  const slots = worked.value.lines().flatMap(({ equation }) => toTex(equation, style).slots);
  expect(slots).not.toEqual([]);
  for (const slot of slots) expect(slot).toMatch(/^[\d.,'’\s−()%=≈]+$/);
  return true;
}

test('a field reads or refuses any text, and what it reads is only a figure that can be typed back', async () => {
  await holds(typedInto, ([model, name, typed, [locale, currency]]) => {
    const [input, style] = [model.inputs[name], numberStyle(locale, currency)];
    const reading = attempt(() => input.read(typed, style));
    if (!reading.ok) return expect(reading.message).not.toBe('');
    expect(reading.value).toMatch(/^[\w.-]+$/);
    expect(input.read(input.show(reading.value, style), style)).toBe(reading.value);
    return expectOnlyFiguresInTex(model, { ...sampleTexts(model), [name]: reading.value }, style);
  });
});

test.each([
  ['years', '1e-57'],
  ['years', '1e-60 months'],
  ['rate', '-1e-60'],
  ['pv', `999999999999.${'9'.repeat(51)}`],
])('a %s of %s is shown short enough to be typed back', (name, typed) => {
  const [{ read, show }, style] = [findModel('future-value').inputs[name], numberStyle('de-DE', 'EUR')];
  const text = read(typed, numberStyle());
  expect(read(show(text, style), style)).toBe(text);
});

test('the library answers or refuses any text', async () => {
  await holds(typedInto, ([model, name, typed, [locale, currency]]) => {
    const solved = solve(model.id, { ...sampleTexts(model), [name]: typed }, { locale, currency });
    expect(JSON.stringify(solved.ok ? [solved.results, solved.steps] : 0)).not.toMatch(
      /NaN|Infinity|undefined/,
    );
    expect(['right', 'wrong', 'unreadable']).toContain(diagnose(model.id, sampleTexts(model), typed).verdict);
    return solved.ok;
  });
});

const KEYS =
  'pv fv pmt rate years n m timing returns lock hide view cur locale topics seed count versions title room v';
const LINKS = [
  ...'?&=#%+.,)',
  '&amp;',
  '%23',
  '%3D',
  '%E0%A4',
  'EUR',
  'de-DE',
  '-u-nu-',
  'loan',
  'answer',
  ...HOSTILE,
];
const links = fc
  .array(fc.tuple(fc.constantFrom(...KEYS.split(' '), ...HOSTILE), fc.oneof(numbers, madeOf(LINKS, 5))), {
    maxLength: 5,
  })
  .map((pairs) => `?${pairs.map((pair) => pair.join('=')).join('&')}`);

test('any link is read, and what is written back is only a link', async () => {
  await holds(fc.tuple(models, links), ([model, link]) => {
    const address = readAddress(link);
    expect(writeAddress(address.values, address.fragment)).not.toMatch(/[<>"\\\s]/);
    const { locale, currency } = linkedStyle(address).choice;
    const style = numberStyle(locale, currency);
    expect(Object.keys(model.inputs)).toEqual(
      expect.arrayContaining(linkedOptions(model, address).options.lock),
    );
    readPracticeLink(address, IDS);
    expect(readOrder(readWorksheetLink(address, IDS).settings).order?.count ?? 0).toBeLessThanOrEqual(50);
    return expectOnlyFiguresInTex(
      model,
      { ...sampleTexts(model), ...linkedInputs(model, address, '', style).texts },
      style,
    );
  });
});

const FUNCTIONS =
  'FV PV PMT NPER RATE EFFECT NOMINAL RRI EXP LN ROUND IF SUM AVERAGE MAX POWER SQRT LOG NPV IRR IPMT PPMT CUMIPMT CUMPRINC PDURATION SLN'.split(
    ' ',
  );
const VALUES = [
  '',
  '0',
  '1',
  '-1',
  '0.5',
  '8%',
  '-100%',
  '360',
  '1e308',
  '-1e308',
  '1e-300',
  '1e15',
  'A1',
  'B2',
  'C3',
  'A1:C3',
  'B:B',
  'TRUE',
];
const { formula } = fc.letrec((next) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...VALUES),
    fc
      .tuple(next('formula'), fc.constantFrom(...'+-*/^<'), next('formula'))
      .map((parts) => `(${parts.join('')})`),
    fc
      .tuple(fc.constantFrom(...FUNCTIONS), fc.array(next('formula'), { maxLength: 6 }))
      .map(([name, given]) => `${name}(${given})`),
  ),
}));
const formulas = fc
  .oneof(formula, madeOf([...'()(),;+-*/^%=$:&. ', ...FUNCTIONS, ...VALUES, ...HOSTILE], 25))
  .map((text) => `=${text}`);

test('any formula gives a number or a spreadsheet’s own error', async () => {
  await holds(fc.tuple(formulas, formulas, numbers), ([text, A1, B2]) => {
    const result = sheet(text, { A1, B2 });
    if (result.ok) expect(String(result.value)).not.toMatch(/^-?(NaN|Infinity|undefined)$/);
    else expect(result.error).toMatch(/^#[A-Z/\d]+[!?]?$/);
    return result.ok;
  });
});
