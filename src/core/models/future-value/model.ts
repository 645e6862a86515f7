import { SYMBOLS } from '../../expression/symbols.ts';
import { choice } from '../../inputs/choice.ts';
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
import { remarkOnPartPeriod } from '../../finance/part-period.ts';
import { schedule } from '../../finance/payments.ts';
import { grow } from '../../finance/savings.ts';
import { growthWithSimplePart, withSimplePart } from './simple-part.ts';

const PART_IS_SIMPLE = 'In that part, the starting amount earns simple interest.';
const DEPOSITS_COMPOUND = 'The deposits earn compound interest all the way to the end.';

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
    part: choice(
      { label: 'Part of a period earns', sample: 'power', fallback: 'power' },
      { power: ['compound interest', 'compound'], simple: ['simple interest'] },
    ),
  },
  results: {
    fv: moneyResult('Future value', 'fv'),
    principal: moneyResult('Principal', 'pv'),
    deposits: moneyResult('Deposits', 'pmt'),
    interest: moneyResult('Interest', 'interest'),
  },
  timeValue: { unknown: 'fv', side: 'saving' },
  calculator: { kind: 'saving', find: 'fv' },
  finds: {
    compound: 'The amount at the end',
    saving: ['The amount at the end, with a starting amount too', { pmt: '200' }],
  },
  work(inputs, board) {
    const { pv, pmt, rate, n, years, part } = inputs;
    const { step, cents, remark } = board;
    const hasPart =
      !pv.value.isZero() && remarkOnPartPeriod(board, inputs, part === 'simple' ? PART_IS_SIMPLE : undefined);
    const simple = hasPart && part === 'simple' && n !== 'continuous' ? { ...inputs, n } : undefined;
    const ownGrowth = simple && growthWithSimplePart(board, simple);
    const plan = pmt.value.isZero() ? undefined : schedule(board, inputs);
    if (simple && plan) remark(DEPOSITS_COMPOUND);
    const { label, expression, where } = grow(step, inputs, plan, ownGrowth);
    const fv = step(label, expression, { unit: 'money', symbol: SYMBOLS.fv });

    const savings = simple ? withSimplePart(account(inputs), simple) : account(inputs);
    const alone = simple
      ? 'Compound the amount for the whole periods, then add simple interest for the part that is left.'
      : `Start with the amount, and ${growthInWords(rate, n)}.`;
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
      words: plan ? withDeposits : alone,
      tables: [balanceTable(board, years.value, savings)],
      detail: savings,
    };
  },
});
