// The closed formulas for a run of payments at one rate.
import { SYMBOLS } from '../../expression/symbols.ts';
import {
  add,
  divide,
  type Expression,
  literal,
  multiply,
  type Named,
  named,
  power,
  subtract,
  UNCHANGED,
} from '../../expression/tree.ts';
import { periodName } from '../../inputs/frequencies.ts';
import { Decimal, ZERO } from '../../numbers/decimal.ts';
import { refuse } from '../../refusal.ts';
import { inline } from '../../working/step.ts';
import { futureFactor, presentFactor } from '../../finance/annuity-factor.ts';
import { growthFactor, ratePerPayment } from '../../finance/growth.ts';
import { inUnits, periodsBetween, YEAR } from './clock.ts';
import type { Part } from './parts.ts';
import type { Pen } from './pen.ts';
import type { Flow, Plan, Stretch } from './plan.ts';

interface Terms {
  i: Expression;
  /** 1 + i. */
  once: Expression;
  count: number;
  /** Valued on the day of the last payment, and not one period before the first. */
  atEnd: boolean;
}

export const money = (value: Decimal): Expression => named(SYMBOLS.pmt, literal(value, 'money'));

function perYear(every: Decimal): Named {
  const [m, way] = [new Decimal(YEAR).div(every), inUnits(every)];
  return named(SYMBOLS.m, m.dp() <= 4 || !way ? literal(m) : divide(way.perYear, literal(way.count)));
}

const knownRates = new WeakMap<Stretch, Map<string, Expression>>();

/** The rate per payment may need a root, so the rows of a long list share it. */
function knownRate(stretch: Stretch, every: Decimal): Expression {
  const [known, key] = [knownRates.get(stretch) ?? new Map<string, Expression>(), every.toString()];
  const i = known.get(key) ?? ratePerPayment(inline, stretch.rate, stretch.n, perYear(every));
  knownRates.set(stretch, known.set(key, i));
  return i;
}

/** `first`, growing by `grow` from each payment to the next. */
function growing(first: Expression, grow: Decimal, { i, once, count, atEnd }: Terms): Expression {
  const [rise, spread] = grow.isZero() ? [undefined, i] : [literal(grow.plus(1)), subtract(i, literal(grow))];
  if (count === Infinity) return divide(first, spread);
  if (spread.value.isZero()) {
    const total = multiply(first, count);
    if (!rise) return total;
    return atEnd ? multiply(total, power(once, count - 1)) : divide(total, once);
  }
  const factor = atEnd
    ? futureFactor(power(once, count), spread, rise && power(rise, count))
    : presentFactor(rise ? power(divide(rise, once), count) : power(once, -count), spread);
  return multiply(first, factor);
}

/** What is added to the payments: nothing to the first, `step` to the second, and so on. */
function added({ step, grow }: Flow, terms: Terms): Expression {
  const { i, once, count, atEnd } = terms;
  const level = growing(UNCHANGED, ZERO, terms);
  if (!grow.isZero())
    return multiply(money(step), divide(subtract(growing(UNCHANGED, grow, terms), level), literal(grow)));
  if (count === Infinity) return divide(money(step), power(i, 2));
  if (i.value.isZero()) return multiply(money(step), divide(multiply(count, count - 1), 2));
  return multiply(
    money(step),
    divide(subtract(level, atEnd ? count : multiply(count, power(once, -count))), i),
  );
}

/** The payment that follows `skipped` others. */
export function paymentAfter({ amount, grow, step, unknown }: Flow, skipped: number): Expression {
  const first = unknown === 'amount' ? literal(amount) : money(amount);
  if (skipped === 0 || (grow.isZero() && step.isZero())) return first;
  if (grow.isZero()) return add(first, multiply(skipped, money(step)));
  const risen = power(literal(grow.plus(1)), skipped);
  const grown = multiply(first, risen);
  return step.isZero() ? grown : add(grown, multiply(money(step), futureFactor(risen, literal(grow))));
}

function requireFinite({ row, grow, step }: Flow, i: Decimal): void {
  if (i.gt(grow) && (step.isZero() || i.gt(0))) return;
  const cause = grow.gt(0) ? 'they grow at least as fast as the money does' : 'the rate is not above 0%';
  refuse(
    `Row ${row + 1}: these payments never end and ${cause}, so they have no finite value. Raise the rate, or give a number of payments.`,
    'flows',
  );
}

/** A part's payments as one amount, and the time at which that amount stands. */
export function seriesValue(
  plan: Plan,
  part: Part,
  first: Expression,
  { shared, silent }: Pen,
): { value: Expression; at: Decimal } {
  const { flow, count } = part;
  const stretch = plan.rates[part.rate] as Stretch;
  const { rate, n } = stretch;
  const [write, isFlat] = [shared(stretch), rate.value.isZero()];
  const i = isFlat
    ? rate
    : silent
      ? knownRate(stretch, flow.every)
      : ratePerPayment(write, rate, n, perYear(flow.every));
  if (count === Infinity) requireFinite(flow, i.value);

  const last = part.at.plus(flow.every.times(count - 1));
  const before = part.at.minus(flow.every);
  const atEnd = plan.at.gte(last);
  // A period before the first payment, another rate may hold. Then they are valued on the day of the first.
  const due = !atEnd && (plan.at.eq(part.at) || (part.rate > 0 && before.lt(stretch.from)));
  const unused = isFlat || (count === Infinity && !due);
  // Where nearly all is lost between two payments, 1 + i would keep none of the digits of what is left.
  const kept = i.value.lt('-0.999999')
    ? growthFactor(inline, rate, n, periodsBetween(ZERO, flow.every))
    : add(1, i);
  const once = unused || silent ? kept : write(`Growth in one ${periodName(perYear(flow.every))}`, kept);
  const terms = { i, once, count, atEnd };
  const main = growing(first, flow.grow, terms);
  const all = flow.step.isZero() ? main : add(main, added(flow, terms));
  if (atEnd) return { value: all, at: last };
  return due ? { value: isFlat ? all : multiply(all, once), at: part.at } : { value: all, at: before };
}
