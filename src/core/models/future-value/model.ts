import { SYMBOLS } from '../../expression/symbols.ts';
import {
  compounding,
  deposit,
  paymentFrequency,
  paymentTiming,
  startingAmount,
  time,
  yearlyRate,
} from '../../inputs/usual.ts';
import { defineModel, moneyResult } from '../../working/model.ts';
import { account, balanceTable } from '../../finance/account.ts';
import { growthInWords } from '../../finance/growth.ts';
import { schedule } from '../../finance/payments.ts';
import { grow } from '../../finance/savings.ts';

export const model = defineModel({
  id: 'future-value',
  title: 'Future value',
  summary: 'What will a starting amount, with or without regular deposits, grow to?',
  lesson: 'future-value',
  inputs: {
    pv: startingAmount({ fallback: '0' }),
    rate: yearlyRate(),
    years: time(),
    n: compounding(),
    pmt: deposit({ fallback: '0', sample: '0' }),
    m: paymentFrequency(),
    timing: paymentTiming(),
  },
  results: {
    fv: moneyResult('Future value', 'fv'),
    principal: moneyResult('Principal', 'pv'),
    deposits: moneyResult('Deposits', 'pmt'),
    interest: moneyResult('Interest', 'interest'),
  },
  timeValue: { unknown: 'fv', side: 'saving' },
  calculator: { kind: 'saving', find: 'fv' },
  work(inputs, board) {
    const { pv, pmt, rate, n, years } = inputs;
    const { step, cents } = board;
    const plan = pmt.value.isZero() ? undefined : schedule(board, inputs);
    const { label, expression, where } = grow(step, inputs, plan);
    const fv = step(label, expression, { unit: 'money', symbol: SYMBOLS.fv });

    const savings = account(inputs);
    const deposits = cents(savings.deposits(years.value));
    const withDeposits = rate.value.isZero()
      ? 'At 0% nothing grows, so add the deposits to the starting amount.'
      : 'Grow the starting amount, grow each deposit from the day it is made, and add them up.';
    return {
      results: {
        fv,
        principal: pv,
        deposits,
        interest: cents(fv.value).minus(cents(pv.value)).minus(deposits),
      },
      where,
      words: plan ? withDeposits : `Start with the amount, and ${growthInWords(rate, n)}.`,
      tables: [balanceTable(board, years.value, savings)],
      detail: savings,
    };
  },
});
