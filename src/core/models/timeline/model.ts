import { defineModel, moneyResult, percentResult } from '../../working/model.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { atTime } from './clock.ts';
import { findAmount, type Found } from './find-amount.ts';
import { findRate } from './find-rate.ts';
import { findTime } from './find-time.ts';
import { ruleOf, VALUE } from './formula.ts';
import { type Find, inputs } from './inputs.ts';
import { payback } from './payback.ts';
import { byDate, paymentsOf } from './payments.ts';
import { type Plan, planOf } from './plan.ts';
import { balanceTable, factors, paymentTable } from './tables.ts';
import { newSheet, type Sheet } from './value.ts';

const FINDERS: Record<Find, (sheet: Sheet, plan: Plan) => Found> = {
  value: ({ total }, plan) => ({
    answer: total(plan, plan.flows, 'Add them up', { unit: 'money', symbol: VALUE }),
    plan,
  }),
  amount: findAmount,
  rate: findRate,
  time: findTime,
};

function valueLabel({ at, start, style, flows }: Plan): string {
  const isNet = new Set(flows.map(({ amount }) => amount.isNeg())).size > 1;
  return `Value ${atTime(at, start, style)}${isNet && at.isZero() ? ' (NPV)' : ''}`;
}

export const model = defineModel({
  id: 'timeline',
  title: 'Timeline',
  summary:
    'What are any amounts, at any dates, worth on one date? Or which amount, rate or time balances them?',
  lesson: 'timelines',
  inputs,
  results: {
    value: moneyResult('Value', 'fv'),
    amount: moneyResult('The amount x', 'pmt'),
    rate: percentResult('Yearly rate (IRR)', 'rate'),
    time: { label: 'The time x', unit: 'years', quantity: 'years' },
    payback: { label: 'Payback', unit: 'years', quantity: 'years' },
  },
  optionalResults: ['value', 'amount', 'rate', 'time', 'payback'],
  work(given, board) {
    const { find } = given;
    const posed = planOf(given, board);
    const sheet = newSheet(board, posed);
    const { answer, plan } = FINDERS[find](sheet, posed);

    const payments = paymentsOf(plan.flows);
    const dates = byDate(payments);
    const endless = plan.flows.some(({ count }) => count === Infinity);
    if (endless) board.remark('The tables list only the first payments of an endless series.');
    const none = { value: undefined, amount: undefined, rate: undefined, time: undefined };
    return {
      results: {
        ...none,
        [find]: answer,
        payback: find === 'value' || find === 'rate' ? payback(dates, endless, board) : undefined,
      },
      answerLabel: find === 'value' ? valueLabel(plan) : undefined,
      ...ruleOf(plan, find),
      // At simple interest there is no running balance: interest is never added to it.
      tables: [
        paymentTable(plan, payments, board),
        ...(plan.simple ? [] : [balanceTable(plan, dates, board)]),
      ],
      /** `plan` is `posed` with the answer put in. */
      detail: { find, posed, plan, payments, dates, about: sheet.about, factorAt: factors(plan) },
    };
  },
});

export type Timeline = SolutionOf<typeof model>;
