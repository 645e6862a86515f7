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

export const model = defineModel({
  id: 'savings-goal',
  title: 'Deposit for a goal',
  summary: 'How much must you put by each period to reach a goal in time?',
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
  work(inputs, board) {
    const { fv, pv, rate, years, m } = inputs;
    const { step, money, cents, remark } = board;
    const plan = schedule(board, inputs);
    if (plan.count.value.isZero()) {
      refuse(
        `No deposit falls within that time. Allow at least one ${periodName(m)}, or deposit more often.`,
        'years',
      );
    }
    const { where, growth, atEnd } = paymentFactors(step, rate, plan);
    let rest: Expression = fv;
    if (!pv.value.isZero()) {
      const start = step('The start becomes', multiply(pv, growth()), { unit: 'money' });
      if (cents(start.value).gt(cents(fv.value))) {
        refuse(
          `The starting amount alone becomes ${money(start.value)}, which passes the goal, so no deposits are needed. Raise the goal or start with less.`,
          'fv',
        );
      }
      rest = step('Still to reach', subtract(fv, start), { unit: 'money' });
    }
    const pmt = step('Share out the goal', divide(rest, atEnd()), { unit: 'money', symbol: SYMBOLS.pmt });

    const savings = account({ ...inputs, pmt });
    const table = balanceTable(board, years.value, savings);
    const target = pv.value.isZero() ? 'the goal' : 'what the starting amount leaves of the goal';
    if (!cents(pmt.value).eq(pmt.value))
      remark('The table uses the unrounded deposit, so it ends exactly on the goal.');
    return {
      results: { pmt },
      where,
      words: `Divide ${target} by ${rate.value.isZero() ? 'the number of deposits' : 'what deposits of 1 would grow to'}.`,
      tables: [table],
      detail: savings,
    };
  },
});
