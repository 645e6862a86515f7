import { type Decimal, powersOf, settle, ZERO } from '../../numbers/decimal.ts';
import { firstToPass } from '../../numbers/halving.ts';
import { refuse } from '../../refusal.ts';
import type { Board } from '../../working/step.ts';
import { factorTable } from '../../finance/annuity-factor.ts';
import { MOST_PAYMENTS } from '../../finance/payments.ts';

/** A debt by the number of monthly payments made. Nothing is rounded, and no month is gone through one by one. */
export interface CardDebt {
  count: number;
  owed(payments: number): Decimal;
  paid(payments: number): Decimal;
}

const tooLong = (): never =>
  refuse('That would take more than 40,000 payments. Raise the minimum, or the smallest payment.', 'minimum');

/** The same payment every month, with a smaller one to finish. */
export function fixedPayments({ cents }: Board, debt: Decimal, payment: Decimal, i: Decimal): CardDebt {
  const { present, discount } = factorTable(i, { payment });
  const left = (payments: number): Decimal => debt.minus(present(payments)).div(discount(payments));
  const isRepaid = (payments: number): boolean => cents(left(payments)).lte(0);
  let enough = 64;
  while (!isRepaid(enough)) enough = enough < MOST_PAYMENTS ? Math.min(enough * 4, MOST_PAYMENTS) : tooLong();
  const count = firstToPass(0, enough, isRepaid);
  const total = payment.times(count).plus(left(count));
  return {
    count,
    owed: (payments) => (payments < count ? left(payments) : ZERO),
    paid: (payments) => (payments < count ? payment.times(payments) : total),
  };
}

type MinimumTerms = Record<'debt' | 'i' | 'share' | 'floor', Decimal>;

/** A share of each statement for `shrinking` months, and then `floor` a month. */
export function minimumPayments(
  board: Board,
  { debt, i, share, floor }: MinimumTerms,
): CardDebt & { shrinking: number } {
  const first = debt.times(i.plus(1)).times(share);
  const kept = settle(i.plus(1).times(share.neg().plus(1)));
  const keptAfter = powersOf(kept);
  const isAtFloor = (payments: number): boolean => settle(first.times(keptAfter(payments))).lte(floor);
  if (!isAtFloor(0) && !isAtFloor(MOST_PAYMENTS)) tooLong();
  const shrinking = isAtFloor(0) ? 0 : firstToPass(0, MOST_PAYMENTS, isAtFloor);

  const { future } = factorTable(kept.minus(1), { payment: first });
  const remaining = debt.times(keptAfter(shrinking));
  const rest = fixedPayments(board, remaining, floor, i);
  const count = shrinking + (remaining.isZero() ? 0 : rest.count);
  if (count > MOST_PAYMENTS) tooLong();
  return {
    count,
    shrinking,
    owed: (payments) =>
      payments > shrinking ? rest.owed(payments - shrinking) : debt.times(keptAfter(payments)),
    paid: (payments) =>
      payments > shrinking ? future(shrinking).plus(rest.paid(payments - shrinking)) : future(payments),
  };
}
