import { literal, type Named, named } from '../expression/tree.ts';
import type { Input, InputOptions, Range } from '../inputs/input.ts';
import { deposit, goal, startingAmount, type Timing } from '../inputs/usual.ts';
import { Decimal, settle } from '../numbers/decimal.ts';
import { raise } from '../numbers/power.ts';
import type { Board } from '../working/step.ts';
import { moneyColumn, type Table, yearTable } from '../working/table.ts';
import type { Curve } from './account.ts';
import { factorTable } from './annuity-factor.ts';
import { paymentsBy, type Schedule } from './payments.ts';
import type { Repayment } from './repayment.ts';

export const borrowed = (options?: Partial<InputOptions>): Input<Named> =>
  startingAmount({ label: 'Amount borrowed', ...options });

export const payment = (options?: Partial<InputOptions>): Input<Named> =>
  deposit({ label: 'Each payment', ...options });

/** A lump sum that the level payments leave unpaid: a balloon, or the face value of a bond. */
export const balloon = (range: Range): Input<Named> =>
  goal({ label: 'Lump sum at the end', sample: '0', fallback: '0', range });

/** A debt through time, for tables and figures. */
export interface Debt {
  years: Decimal;
  owed: Curve;
  /** The sum of the payments so far. */
  paid: Curve;
}

/** A lender has no fractions of a cent. */
export function inWholeCents({ cents, money, remark }: Board, amount: Named): Named {
  const whole = cents(amount.value);
  if (whole.eq(amount.value)) return amount;
  remark(`A lender rounds every amount, so ${amount.symbol.text} is rounded to ${money(whole)}.`);
  return named(amount.symbol, literal(whole, 'money'));
}

/** `term` is the time allowed, where there is one. The last payment is never later than that. */
export function repaidDebt(repayment: Repayment, m: Named, timing: Timing, term?: Decimal): Debt {
  const taken = settle(new Decimal(repayment.count).div(m.value));
  const years = term?.lt(taken) ? term : taken;
  const by = (time: Decimal): number =>
    time.gte(years) ? repayment.count : paymentsBy(time, m.value, timing).toNumber();
  return { years, owed: (time) => repayment.owed(by(time)), paid: (time) => repayment.paid(by(time)) };
}

/** Unrounded, what is owed is the present value of the payments to come, and of `lumpSum` at the end. */
export function smoothDebt(plan: Schedule, pmt: Decimal, i: Decimal, lumpSum: Decimal): Debt {
  const { m, count, periods, timing } = plan;
  const years = plan.years.value;
  const { present, discount } = factorTable(i, { payment: pmt, timing });
  const leftOver =
    periods === count || lumpSum.isZero()
      ? lumpSum
      : lumpSum.times(raise(i.plus(1), count.value.minus(periods.value)));
  const by: Curve = (time) => Decimal.min(count.value, paymentsBy(time, m.value, timing));
  return {
    years,
    paid: (time) => pmt.times(by(time)),
    owed(time) {
      if (time.eq(years)) return lumpSum;
      const toCome = count.value.minus(by(time)).toNumber();
      return present(toCome).plus(leftOver.times(discount(toCome)));
    },
  };
}

const columns = (paid: string): Table['columns'] => [
  moneyColumn(paid, 'pmt'),
  moneyColumn('Interest', 'interest'),
  moneyColumn('Principal repaid', 'pv'),
  moneyColumn('Still owed'),
];

function split(paid: Decimal, before: Decimal, after: Decimal): Decimal[] {
  const principal = before.minus(after);
  return [paid, paid.minus(principal), principal, after];
}

export function debtByYear({ cents }: Board, { years, owed, paid }: Debt): Table {
  return yearTable(years, columns('Payments'), (end, start) =>
    split(cents(paid(end)).minus(cents(paid(start))), cents(owed(start)), cents(owed(end))),
  );
}

export function debtByPayment({ count, owed, paid }: Repayment): Table {
  return {
    title: 'Payment by payment',
    columns: [{ label: 'Number', unit: 'count' }, ...columns('Payment')],
    length: count,
    row: (index) => [
      new Decimal(index + 1),
      ...split(paid(index + 1).minus(paid(index)), owed(index), owed(index + 1)),
    ],
  };
}
