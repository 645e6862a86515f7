import { expect, test } from 'vitest';
import { spreadsheetFormula } from '../../../src/core/export/formula.ts';
import { sheet } from '../../../src/core/index.ts';
import { Decimal } from '../../../src/core/numbers/decimal.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { forEveryProblem, formulaOf, WITH_FORMS, worked } from './examples.ts';
import { atom, plus, times } from '../../../src/core/export/cell-formula.ts';
import { UNEXPLAINED } from '../../../src/core/export/differences.ts';
import { formOf } from '../../../src/core/export/forms.ts';

test.each([
  ['future-value', { pv: 10000, rate: 8, years: 10, n: 12 }, '=FV(8%/12,12*10,0,-10000)'],
  ['annuity', { pmt: 200, rate: 8, years: 30, n: 12, timing: 'begin' }, '=FV(8%/12,12*30,-200,0,1)'],
  ['annuity', { pmt: 1000, rate: 10, years: 2.5 }, '=FV(10%,2,-1000)*(1+10%)^(2.5-2)'],
  ['annuity', { pmt: 50, rate: 6, years: 3, n: 4, m: 12 }, '=FV((1+6%/4)^(4/12)-1,12*3,-50)'],
  ['present-value', { fv: 100000, rate: 7, years: 15 }, '=-PV(7%,15,0,100000)'],
  ['continuous', { pv: 10000, rate: 8, years: 10 }, '=10000*EXP(8%*10)'],
  ['loan', { pv: 200000, rate: 6, years: 30 }, '=-PMT(6%/12,12*30,200000)'],
  ['growth-rate', { pv: 100, fv: 108, years: 2 }, '=RRI(2,100,108)'],
  ['apy', { rate: 8, n: 12 }, '=EFFECT(8%,12)'],
  ['apy', { rate: -8, n: 12 }, '=(1-8%/12)^12-1'],
  ['simple-rate', { pv: 100, fv: 130, years: '18m' }, '=(130-100)/(18/12)/100'],
  ['inflation', { pv: 100, rate: 8, inflation: -2, years: 3 }, '=100*(1+8%)^3/(1-2%)^3'],
  ['loan', { pv: 9000, rate: 6, years: 3, fv: 2000, timing: 'begin' }, '=-PMT(6%/12,12*3,9000,-2000,1)'],
  ['future-value', { pv: 1000, rate: 10, years: 2.5, part: 'simple' }, '=FV(10%,2,0,-1000)*(1+10%*(2.5-2))'],
  ['depreciation', { pv: 20000, rate: 15, years: 5 }, '=20000*(1-15%)^5'],
  ['flat-loan', { pv: 900, rate: 9, years: 2 }, '=900*(1+9%*2)/(12*2)'],
  ['loan-part', { pv: 9000, rate: 6, years: 3, from: 13, to: 24 }, '=-CUMIPMT(6%/12,12*3,9000,13,24,0)'],
  ['minimum-payment', { pv: 3000, rate: 24, minimum: 3, years: 5 }, '=3000*((1+24%/12)*(1-3%))^60'],
])('%s of %o is written %s', (model, inputs, text) => {
  expect(formulaOf(worked(model, inputs))?.text).toBe(text);
});

test('a decimal-comma style gets semicolons', () => {
  const solution = worked('future-value', { pv: 10.5, rate: 2.5, years: 3 }, numberStyle('de-DE', 'EUR'));
  expect(formulaOf(solution)?.text).toBe('=FV(2,5%;3;0;-10,5)');
});

/** What a spreadsheet should give where its convention is not ours, in floats and apart from the product. */
function bySmoothFormula({ model, inputs, texts }, given) {
  const [pv, pmt, fv, years, m] = ['pv', 'pmt', 'fv', 'years', 'm'].map((name) =>
    Number(inputs[name]?.value ?? 0),
  );
  const perPayment = (rate) =>
    texts.n === 'continuous' ? Math.expm1(rate / m) : (1 + rate / texts.n) ** (texts.n / m) - 1;
  const i = perPayment((texts.rate ?? given) / 100);
  const annuity = (count) =>
    (i ? ((1 + i) ** count - 1) / i : count) * (texts.timing === 'begin' ? 1 + i : 1);
  const [all, made] = [m * years, Math.floor(m * years + 1e-9)];
  return {
    payoff: () => [given, Math.ceil((i ? -Math.log(1 - (pv * i) / pmt) / Math.log1p(i) : pv / pmt) - 1e-9)],
    'loan-balance': () => [given, (pv * (1 + i) ** made - pmt * annuity(made)) * (1 + i) ** (all - made)],
    'loan-rate': () => [1, (pmt * annuity(all) + fv) / (1 + i) ** all / pv],
    'loan-part': () => {
      const owed = (k) => pv * (1 + i) ** k - ((pv * (1 + i) ** all) / annuity(all)) * annuity(k);
      const numbers = Array.from({ length: texts.to - texts.from + 1 }, (_, at) => +texts.from + at);
      return [given, numbers.reduce((sum, k) => sum + i * owed(k - 1), 0)];
    },
    'growth-rate': () => [fv, pv * (1 + i) ** all + pmt * annuity(all)],
  }[model.id as string]?.();
}

const REASONS = {
  'loan-rate': /part-way/,
  'loan-part': /as a lender does/,
  'growth-rate': /part-way/,
  payoff: /as a lender does/,
  'loan-balance': /in full/,
};

test.each(WITH_FORMS)(
  'the formula of $id gives our answer, or the figure that its reason leads to',
  async (model) => {
    await forEveryProblem(model, (solution) => {
      const { text, differs } = formulaOf(solution) ?? { text: '' };
      const { unit } = solution.asked;
      const result = sheet(text);
      const value = new Decimal(result.ok ? result.value : NaN).times(unit === 'percent' ? 100 : 1);
      const isOurs = (unit === 'money' ? value.toDP(2) : value).minus(solution.answer).abs().lt(5e-7);
      if (isOurs) return expect(differs).toBeUndefined();
      const [got, expected] = bySmoothFormula(solution, value.toNumber()) ?? [
        value.toNumber(),
        solution.answer.toNumber(),
      ];
      expect(got).toBeCloseTo(expected, 3);
      expect(differs).toMatch(REASONS[model.id] ?? /^$/);
    });
  },
);

test.each([
  ['payoff', { pv: 10000, rate: 12, pmt: 250 }, (formula) => times(formula, atom('2'))],
  ['payoff', { pv: 10000, rate: 12, pmt: 250 }, (formula) => plus(formula, atom('1'))],
  ['future-value', { pv: 10000, rate: 8, years: 10, n: 12 }, (formula) => plus(formula, atom('1000'))],
  ['future-value', { pv: 10000, rate: 8, years: 10, n: 12 }, (formula) => plus(formula, atom('0.02'))],
  ['annuity', { pmt: 1000, rate: 10, years: 2.5 }, (formula) => plus(formula, atom('100'))],
  ['loan', { pv: 200000, rate: 6, years: 30 }, (formula) => plus(formula, atom('0.05'))],
])('a spoiled formula for %s is given no excuse', (id, inputs, spoil) => {
  const solution = worked(id, inputs);
  const form = (terms) =>
    formOf(solution.model, {})?.({ ...terms, result: (name, formula) => terms.result(name, spoil(formula)) });
  expect(spreadsheetFormula(solution, { form })?.differs).toBe(UNEXPLAINED);
});
