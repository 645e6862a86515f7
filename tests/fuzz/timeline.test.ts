import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAddress, writeAddress } from '../../src/core/links/address.ts';
import { inputKeys, linkedInputs } from '../../src/core/links/inputs.ts';
import { model } from '../../src/core/models/timeline/model.ts';
import { numberStyle } from '../../src/core/numbers/style.ts';
import { attempt } from '../../src/core/refusal.ts';
import { sampleTexts } from '../../src/core/working/read-inputs.ts';
import { workOut } from '../../src/core/working/solution.ts';
import { holds } from './holds.ts';

const style = numberStyle();
const opened = (tail) => linkedInputs(model, readAddress(tail), '', style);

const junk = fc.oneof(
  fc.string({ maxLength: 4 }),
  fc.string({ unit: 'binary', maxLength: 2 }),
  fc.constantFrom('at', 'n', '_', '1e400', '9'.repeat(70)),
);
const cell = (...usual) =>
  fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom(...usual) },
    { weight: 4, arbitrary: fc.nat(40).map(String) },
    junk,
  );
const tagged = (tag, ...usual) =>
  fc.oneof(
    fc.constant(''),
    cell(...usual).map((text) => tag + text),
  );
const list = (...cells) =>
  fc
    .array(
      fc.tuple(...cells).map((parts) => parts.join('')),
      { minLength: 1, maxLength: 3 },
    )
    .map((rows) => rows.join('_'));

const TIMES = [
  '0',
  '-3',
  '18m',
  '90d',
  '1000',
  '-1000',
  '0.0000001',
  '1/3',
  '2030-01-31',
  '0001-01-01',
  '9999-12-31',
  'x',
];
const links = fc.record({
  flows: list(
    cell('-900', '0', 'x', '-2.5x', '1e12', '-1e12', '0.001', '1,500.25', '2*3'),
    cell(...TIMES).map((time) => `at${time}`),
    tagged('every', '1m', '1d', '1000', '0.0000001'),
    tagged('count', 'forever', '300', '1'),
    tagged('grow', '-99', '1000', '0', '5'),
    tagged('step', '-1e12', '0.01'),
  ),
  rates: list(
    cell('5', '0', '-99', '1000', ''),
    tagged('n', '12', 'continuous', 'simple', '100000000'),
    tagged('from', ...TIMES),
  ),
  find: cell('value', 'value', 'amount', 'rate', 'time'),
  at: cell(...TIMES),
});

test('a timeline’s link is answered or refused in words, and what it read makes the same link again', () =>
  holds(links, (typed) => {
    const { texts, problems } = opened(writeAddress(Object.entries(typed)));
    expect(opened(writeAddress(inputKeys(texts, '')))).toEqual({ texts, problems: [] });
    const outcome = attempt(() => workOut(model, { ...sampleTexts(model), ...texts }, style));
    if (!outcome.ok)
      return void expect([outcome.message, ...problems].join()).not.toMatch(/NaN|undefined|Infinity/);
    const { value } = outcome;
    const printed = value.lines().map(({ step, equation }) => step.label + equation.right.digits);
    const cells = value.tables.flatMap(({ row, length }) => [...row(0), ...row(length - 1)]);
    expect([...printed, ...value.remarks, ...cells].join()).not.toMatch(/NaN|undefined|Infinity/);
    return true;
  }));

test('a link’s bad row is named, and the others stay', () => {
  const { texts, problems } = opened('?flows=-900at0_tenat1_500at2count3&amp;rates=7n12).');
  expect(texts).toEqual({ flows: '-900at0_500at2count3', rates: '7n12' });
  expect(problems).toEqual([expect.stringMatching(/“tenat1” was left out\. Row 2: /)]);
});
