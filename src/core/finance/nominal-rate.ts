import { SYMBOLS } from '../expression/symbols.ts';
import {
  add,
  divide,
  type Expression,
  inPercent,
  ln,
  multiply,
  type Named,
  power,
  type Step,
  subtract,
  UNCHANGED,
} from '../expression/tree.ts';
import { type Frequency, periodName } from '../inputs/frequencies.ts';
import { refuse } from '../refusal.ts';
import type { Board, WriteStep } from '../working/step.ts';
import { isYearly } from './growth.ts';

/** Yearly, n or m is 1, and is left out of the working. */
export const timesAYear = (count: Named): Expression => (isYearly(count) ? UNCHANGED : count);

/** The last line of a search for a rate. */
export function stateRate({ step }: Board, rate: Expression): Step {
  if (!rate.value.isFinite() || rate.value.e > 1000)
    refuse('The rate that this needs is too large to write down. Allow more time.', 'years');
  return step('Yearly rate', inPercent(rate), { unit: 'percent', symbol: SYMBOLS.rate });
}

/** Undoes `ratePerPayment`: the yearly rate that earns `i` between one payment and the next. */
export function rateFromPaymentRate(board: Board, i: Expression, n: Frequency, m: Named): Step {
  if (n === 'continuous') return stateRate(board, multiply(timesAYear(m), ln(add(1, i))));
  if (n.value.eq(m.value)) return stateRate(board, multiply(timesAYear(n), i));
  const growth = power(add(1, i), divide(isYearly(m) ? 1 : m, timesAYear(n)));
  const periodic = board.step(`Equivalent rate for one ${periodName(n)}`, subtract(growth, 1));
  return stateRate(board, multiply(timesAYear(n), periodic));
}

/** The yearly rate that, compounded `n` times a year, makes an APY. */
export function nominalRate(step: WriteStep, apy: Expression, n: Frequency): Expression {
  return isYearly(n) ? apy : rateFromYearlyGrowth(step, step('Growth in one year', add(1, apy)), n);
}

/** Undoes `yearlyGrowth`. */
export function rateFromYearlyGrowth(step: WriteStep, yearly: Expression, n: Frequency): Expression {
  if (isYearly(n)) return subtract(yearly, 1);
  if (n === 'continuous') return ln(yearly);
  const growth = step(`Growth in one ${periodName(n)}`, power(yearly, divide(1, n)));
  return multiply(n, step(`Rate for one ${periodName(n)}`, subtract(growth, 1)));
}
