import { SYMBOLS } from '../../expression/symbols.ts';
import { divide, type Expression, multiply, type Step, subtract } from '../../expression/tree.ts';
import {
  compounding,
  deposit,
  goal,
  paymentFrequency,
  paymentTiming,
  time,
  yearlyRate,
} from '../../inputs/usual.ts';
import { refuse } from '../../refusal.ts';
import { defineModel, moneyResult } from '../../working/model.ts';
import type { Board } from '../../working/step.ts';
import { account, balanceTable } from '../../finance/account.ts';
import { growthFactor } from '../../finance/growth.ts';
import { paymentFactors, schedule } from '../../finance/payments.ts';
import type { Savings } from '../../finance/savings.ts';
import { remarkOnPartPeriod } from '../../finance/part-period.ts';

type Goal = Omit<Savings, 'pv'> & { fv: Expression };

/** The part of the goal that the starting amount must supply, and the growth that it gets. */
function leftToReach(board: Board, inputs: Goal): { rest: Expression; growth: Expression; where: Step[] } {
  const { fv, pmt, rate, n, years } = inputs;
  const { step, money, cents } = board;
  if (pmt.value.isZero()) return { rest: fv, growth: growthFactor(step, rate, n, years), where: [] };

  const { where, growth, atEnd } = paymentFactors(step, rate, schedule(board, inputs));
  const deposits = step('The deposits become', multiply(pmt, atEnd()), { unit: 'money' });
  if (cents(deposits.value).gt(cents(fv.value))) {
    refuse(
      `The deposits alone reach ${money(deposits.value)}, which is more than the goal, so nothing is needed today. Lower the deposit or raise the goal.`,
      'pmt',
    );
  }
  return {
    rest: step('Subtract that from the goal', subtract(fv, deposits), { unit: 'money' }),
    growth: growth(),
    where,
  };
}

export const model = defineModel({
  id: 'present-value',
  title: 'Present value',
  summary: 'How much must you save today to have a given amount later?',
  lesson: 'present-value',
  inputs: {
    fv: goal(),
    rate: yearlyRate({ sample: '7' }),
    years: time({ sample: '15' }),
    n: compounding(),
    pmt: deposit({ fallback: '0', sample: '0', range: [0, 300, 5] }),
    m: paymentFrequency(),
    timing: paymentTiming(),
  },
  results: { pv: moneyResult('Present value', 'pv'), discount: moneyResult('Interest earned', 'interest') },
  timeValue: { unknown: 'pv', side: 'saving' },
  calculator: { kind: 'saving', find: 'pv' },
  finds: {
    compound: 'The amount at the start',
    saving: ['The starting amount that I need as well', { pmt: '100' }],
  },
  work(inputs, board) {
    const { fv, pmt, rate, years } = inputs;
    const { step, cents } = board;
    remarkOnPartPeriod(board, inputs);
    const { rest, growth, where } = leftToReach(board, inputs);
    const pv = step(
      rate.value.isZero() ? 'At 0%, nothing grows' : 'Divide by the growth factor',
      divide(rest, growth),
      {
        unit: 'money',
        symbol: SYMBOLS.pv,
      },
    );

    const savings = account({ ...inputs, pv });
    const start = pmt.value.isZero()
      ? 'Start with the goal'
      : 'Subtract what the deposits become from the goal';
    return {
      results: {
        pv,
        discount: cents(fv.value)
          .minus(cents(pv.value))
          .minus(cents(savings.deposits(years.value))),
      },
      where,
      words: rate.value.isZero()
        ? `${start}. At 0%, all of that is needed today.`
        : `${start}. Divide that by the growth factor. This is called discounting.`,
      tables: [balanceTable(board, years.value, savings)],
      detail: savings,
    };
  },
});
