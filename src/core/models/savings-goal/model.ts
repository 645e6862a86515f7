import { SYMBOLS } from '../../expression/symbols.ts';
import { divide, type Expression, multiply, subtract } from '../../expression/tree.ts';
import { periodName } from '../../inputs/frequencies.ts';
import {
  compounding,
  goal,
  paymentFrequency,
  paymentTiming,
  startingAmount,
  time,
  yearlyRate,
} from '../../inputs/usual.ts';
import { refuse } from '../../refusal.ts';
import { defineModel, moneyResult } from '../../working/model.ts';
import { account, balanceTable } from '../../finance/account.ts';
import { paymentFactors, schedule } from '../../finance/payments.ts';
import { oneEachPeriod } from '../../finance/wording.ts';
import { Decimal, settle } from '../../numbers/decimal.ts';

export const model = defineModel({
  id: 'savings-goal',
  title: 'Deposit for a goal',
  summary: 'How much must you save each month, or each year, to reach a goal in time?',
  lesson: 'annuities',
  inputs: {
    fv: goal(),
    pv: startingAmount({ fallback: '0', sample: '0', range: [0, 20_000, 100] }),
    rate: yearlyRate({ sample: '7' }),
    years: time({ sample: '15' }),
    n: compounding(),
    m: paymentFrequency(),
    timing: paymentTiming(),
  },
  results: { pmt: moneyResult('Each deposit', 'pmt') },
  timeValue: { unknown: 'pmt', side: 'saving' },
  calculator: { kind: 'saving', find: 'pmt' },
  finds: { saving: 'The size of each deposit' },
  work(inputs, board) {
    const { fv, pv, rate, years, m } = inputs;
    const { step, money, cents, remark, style } = board;
    const plan = schedule(board, inputs);
    if (plan.count.value.isZero()) {
      refuse(
        `No deposit is made within that time. Allow at least one ${periodName(m)}, or deposit more often.`,
        'years',
      );
    }
    const { where, growth, atEnd } = paymentFactors(step, rate, plan);
    let rest: Expression = fv;
    if (!pv.value.isZero()) {
      const start = step('The starting amount becomes', multiply(pv, growth()), { unit: 'money' });
      if (cents(start.value).gt(cents(fv.value))) {
        refuse(
          `The starting amount alone becomes ${money(start.value)}, which is more than the goal, so no deposits are needed. Raise the goal or start with less.`,
          'fv',
        );
      }
      rest = step('Subtract that from the goal', subtract(fv, start), { unit: 'money' });
    }
    const divisor = rate.value.isZero() ? 'the number of deposits' : 'the annuity factor';
    const pmt = step(`Divide by ${divisor}`, divide(rest, atEnd()), { unit: 'money', symbol: SYMBOLS.pmt });

    const savings = account({ ...inputs, pmt });
    const table = balanceTable(board, years.value, savings);
    const enough = settle(pmt.value).toDP(style.cents, Decimal.ROUND_UP);
    if (!enough.eq(settle(pmt.value))) {
      remark(
        `Rounded up to ${money(enough)}, the deposit is sure to reach the goal. The table uses the unrounded deposit.`,
      );
    }
    const divided = pv.value.isZero()
      ? 'Divide the goal'
      : 'Subtract what the starting amount becomes from the goal. Divide the rest';
    const meaning = rate.value.isZero() ? '' : `, which is what ${oneEachPeriod(style, m)} grows to`;
    return {
      results: { pmt },
      where,
      words: `${divided} by ${divisor}${meaning}.`,
      tables: [table],
      detail: savings,
    };
  },
});
