import { SYMBOLS } from '../expression/symbols.ts';
import {
  add,
  type Expression,
  multiply,
  type Named,
  negate,
  power,
  type Step,
  subtract,
  UNCHANGED,
} from '../expression/tree.ts';
import { type Frequency, periodName } from '../inputs/frequencies.ts';
import type { Timing } from '../inputs/usual.ts';
import { type Decimal, settle } from '../numbers/decimal.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { refuse } from '../refusal.ts';
import type { Board, WriteStep } from '../working/step.ts';
import { futureFactor, presentFactor } from './annuity-factor.ts';
import { isYearly, ratePerPayment } from './growth.ts';
import { oneEachPeriod } from './wording.ts';

export const MOST_PAYMENTS = 40_000;

export interface PaymentTerms {
  n: Frequency;
  m: Named;
  years: Expression;
  timing: Timing;
}

/** When the payments fall. */
export interface Schedule extends PaymentTerms {
  /** Payment periods in the term, mt, which may end part-way through one. */
  periods: Expression;
  /** The payments that really happen. */
  count: Expression;
  noun: string;
  /** For the amounts in its labels. A schedule whose lines are never shown needs none. */
  style?: NumberStyle;
}

/** Payments at 1/m, 2/m … up to and including `time`; or at 0, 1/m … strictly before it. */
export function paymentsBy(time: Decimal, m: Decimal, timing: Timing): Decimal {
  const periods = settle(time.times(m));
  return timing === 'end' ? periods.floor() : periods.ceil();
}

/** Refuses a list of payments that is too long to go through one by one. */
export function limitPayments(count: Decimal, field: string): void {
  if (count.gt(MOST_PAYMENTS))
    refuse('That makes more than 40,000 payments. Shorten the time, or pay less often.', field);
}

export function remarkOnSchedules({ remark }: Board, n: Frequency, m: Named, noun: string): void {
  if (n !== 'continuous' && n.value.eq(m.value)) return;
  remark(
    `The ${noun}s and the interest come at different intervals. So i is the equivalent rate: the rate for one ${periodName(m)} that gives the same growth.`,
  );
}

/** Those of `parts` that are steps with a symbol, for a formula's "where". */
export const namedSteps = (...parts: Expression[]): Step[] =>
  parts.filter((part): part is Step => part.kind === 'step' && part.symbol !== undefined);

export function schedule(board: Board, terms: PaymentTerms, noun = 'deposit'): Schedule {
  const { n, m, years, timing } = terms;
  const period = periodName(m);
  remarkOnSchedules(board, n, m, noun);
  const inTerm = multiply(isYearly(m) ? UNCHANGED : m, years);
  if (inTerm.value.isInt()) {
    const count = isYearly(m) ? years : board.step(`Number of ${noun}s`, inTerm, { symbol: SYMBOLS.count });
    return { ...terms, periods: count, count, noun, style: board.style };
  }
  const periods = isYearly(m) ? years : board.step(`Number of ${period}s`, inTerm);
  const how =
    timing === 'end'
      ? `One for each ${period} that ends within the time.`
      : `One for each ${period} that starts within the time.`;
  const count = board.found(`Number of ${noun}s`, paymentsBy(years.value, m.value, timing), how, {
    symbol: SYMBOLS.count,
    unit: 'count',
  });
  return { ...terms, periods, count, noun, style: board.style };
}

/** The periods from the last payment to the end of the term. */
export function afterLastPayment({ periods, count, timing }: Schedule): Expression {
  return timing === 'begin' ? add(subtract(periods, count), 1) : subtract(periods, count);
}

/** The factors of one rate on one schedule. Each writes its lines when it is first asked for. */
export interface PaymentFactors {
  /** The steps that a formula calls i and N. */
  where: Step[];
  /** What a starting sum is multiplied by. */
  growth(): Expression;
  /** What a sum at the end of the last payment's period is multiplied by, to bring it back to today. */
  discount(): Expression;
  /** The annuity factor at the end of the term. */
  atEnd(): Expression;
  /** The annuity factor today. */
  today(): Expression;
}

/** The factors at a yearly rate. */
export function paymentFactors(step: WriteStep, rate: Expression, plan: Schedule): PaymentFactors {
  return factorsAt(step, rate.value.isZero() ? rate : ratePerPayment(step, rate, plan.n, plan.m), plan);
}

/** The factors at `i`, the rate from one payment to the next. */
export function factorsAt(step: WriteStep, i: Expression, plan: Schedule): PaymentFactors {
  const { m, periods, count, timing, noun, style } = plan;
  if (i.value.isZero()) {
    const [none, all] = [(): Expression => UNCHANGED, (): Expression => count];
    return { where: namedSteps(count), growth: none, discount: none, atEnd: all, today: all };
  }

  const period = periodName(m);
  const once = step(`Growth in one ${period}`, add(1, i));
  const early = timing === 'begin';
  const each = style ? oneEachPeriod(style, m) : `each ${noun}`;
  let [grown, shrunk]: (Expression | undefined)[] = [];
  const growth = (): Expression => (grown ??= step('Growth factor', power(once, periods)));
  const discount = (): Expression => (shrunk ??= step('Discount factor', power(once, negate(count))));
  return {
    where: namedSteps(i, count),
    growth,
    discount,
    atEnd() {
      const overAll =
        periods === count ? growth() : step(`Growth factor for the whole ${period}s`, power(once, count));
      const factor = step(`Annuity factor: what ${each} becomes`, futureFactor(overAll, i));
      if (periods === count)
        return early ? step(`Each ${noun} grows for one more ${period}`, multiply(factor, once)) : factor;
      const left = step(`Time after the last ${noun}, in ${period}s`, afterLastPayment(plan));
      return step('Grow the factor for that time', multiply(factor, power(once, left)));
    },
    today() {
      const factor = step(`Annuity factor: what ${each} is worth today`, presentFactor(discount(), i));
      return early ? step(`Each ${noun} comes one ${period} sooner`, multiply(factor, once)) : factor;
    },
  };
}
