import { type Expression, literal, type Named, named } from '../expression/tree.ts';
import type { Input, InputOptions, Range } from '../inputs/input.ts';
import { deposit, goal, startingAmount } from '../inputs/usual.ts';
import { Decimal, settle, ZERO } from '../numbers/decimal.ts';
import type { Board } from '../working/step.ts';
import { moneyColumn, type Table, yearTable } from '../working/table.ts';
import type { Curve } from './account.ts';
import { factorTable } from './annuity-factor.ts';
import { paymentsBy } from './payments.ts';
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
  remark(`A lender works in whole units of the smallest coin, so ${amount.symbol.text} is ${money(whole)}.`);
  return named(amount.symbol, literal(whole, 'money'));
}

export function repaidDebt(repayment: Repayment, m: Named): Debt {
  const by = (time: Decimal): number => paymentsBy(time, m.value, 'end').toNumber();
  return {
    years: settle(new Decimal(repayment.count).div(m.value)),
    owed: (time) => repayment.owed(by(time)),
    paid: (time) => repayment.paid(by(time)),
  };
}

/** Unrounded, what is owed just after a payment is the worth of all that is still to be paid. */
export function smoothDebt(
  { pmt, m, count }: Record<'pmt' | 'm' | 'count', Expression>,
  rate: Decimal,
  leftOver = ZERO,
): Debt {
  const { present, discount } = factorTable(rate, { payment: pmt.value });
  const by: Curve = (time) => Decimal.min(count.value, paymentsBy(time, m.value, 'end'));
  return {
    years: settle(count.value.div(m.value)),
    paid: (time) => pmt.value.times(by(time)),
    owed(time) {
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
