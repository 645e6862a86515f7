import { SYMBOLS } from '../../expression/symbols.ts';
import { add, type Expression, multiply } from '../../expression/tree.ts';
import { periodName } from '../../inputs/frequencies.ts';
import { compounding, paymentFrequency, time } from '../../inputs/usual.ts';
import { refuse } from '../../refusal.ts';
import { defineModel, moneyResult, percentResult } from '../../working/model.ts';
import { inline } from '../../working/step.ts';
import { roughPresentFactor } from '../../finance/annuity-factor.ts';
import { balloon, borrowed, debtByYear, payment, smoothDebt } from '../../finance/debt.ts';
import { rateFromPaymentRate } from '../../finance/nominal-rate.ts';
import { factorsAt, namedSteps, schedule } from '../../finance/payments.ts';
import { searchForRate } from '../../finance/rate-search.ts';

export const model = defineModel({
  id: 'loan-rate',
  title: 'Rate of a loan',
  summary: 'What yearly rate is hidden in a plan of equal payments?',
  lesson: 'loans',
  inputs: {
    pv: borrowed({ sample: '1200', range: [500, 1400, 10] }),
    pmt: payment({ sample: '60', range: [50, 120, 1] }),
    years: time({ sample: '2', range: [1, 6, 1] }),
    fv: balloon([0, 1200, 10]),
    n: compounding({ fallback: '12' }),
    m: paymentFrequency({ sample: '12' }),
  },
  results: {
    rate: percentResult('Yearly rate', 'rate'),
    payments: moneyResult('The payments add up to', 'pmt'),
    interest: moneyResult('Interest in all', 'interest'),
  },
  timeValue: { unknown: 'rate', side: 'borrowing' },
  calculator: { kind: 'borrowing', find: 'rate' },
  work(inputs, board) {
    const { pv, pmt, fv, n, m } = inputs;
    const { cents, remark } = board;
    const period = periodName(m);
    if (pv.value.isZero())
      refuse('With nothing borrowed there is no rate. Enter an amount above zero.', 'pv');
    if (pmt.value.isZero() && fv.value.isZero())
      refuse('With no payments the loan is never repaid. Enter a payment above zero.', 'pmt');
    const plan = schedule(board, { ...inputs, timing: 'end' }, 'payment');
    const { count } = plan;
    if (count.value.isZero())
      refuse(`No payment falls within that time. Allow at least one ${period}.`, 'years');

    const worth = (i: Expression): Expression => {
      const { today, discount } = factorsAt(inline, i, plan);
      const level = multiply(pmt, today());
      return fv.value.isZero() ? level : add(level, multiply(fv, discount()));
    };
    const [each, many, lump] = [pmt.value.toNumber(), count.value.toNumber(), fv.value.toNumber()];
    const { i, check } =
      searchForRate(board, {
        worth,
        roughly: (i) => (each && each * roughPresentFactor(i, many)) + (lump && lump / (1 + i) ** many),
        target: pv.value,
        symbol: SYMBOLS.pv,
        period,
      }) ?? refuse('No rate links a payment and a loan so far apart in size. Bring them closer.', 'pmt');
    const rate = rateFromPaymentRate(board, i, n, m);
    if (i.value.lt(0)) remark('The payments add up to less than the loan, so the rate is negative.');

    if (!fv.value.isZero())
      remark('The lump sum is paid with the last payment. The table ends just before it is.');

    const debt = smoothDebt({ pmt, m, count }, i.value, fv.value);
    const payments = cents(pmt.value.times(count.value)).plus(cents(fv.value));
    return {
      results: { rate, payments, interest: payments.minus(cents(pv.value)) },
      formula: [check, rate],
      where: namedSteps(i, count),
      words: 'Try rates until the payments, brought back to today, are worth exactly the loan.',
      tables: [debtByYear(board, debt)],
      detail: { i: i.value, worth },
    };
  },
});
