import { SYMBOLS } from '../../expression/symbols.ts';
import { add, type Expression, multiply, type Named, power, subtract } from '../../expression/tree.ts';
import { periodName } from '../../inputs/frequencies.ts';
import { settle } from '../../numbers/decimal.ts';
import type { Board } from '../../working/step.ts';
import type { Account, Curve } from '../../finance/account.ts';
import { isYearly, periodicRate } from '../../finance/growth.ts';
import { endsInsidePeriod } from '../../finance/part-period.ts';

const WHOLE_PERIODS = { ...SYMBOLS.count, tex: 'k', text: 'k' };

interface Terms {
  pv: Expression;
  rate: Expression;
  years: Expression;
  n: Named;
}

/** The growth factor with compound interest for the whole periods, and simple interest for the rest. */
export function growthWithSimplePart({ step, found }: Board, { rate, years, n }: Terms): Expression {
  const period = periodName(n);
  const i = periodicRate(step, rate, n);
  const periods = isYearly(n) ? years : step(`Time in ${period}s`, multiply(n, years));
  const whole = found(`Whole ${period}s`, periods.value.floor(), 'The time, rounded down.', {
    unit: 'count',
    symbol: WHOLE_PERIODS,
  });
  const compound = step(`Growth in the whole ${period}s`, power(add(1, i), whole));
  const left = step(`Part of one ${period} that is left`, subtract(periods, whole));
  return multiply(compound, step('Growth in that part, at simple interest', add(1, multiply(i, left))));
}

/** The same account, with its starting amount grown in that way. */
export function withSimplePart(savings: Account, { pv, rate, n }: Terms): Account {
  const { growth, depositsToday } = savings;
  const balance: Curve = (time) => {
    if (!endsInsidePeriod(time, n)) return savings.balance(time);
    const whole = settle(time.times(n.value).floor().div(n.value));
    const start = pv.value.times(growth(whole)).times(rate.value.times(time.minus(whole)).plus(1));
    const deposits = depositsToday(time);
    return deposits.isZero() ? start : start.plus(deposits.times(growth(time)));
  };
  return { ...savings, balance };
}
