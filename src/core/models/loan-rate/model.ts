import { SYMBOLS } from '../../expression/symbols.ts';
import { add, divide, type Expression, literal, multiply } from '../../expression/tree.ts';
import { periodName } from '../../inputs/frequencies.ts';
import { compounding, paymentFrequency, paymentTiming, time } from '../../inputs/usual.ts';
import { settle } from '../../numbers/decimal.ts';
import { refuse } from '../../refusal.ts';
import { defineModel, moneyResult, percentResult } from '../../working/model.ts';
import { type Board, inline } from '../../working/step.ts';
import { roughPresentFactor } from '../../finance/annuity-factor.ts';
import { balloon, borrowed, debtByYear, payment, smoothDebt } from '../../finance/debt.ts';
import { rateFromPaymentRate } from '../../finance/nominal-rate.ts';
import { factorsAt, namedSteps, type PaymentTerms, type Schedule, schedule } from '../../finance/payments.ts';
import { searchForRate } from '../../finance/rate-search.ts';

/** With payments at the end of each period, the loan ends with the last of them. */
function paymentPlan(board: Board, terms: PaymentTerms): Schedule {
  const plan = schedule(board, terms, 'payment');
  const { count, m, timing } = plan;
  if (count.value.isZero())
    refuse(`No payment is made within that time. Allow at least one ${periodName(m)}.`, 'years');
  if (timing === 'begin') return plan;
  return { ...plan, periods: count, years: literal(settle(count.value.div(m.value))) };
}

export const model = defineModel({
  id: 'loan-rate',
  title: 'Rate of a loan',
  summary: 'What yearly rate are you charged in a plan of equal payments?',
  lesson: 'loans',
  inputs: {
    pv: borrowed({ sample: '1200', range: [500, 1400, 10] }),
    pmt: payment({ sample: '60', range: [50, 120, 1] }),
    years: time({ sample: '2', range: [1, 6, 1] }),
    fv: balloon([0, 1200, 10]),
    n: compounding({ fallback: '12' }),
    m: paymentFrequency({ sample: '12' }),
    timing: paymentTiming(),
  },
  results: {
    rate: percentResult('Yearly rate', 'rate'),
    payments: moneyResult('The payments add up to', 'pmt'),
    interest: moneyResult('Total interest', 'interest'),
  },
  timeValue: { unknown: 'rate', side: 'borrowing' },
  calculator: { kind: 'borrowing', find: 'rate' },
  finds: { borrowing: 'The interest rate', income: 'The interest rate that I earn' },
  work(inputs, board) {
    const { pv, pmt, fv, n, m, timing } = inputs;
    const { cents, remark } = board;
    const period = periodName(m);
    if (pv.value.isZero())
      refuse('With nothing borrowed there is no rate. Enter an amount above zero.', 'pv');
    if (pmt.value.isZero() && fv.value.isZero())
      refuse('With no payments the loan is never repaid. Enter a payment above zero.', 'pmt');
    const plan = paymentPlan(board, inputs);
    const { count, periods } = plan;
    const early = timing === 'begin';
    if (early && pmt.value.gte(pv.value))
      refuse(
        'The first payment repays the whole loan at once, so there is no rate. Lower the payment.',
        'pmt',
      );
    if (early && count.value.eq(1) && fv.value.isZero())
      refuse('The only payment is made at once, so the rest is never repaid. Allow more time.', 'years');

    const worth = (i: Expression): Expression => {
      const { today, discount, growth } = factorsAt(inline, i, plan);
      const level = multiply(pmt, today());
      if (fv.value.isZero()) return level;
      return add(level, periods === count ? multiply(fv, discount()) : divide(fv, growth()));
    };
    const [each, many, lump] = [pmt.value.toNumber(), count.value.toNumber(), fv.value.toNumber()];
    const { i, check } =
      searchForRate(board, {
        worth,
        roughly: (i) =>
          (each && each * roughPresentFactor(i, many) * (early ? 1 + i : 1)) +
          (lump && lump / (1 + i) ** periods.value.toNumber()),
        target: pv.value,
        symbol: SYMBOLS.pv,
        period,
      }) ??
      refuse('The payment and the loan are too different in size to find a rate. Bring them closer.', 'pmt');
    const rate = rateFromPaymentRate(board, i, n, m);
    if (i.value.lt(0))
      remark('These payments add up to less than the loan, so you pay no interest and the rate is negative.');

    if (!fv.value.isZero())
      remark(
        `The lump sum is paid ${early ? 'at the end of the term' : 'with the last payment'}. The table shows it as still owed.`,
      );

    const debt = smoothDebt(plan, pmt.value, i.value, fv.value);
    const payments = cents(pmt.value.times(count.value)).plus(cents(fv.value));
    return {
      results: { rate, payments, interest: payments.minus(cents(pv.value)) },
      formula: [check, rate],
      where: namedSteps(i, count),
      words: 'Try rates until the present value of the payments equals the loan.',
      tables: [debtByYear(board, debt)],
      detail: { i: i.value, worth },
    };
  },
});
