import { SYMBOLS } from '../expression/symbols.ts';
import { divide, type Expression, type Named, type Step, subtract } from '../expression/tree.ts';
import { refuse } from '../refusal.ts';
import { type Board, inline } from '../working/step.ts';
import { inWholeCents } from './debt.ts';
import { ratePerPayment } from './growth.ts';
import { paymentFactors, type PaymentTerms, schedule } from './payments.ts';
import { repay, type Repayment } from './repayment.ts';
import { requireWholePayments } from './whole-payments.ts';

export interface LoanTerms extends PaymentTerms {
  pv: Named;
  rate: Expression;
  /** A lump sum at the end of the term. */
  fv?: Expression;
}

export interface LevelLoan {
  /** In whole cents. */
  pv: Named;
  pmt: Step;
  where: Step[];
  /** The payments in the term. Rounding can end the schedule sooner. */
  planned: number;
  repayment: Repayment;
}

/** The part of the loan that is left to the level payments. */
function lessLumpSum({ step, money }: Board, pv: Named, fv: Expression, growth: Expression): Expression {
  const worth = step('Present value of the lump sum', divide(fv, growth), { unit: 'money' });
  if (worth.value.gt(pv.value)) {
    refuse(
      `With no payments, the debt would be ${money(pv.value.times(growth.value))} at the end. The lump sum is more than that, so lower it.`,
      'fv',
    );
  }
  return step('Left for the payments to repay', subtract(pv, worth), { unit: 'money' });
}

/** Works a loan as far as its payment, and follows it to the end as a lender would. */
export function levelLoan(board: Board, terms: LoanTerms): LevelLoan {
  const { rate, years, n, m, timing } = terms;
  const { step, cents, remark } = board;
  requireWholePayments(board, years.value, m);
  const pv = inWholeCents(board, terms.pv);
  const fv = terms.fv?.value.isZero() ? undefined : terms.fv;
  const plan = schedule(board, terms, 'payment');
  const { where, today, growth } = paymentFactors(step, rate, plan);
  const factor = today();
  const rest = fv ? lessLumpSum(board, pv, fv, growth()) : pv;
  const label = rate.value.isZero() ? 'Divide by the number of payments' : 'Divide by the annuity factor';
  const pmt = step(label, divide(rest, factor), { unit: 'money', symbol: SYMBOLS.pmt });

  // Payments in advance end a period before the term does, so a lump sum is then a payment of its own.
  const planned = plan.count.value.toNumber() + (fv && timing === 'begin' ? 1 : 0);
  const payment = cents(pmt.value);
  const i = ratePerPayment(inline, rate, n, m).value;
  const repayment = repay({ debt: pv.value, payment, rate: i }, planned, board.style.cents, timing);
  if (repayment.count < planned && !pv.value.isZero())
    remark('Here the rounded payments repay the debt before the end of the term.');
  if (repayment.last.minus(fv?.value ?? 0).gt(payment.times(2)))
    remark('The rounded payment repays too little of the debt, so the last payment is much larger.');
  return { pv, pmt, where, planned, repayment };
}
