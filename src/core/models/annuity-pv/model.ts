import { SYMBOLS } from '../../expression/symbols.ts';
import { multiply } from '../../expression/tree.ts';
import {
  compounding,
  deposit,
  paymentFrequency,
  paymentTiming,
  time,
  yearlyRate,
} from '../../inputs/usual.ts';
import type { Decimal } from '../../numbers/decimal.ts';
import { defineModel, moneyResult } from '../../working/model.ts';
import { inline } from '../../working/step.ts';
import { moneyColumn, yearTable } from '../../working/table.ts';
import { account } from '../../finance/account.ts';
import { perpetuityFactor } from '../../finance/annuity-factor.ts';
import { ratePerPayment } from '../../finance/growth.ts';
import { paymentFactors, schedule } from '../../finance/payments.ts';
import { oneEachPeriod } from '../../finance/wording.ts';

const COLUMNS = [
  moneyColumn('Payments', 'pmt'),
  moneyColumn('Their present value'),
  moneyColumn('Present value so far', 'pv'),
];

export const model = defineModel({
  id: 'annuity-pv',
  title: 'Present value of payments',
  summary: 'What is a series of equal future payments worth today?',
  lesson: 'annuities',
  inputs: {
    pmt: deposit({ label: 'Each payment', sample: '50000', range: [1000, 100_000, 1000] }),
    rate: yearlyRate({ sample: '5' }),
    years: time({ sample: '20' }),
    n: compounding({ sample: '1' }),
    m: paymentFrequency(),
    timing: paymentTiming(),
  },
  results: { pv: moneyResult('Present value', 'pv'), payments: moneyResult('The payments add up to', 'pmt') },
  timeValue: { unknown: 'pv', side: 'income' },
  finds: { income: 'What the payments are worth today' },
  work(inputs, board) {
    const { pmt, rate, years, n, m, timing } = inputs;
    const { step, cents } = board;
    const { where, today } = paymentFactors(step, rate, schedule(board, inputs, 'payment'));
    const still = rate.value.isZero();
    const pv = step(still ? 'Add up the payments' : 'Multiply by the payment', multiply(pmt, today()), {
      unit: 'money',
      symbol: SYMBOLS.pv,
    });

    const stream = account(inputs);
    const table = yearTable(years.value, COLUMNS, (end, start) => {
      const worth = cents(stream.depositsToday(end));
      return [
        cents(stream.deposits(end)).minus(cents(stream.deposits(start))),
        worth.minus(cents(stream.depositsToday(start))),
        worth,
      ];
    });
    /** What the payments would be worth if they never stopped. Without a positive rate there is no limit. */
    const perpetuity = (): Decimal | undefined => {
      if (rate.value.lte(0)) return undefined;
      return pmt.value.times(perpetuityFactor(ratePerPayment(inline, rate, n, m).value, timing));
    };
    return {
      results: { pv, payments: stream.deposits(years.value) },
      where,
      words: still
        ? 'At 0% a later payment is worth the same today, so add up the payments.'
        : `Find the annuity factor, which is what ${oneEachPeriod(board.style, m)} is worth today. Multiply it by the payment.`,
      tables: [table],
      detail: { ...stream, perpetuity },
    };
  },
});
