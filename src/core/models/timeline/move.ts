import { add, divide, type Expression, literal, multiply, power, UNCHANGED } from '../../expression/tree.ts';
import { periodName } from '../../inputs/frequencies.ts';
import { Decimal, powersOf, settle } from '../../numbers/decimal.ts';
import { firstToPass } from '../../numbers/halving.ts';
import { refuse } from '../../refusal.ts';
import { inline } from '../../working/step.ts';
import { growthFactor, periodicRate } from '../../finance/growth.ts';
import { periodsBetween, timeName, UNIT_TICKS, YEAR } from './clock.ts';
import type { Pen } from './pen.ts';
import type { Plan, Stretch } from './plan.ts';

/** Takes an amount from its own time to the time at which the plan is valued. */
export type Move = (amount: Expression, from: Decimal) => Expression;

/** With more rates than this, the growth from each change of rate gets a line, and later lines reuse it. */
const MOST_IN_A_LINE = 4;

/** A hundredth of a year, a ten-thousandth and a millionth, in ticks. */
const DECIMALS = [2, 4, 6].map((places) => Number(`${YEAR}e-${places}`));

/** The place of the rate that holds just after `time`, or just before it. */
export function rateIndex(rates: Stretch[], time: Decimal, side: 'after' | 'before'): number {
  const isLater = (index: number): boolean =>
    (rates[index] as Stretch).from[side === 'after' ? 'gt' : 'gte'](time);
  return firstToPass(0, rates.length, isLater) - 1;
}

/** Growth at one rate, for many lengths of time. Whole days, months or years then cost a few multiplications. */
function quickGrowth({ rate, n }: Stretch): (length: Decimal) => Decimal {
  const over = (years: Decimal): Decimal => growthFactor(inline, rate, n, literal(years)).value;
  const byUnit = new Map<number, (count: number) => Decimal>();
  return (length) => {
    const ticks = length.isInt() ? length.toNumber() : NaN;
    const unit =
      UNIT_TICKS.find((each) => ticks % each === 0) ?? DECIMALS.find((each) => length.mod(each).isZero());
    if (!unit) return over(length.div(YEAR));
    const powers = byUnit.get(unit) ?? powersOf(over(new Decimal(unit).div(YEAR)));
    byUnit.set(unit, powers);
    return settle(powers(Math.round(length.toNumber() / unit)));
  };
}

export function mover({ rates, simple, at, start, style }: Plan, { shared, silent }: Pen): Move {
  const quick = silent ? rates.map(quickGrowth) : [];
  const fromChanges = new Map<string, Expression>();

  /** The growth factor within one rate, or at simple interest r × t. */
  function leg(index: number, from: Decimal, to: Decimal): Expression {
    const stretch = rates[index] as Stretch;
    const { rate, n } = stretch;
    if (simple) return multiply(rate, silent ? literal(to.minus(from).div(YEAR)) : periodsBetween(from, to));
    if (rate.value.isZero()) return UNCHANGED;
    if (quick[index]) return literal(quick[index](to.minus(from)));
    if (n === 'continuous') return growthFactor(inline, rate, n, periodsBetween(from, to));
    const write = shared(stretch);
    const once = write(`Growth in one ${periodName(n)}`, add(1, periodicRate(write, rate, n)));
    const periods = periodsBetween(from, to, n.value);
    return periods.value.eq(1) ? once : power(once, periods);
  }

  function fromChange(time: Decimal): Expression {
    let known = fromChanges.get(time.toString());
    if (!known) {
      known = legs(time);
      if (rates.length > MOST_IN_A_LINE && known !== UNCHANGED && !silent) {
        const [from, to] = [Decimal.min(time, at), Decimal.max(time, at)].map((end) =>
          timeName(end, start, style),
        );
        known = shared()(`${simple ? 'Rate times time' : 'Growth'} from ${from} to ${to}`, known);
      }
      fromChanges.set(time.toString(), known);
    }
    return known;
  }

  function legs(time: Decimal): Expression {
    const forwards = time.lt(at);
    const index = rateIndex(rates, time, forwards ? 'after' : 'before');
    const change = forwards ? rates[index + 1]?.from : index > 0 ? rates[index]?.from : undefined;
    const end = change?.[forwards ? 'lt' : 'gt'](at) ? change : at;
    const first = forwards ? leg(index, time, end) : leg(index, end, time);
    return end === at ? first : (simple ? add : multiply)(first, fromChange(end));
  }

  return (amount, from) => {
    if (from.eq(at)) return amount;
    const factor = simple ? add(1, legs(from)) : legs(from);
    if (from.lt(at)) return multiply(amount, factor);
    if (!factor.value.gt(0))
      refuse(
        'At this negative simple rate, all the money is lost before a payment is due. Raise the rate.',
        'rates',
      );
    return divide(amount, factor);
  };
}
