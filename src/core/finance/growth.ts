import { SYMBOLS } from '../expression/symbols.ts';
import {
  add,
  divide,
  exp,
  type Expression,
  multiply,
  type Named,
  power,
  subtract,
  UNCHANGED,
} from '../expression/tree.ts';
import { type Frequency, periodName } from '../inputs/frequencies.ts';
import type { WriteStep } from '../working/step.ts';

export const isYearly = (n: Frequency): boolean => n !== 'continuous' && n.value.eq(1);

/** r/n, which for yearly compounding is r itself. */
export function periodicRate(step: WriteStep, rate: Expression, n: Named): Expression {
  return isYearly(n)
    ? rate
    : step(`Rate for one ${periodName(n)}`, divide(rate, n), { symbol: SYMBOLS.periodRate });
}

function periodicGrowth(step: WriteStep, rate: Expression, n: Named): Expression {
  const periodic = periodicRate(step, rate, n);
  return step(`Growth in one ${periodName(n)}`, add(1, periodic));
}

/** What money is multiplied by over `years`: (1 + r/n)^(nt), or e^(rt). */
export function growthFactor(step: WriteStep, rate: Expression, n: Frequency, years: Expression): Expression {
  if (rate.value.isZero()) return UNCHANGED;
  if (n === 'continuous') return step('Growth factor', exp(step('Rate times time', multiply(rate, years))));
  const growth = periodicGrowth(step, rate, n);
  const periods = isYearly(n) ? years : step(`Number of ${periodName(n)}s`, multiply(n, years));
  return step('Growth factor', power(growth, periods));
}

/** What money is multiplied by in one year: 1 + APY. */
export function yearlyGrowth(step: WriteStep, rate: Expression, n: Frequency): Expression {
  if (n === 'continuous') return step('Growth in one year', exp(rate));
  const growth = periodicGrowth(step, rate, n);
  return isYearly(n) ? growth : step('Growth in one year', power(growth, n));
}

/** The rate that, earned once a payment, matches the compounding: (1 + r/n)^(n/m) − 1. */
export function ratePerPayment(step: WriteStep, rate: Expression, n: Frequency, m: Named): Expression {
  if (n !== 'continuous' && n.value.eq(m.value)) return periodicRate(step, rate, n);
  const perPayment = (value: Expression | number): Expression => divide(value, isYearly(m) ? UNCHANGED : m);
  const growth =
    n === 'continuous'
      ? exp(perPayment(rate))
      : power(periodicGrowth(step, rate, n), perPayment(isYearly(n) ? 1 : n));
  return step(`Equivalent rate for one ${periodName(m)}`, subtract(growth, 1), {
    symbol: SYMBOLS.periodRate,
  });
}

/** Finishes the sentence "Start with the amount, and …". */
export function growthInWords(rate: Expression, n: Frequency): string {
  if (rate.value.isZero()) return 'do not change it: at 0% nothing grows';
  if (n === 'continuous') return 'multiply by e raised to the rate times the time';
  return `multiply by one ${periodName(n)}’s growth once for every ${periodName(n)}`;
}
