import { SYMBOLS } from '../../expression/symbols.ts';
import { divide, type Expression, type Named, subtract } from '../../expression/tree.ts';
import { periodName } from '../../inputs/frequencies.ts';
import { compounding, paymentFrequency, time, yearlyRate } from '../../inputs/usual.ts';
import { type Decimal, settle } from '../../numbers/decimal.ts';
import { TIME_UNITS } from '../../numbers/duration.ts';
import { formatValue } from '../../numbers/format.ts';
import { refuse } from '../../refusal.ts';
import { defineModel, moneyResult, quiet } from '../../working/model.ts';
import { type Board, inline } from '../../working/step.ts';
import { balloon, borrowed, inWholeCents } from '../../finance/debt.ts';
import { ratePerPayment } from '../../finance/growth.ts';
import { settlement } from '../../finance/settlement.ts';
import { limitPayments, paymentFactors, schedule } from '../../finance/payments.ts';
import { repay } from '../../finance/repayment.ts';

/** A time that holds `count` payments, as it could be typed. */
function wholeTerm(count: Decimal, m: Named): string {
  const perYear = m.value.toNumber();
  const unit = Object.entries(TIME_UNITS).find(([, unit]) => unit.perYear % perYear === 0);
  if (!unit) return 'a whole number of years';
  return `“${count.times(unit[1].perYear / perYear).toFixed()} ${unit[0]}s”`;
}

function requireWholePayments({ style }: Board, years: Decimal, m: Named): void {
  const payments = settle(years.times(m.value));
  limitPayments(payments, 'years');
  if (payments.lt(1))
    refuse(`No payment falls within that time. Allow at least one ${periodName(m)}.`, 'years');
  if (payments.isInt()) return;
  const [fewer, more] = [payments.floor(), payments.ceil()].map((count) =>
    formatValue(count, 'count', style),
  );
  refuse(
    `A loan needs a whole number of payments, and that time falls between ${fewer} and ${more} of them. Try ${wholeTerm(payments.ceil(), m)}.`,
    'years',
  );
}

/** The part of the loan that is left to the level payments. */
function lessLumpSum({ step, remark }: Board, pv: Named, fv: Named, growth: Expression): Expression {
  const worth = step('The lump sum is worth', divide(fv, growth), { unit: 'money' });
  if (fv.value.gt(pv.value) || worth.value.gt(pv.value))
    refuse('That lump sum is more than the loan leaves to repay. Lower it, or set it to zero.', 'fv');
  remark('The last payment includes the lump sum.');
  return step('Left for the payments', subtract(pv, worth), { unit: 'money' });
}

export const model = defineModel({
  id: 'loan',
  title: 'Loan payment',
  summary: 'What level payment clears a loan in a given time, and how much of it is interest?',
  lesson: 'loans',
  inputs: {
    pv: borrowed({ sample: '200000', range: [1000, 500_000, 1000] }),
    rate: yearlyRate({ sample: '6' }),
    years: time({ sample: '30', range: [1, 40, 1] }),
    fv: balloon([0, 200_000, 1000]),
    n: compounding({ fallback: '12' }),
    m: paymentFrequency(),
  },
  results: {
    pmt: moneyResult('Each payment', 'pmt'),
    count: { label: 'Payments', unit: 'count', quantity: 'years' },
    last: quiet(moneyResult('Last payment', 'pmt')),
    interest: moneyResult('Interest in all', 'interest'),
  },
  timeValue: { unknown: 'pmt', side: 'borrowing' },
  calculator: { kind: 'borrowing', find: 'pmt' },
  work(inputs, board) {
    const { rate, years, fv, n, m } = inputs;
    const { step, cents, shown, remark } = board;
    requireWholePayments(board, years.value, m);
    const pv = inWholeCents(board, inputs.pv);
    const plan = schedule(board, { ...inputs, timing: 'end' }, 'payment');
    const { where, today, growth } = paymentFactors(step, rate, plan);
    const factor = today();
    const rest = fv.value.isZero() ? pv : lessLumpSum(board, pv, fv, growth());
    const pmt = step('Share out the loan', divide(rest, factor), { unit: 'money', symbol: SYMBOLS.pmt });

    const planned = plan.count.value.toNumber();
    const terms = {
      debt: pv.value,
      payment: cents(pmt.value),
      rate: ratePerPayment(inline, rate, n, m).value,
    };
    const repayment = repay(terms, planned, board.style.cents);
    if (repayment.count < planned && !pv.value.isZero())
      remark('The rounding adds up, and here it clears the debt before the end.');
    if (repayment.last.minus(fv.value).gt(terms.payment.times(2)))
      remark(
        'Once rounded, the payment repays too little of the debt, so much of it is left to the last one.',
      );

    const shared = fv.value.isZero() ? 'the loan' : 'what the lump sum leaves of the loan';
    const { results, ...views } = settlement(board, repayment, { pv, pmt: shown(pmt), m });
    return {
      results: { pmt, ...results },
      where,
      words: rate.value.isZero()
        ? `At 0% there is no interest, so divide ${shared} by the number of payments.`
        : `Divide ${shared} by what payments of 1 are worth today.`,
      ...views,
    };
  },
});
