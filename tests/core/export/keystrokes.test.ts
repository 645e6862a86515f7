import { expect, test } from 'vitest';
import { calculatorKeys } from '../../../src/core/export/keystrokes.ts';
import { sheet } from '../../../src/core/index.ts';
import { forEveryProblem, WITH_FORMS, worked } from './examples.ts';
import { baIiKeystrokes } from '../../../src/core/export/ba-ii.ts';
import { UNEXPLAINED } from '../../../src/core/export/differences.ts';

test('a mortgage is keyed with the loan positive, and shows the payment negative', () => {
  expect(calculatorKeys(worked('loan', { pv: 200000, rate: 6, years: 30 }))).toMatchObject({
    entries: { N: '360', 'I%': '6', PV: '200000', PMT: '-1199.10', FV: '0', 'P/Y': '12', 'C/Y': '12' },
    unknown: 'PMT',
    begin: false,
    differs: undefined,
  });
});

test('deposits at the start of the month set BEGIN', () => {
  const inputs = { pmt: 200, rate: 8, years: 30, n: 12, timing: 'begin' };
  expect(calculatorKeys(worked('annuity', inputs))).toMatchObject({
    entries: { PMT: '-200', FV: '300059.04' },
    begin: true,
  });
});

test('a BA II Plus is told to enter each setting, switch the mode and quit', () => {
  const keys = calculatorKeys(
    worked('annuity', { pmt: 200, rate: 8, years: 30, n: 4, m: 12, timing: 'begin' }),
  );
  expect(baIiKeystrokes(keys).map(({ presses }) => presses.join(' '))).toEqual([
    '2ND P/Y 12 ENTER ↓ 4 ENTER 2ND QUIT',
    '2ND BGN',
    '2ND SET',
    '2ND QUIT',
    '360 N 8 I/Y 0 PV 200 +/− PMT',
    'CPT FV',
  ]);
});

test('a part period shows what the calculator will say, and why it is not our 2,202.50', () => {
  const keys = calculatorKeys(worked('annuity', { pmt: 1000, rate: 10, years: 2.5 }));
  expect(keys?.entries.FV).toBe('2690.59');
  expect(keys?.differs).toContain('only the 2 really made');
});

test('a question that the solver cannot take has no keys', () => {
  expect(calculatorKeys(worked('tax-drag', { pv: 1, rate: 8, tax: 24, years: 3 }))).toBeUndefined();
});

const keyed = WITH_FORMS.filter((model) => model.timeValue);

test.each(keyed)('the keys of $id balance, and give our answer or say why not', async (model) => {
  let agreed = 0;
  await forEveryProblem(model, (solution) => {
    const keys = calculatorKeys(solution);
    if (!keys) return expect(solution.texts.years).toMatch(/[.md]/);
    const { N, 'I%': I, PV, PMT, FV, 'P/Y': m, 'C/Y': n } = keys.entries;
    const flows = `(1+${I}%/${n})^(${n}/${m})-1,${N}`;
    const end = (pmt, pv) =>
      Number((sheet(`=FV(${flows},${pmt},${pv},${+keys.begin})`) as { value: string }).value);
    const halfCents = Math.abs(end(0.005, 0.005)) + 0.005;
    expect(Math.abs(end(PMT, PV) - Number(FV))).toBeLessThan(
      halfCents + 1e-7 * Math.abs(end(0, PV)) + 1e-7 * Math.abs(end(PMT, 0)),
    );
    expect(keys.differs).not.toBe(UNEXPLAINED);
    if (keys.differs) return;
    agreed++;
    const shown = Number(keys.entries[keys.unknown]);
    const rate = solution.texts.n === 'continuous' ? 100 * +m * Math.log1p(shown / 100 / +m) : shown;
    const read = { N: model.id === 'payoff' ? Math.ceil(shown) : shown / +m, 'I%': rate }[
      keys.unknown as string
    ];
    expect(read ?? Math.abs(shown)).toBeCloseTo(solution.answer.toNumber(), 4);
  });
  expect(agreed).toBeGreaterThan(25);
});

test('a loan paid in advance sets BEGIN, and keys its lump sum as money paid out', () => {
  const keys = calculatorKeys(worked('loan', { pv: 1000, rate: 12, years: '2m', fv: 500, timing: 'begin' }));
  expect(keys).toMatchObject({
    entries: { N: '2', FV: '-500', PMT: '-256.19' },
    begin: true,
    differs: undefined,
  });
});

test('a calculator compounds a part of a period that the page gave simple interest', () => {
  const keys = calculatorKeys(worked('future-value', { pv: 1000, rate: 10, years: 2.5, part: 'simple' }));
  expect(keys).toMatchObject({
    entries: { FV: '1269.06' },
    differs: expect.stringContaining('simple interest'),
  });
});
