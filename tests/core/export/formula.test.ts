import { expect, test } from 'vitest';
import { spreadsheetFormula } from '../../../src/core/export/formula.ts';
import { sheet } from '../../../src/core/index.ts';
import { Decimal } from '../../../src/core/numbers/decimal.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { forEveryProblem, WITH_FORMS, worked } from './examples.ts';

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
])('%s of %o is written %s', (model, inputs, text) => {
  expect(spreadsheetFormula(worked(model, inputs))?.text).toBe(text);
});

test('a decimal-comma style gets semicolons', () => {
  const solution = worked('future-value', { pv: 10.5, rate: 2.5, years: 3 }, numberStyle('de-DE', 'EUR'));
  expect(spreadsheetFormula(solution)?.text).toBe('=FV(2,5%;3;0;-10,5)');
});

const MAY_DIFFER = { 'growth-rate': /part-way/, payoff: /as a lender does/, 'loan-balance': /in full/ };

test.each(WITH_FORMS)('the formula of $id gives our answer, or says why not', async (model) => {
  const { unit } = Object.values(model.results)[0];
  await forEveryProblem(model, (solution) => {
    const { text, differs } = spreadsheetFormula(solution) ?? { text: '' };
    if (differs) return expect(differs).toMatch(MAY_DIFFER[model.id] ?? /^$/);
    const result = sheet(text);
    const value = new Decimal(result.ok ? result.value : NaN).times(unit === 'percent' ? 100 : 1);
    if (unit === 'money') expect(value.toDP(2).minus(solution.answer).abs().toNumber()).toBe(0);
    else expect(value.toNumber()).toBeCloseTo(solution.answer.toNumber(), 6);
  });
});
