import { divide, type Expression, literal, type Named } from '../expression/tree.ts';
import type { Frequency } from '../inputs/frequencies.ts';
import type { Timing } from '../inputs/usual.ts';
import { type Decimal, powersOf, settle, ZERO } from '../numbers/decimal.ts';
import { type Board, inline } from '../working/step.ts';
import { moneyColumn, type Table, yearTable } from '../working/table.ts';
import { type FactorTable, factorTable } from './annuity-factor.ts';
import { growthFactor, ratePerPayment } from './growth.ts';
import { paymentsBy } from './payments.ts';

/** An unrounded value at any time, in years. Nothing is worked out until it is asked for. */
export type Curve = (time: Decimal) => Decimal;

/** The growth factor at any time. A fractional power is dear, so whole years and months share one. */
export function growthCurve(rate: Expression, n: Frequency): Curve {
  const over = (years: Expression): Decimal => growthFactor(inline, rate, n, years).value;
  let yearly: ((count: number) => Decimal) | undefined;
  let monthly: ((count: number) => Decimal) | undefined;
  return (time) => {
    if (time.isInt()) return (yearly ??= powersOf(over(literal(1))))(time.toNumber());
    const months = settle(time.times(12));
    return months.isInt()
      ? (monthly ??= powersOf(over(divide(1, 12))))(months.toNumber())
      : over(literal(time));
  };
}

export interface AccountTerms {
  pv?: Expression;
  rate: Expression;
  n: Frequency;
  pmt?: Expression;
  m?: Named;
  timing?: Timing;
}

/** A starting sum and level deposits, followed through time for tables and figures. */
export interface Account {
  growth: Curve;
  balance: Curve;
  /** The sum of the deposits so far. */
  deposits: Curve;
  /** What the deposits so far are worth at time 0. */
  depositsToday: Curve;
}

export function account({ pv, rate, n, pmt, m, timing = 'end' }: AccountTerms): Account {
  const growth = growthCurve(rate, n);
  const start = pv?.value ?? ZERO;
  if (!pmt || !m || pmt.value.isZero()) {
    return {
      growth,
      balance: (time) => start.times(growth(time)),
      deposits: () => ZERO,
      depositsToday: () => ZERO,
    };
  }
  const count: Curve = (time) => paymentsBy(time, m.value, timing);
  const deposits: Curve = (time) => pmt.value.times(count(time));
  let factors: FactorTable | undefined;
  const depositsToday: Curve = (time) => {
    if (rate.value.isZero()) return deposits(time);
    factors ??= factorTable(ratePerPayment(inline, rate, n, m).value, { payment: pmt.value, timing });
    return factors.present(count(time).toNumber());
  };
  return {
    growth,
    deposits,
    depositsToday,
    balance: (time) => start.plus(depositsToday(time)).times(growth(time)),
  };
}

/** Start, interest, deposits and end for each year. Interest is the difference of the shown figures. */
export function balanceTable(
  { cents }: Board,
  years: Decimal,
  { balance, deposits }: Pick<Account, 'balance' | 'deposits'>,
): Table {
  const columns = [
    moneyColumn('Starting balance'),
    moneyColumn('Interest', 'interest'),
    moneyColumn('Deposits', 'pmt'),
    moneyColumn('Ending balance', 'fv'),
  ];
  return yearTable(years, columns, (end, start) => {
    const [before, after] = [cents(balance(start)), cents(balance(end))];
    const paid = cents(deposits(end)).minus(cents(deposits(start)));
    return [before, after.minus(before).minus(paid), paid, after];
  });
}
