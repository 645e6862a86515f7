// The annuity factor: what equal payments of one unit are worth, at the rate i for each payment.
import { divide, type Expression, literal, subtract } from '../expression/tree.ts';
import type { Timing } from '../inputs/usual.ts';
import { type Decimal, ONE, powersOf } from '../numbers/decimal.ts';

const LEVEL = literal(1);

/**
 * On the day of the last payment: ((1 + i)^N − 1) / i, given `growth`, (1 + i)^N.
 * For payments that rise by g each time, pass i − g for `i`, and (1 + g)^N for `rise`. `i` must not be zero.
 */
export function futureFactor(growth: Expression, i: Expression, rise: Expression = LEVEL): Expression {
  return divide(subtract(growth, rise), i);
}

/**
 * One period before the first payment: (1 − (1 + i)^−N) / i, given `discount`, (1 + i)^−N.
 * For payments that rise by g each time, pass i − g for `i`, and ((1 + g) / (1 + i))^N for `discount`.
 */
export function presentFactor(discount: Expression, i: Expression): Expression {
  return divide(subtract(1, discount), i);
}

/** What payments of one unit that never end are worth today. It is finite only where `i` is above zero. */
export const perpetuityFactor = (i: Decimal, timing: Timing = 'end'): Decimal =>
  (timing === 'begin' ? i.plus(1) : ONE).div(i);

/** Each takes a whole number of payments. */
export type FactorTable = Record<'discount' | 'present' | 'future', (count: number) => Decimal>;

/** For tables and figures, which need many counts at one rate: each then costs a multiplication, not a power. */
export function factorTable(i: Decimal, { payment = ONE, timing = 'end' as Timing } = {}): FactorTable {
  if (i.isZero()) {
    const total = (count: number): Decimal => payment.times(count);
    return { discount: () => ONE, present: total, future: total };
  }
  const [growth, discount] = [powersOf(i.plus(1)), powersOf(ONE.div(i.plus(1)))];
  const forEver = payment.times(perpetuityFactor(i, timing));
  return {
    discount,
    present: (count) => forEver.times(ONE.minus(discount(count))),
    future: (count) => forEver.times(growth(count).minus(1)),
  };
}

/** In floats, for a chart's coordinates or the first guess of a search. */
export const roughFutureFactor = (i: number, count: number): number =>
  i ? Math.expm1(count * Math.log1p(i)) / i : count;

export const roughPresentFactor = (i: number, count: number): number => -roughFutureFactor(i, -count);
