import { SYMBOLS } from '../../expression/symbols.ts';
import { literal } from '../../expression/tree.ts';
import {
  compounding,
  deposit,
  paymentFrequency,
  paymentTiming,
  time,
  yearlyRate,
} from '../../inputs/usual.ts';
import { defineModel, moneyResult } from '../../working/model.ts';
import { account, balanceTable } from '../../finance/account.ts';
import { schedule } from '../../finance/payments.ts';
import { grow } from '../../finance/savings.ts';
import { oneEachPeriod } from '../../finance/wording.ts';

export const model = defineModel({
  id: 'annuity',
  title: 'Regular deposits',
  summary: 'What does the same deposit, made again and again, grow to?',
  lesson: 'annuities',
  inputs: {
    pmt: deposit({ range: [10, 1000, 10] }),
    rate: yearlyRate(),
    years: time({ sample: '30' }),
    n: compounding(),
    m: paymentFrequency(),
    timing: paymentTiming(),
  },
  results: {
    fv: moneyResult('Future value', 'fv'),
    deposits: moneyResult('Deposits', 'pmt'),
    interest: moneyResult('Interest', 'interest'),
  },
  timeValue: { unknown: 'fv', side: 'saving' },
  finds: { saving: 'The amount at the end' },
  work(inputs, board) {
    const { rate, years, m } = inputs;
    const { step, cents } = board;
    const { label, expression, where } = grow(step, { ...inputs, pv: literal(0) }, schedule(board, inputs));
    const fv = step(label, expression, { unit: 'money', symbol: SYMBOLS.fv });

    const savings = account(inputs);
    const deposits = cents(savings.deposits(years.value));
    return {
      results: { fv, deposits, interest: cents(fv.value).minus(deposits) },
      where,
      words: rate.value.isZero()
        ? 'At 0% nothing grows, so multiply the deposit by the number of deposits.'
        : `Find the annuity factor, which is what ${oneEachPeriod(board.style, m)} grows to. Multiply it by your deposit.`,
      tables: [balanceTable(board, years.value, savings)],
      detail: savings,
    };
  },
});
