import { add, divide, type Expression, ln, type Named } from '../expression/tree.ts';
import { SYMBOLS } from '../expression/symbols.ts';
import { type Frequency, periodName } from '../inputs/frequencies.ts';
import { Decimal } from '../numbers/decimal.ts';
import type { Board, StepOptions, WriteStep } from '../working/step.ts';
import { isYearly, periodicRate } from './growth.ts';

export const IN_YEARS: StepOptions = { unit: 'years', symbol: SYMBOLS.years };

/** States a number of periods in years, in one line where the periods are years already. */
export function inYears(step: WriteStep, periods: Expression, perYear: Named): Expression {
  const counted = `Number of ${periodName(perYear)}s`;
  if (isYearly(perYear)) return step(counted, periods, IN_YEARS);
  return step('Time in years', divide(step(counted, periods), perYear), IN_YEARS);
}

/** The years that money takes to be multiplied by `factor`. A logarithm brings the exponent down. */
export function timeToGrow(step: WriteStep, factor: Expression, rate: Expression, n: Frequency): Expression {
  if (n === 'continuous') return step('Number of years', divide(ln(factor), rate), IN_YEARS);
  const growth = step(`Growth in one ${periodName(n)}`, add(1, periodicRate(step, rate, n)));
  return inYears(step, divide(ln(factor), ln(growth)), n);
}

/** An answer can be any length of time, but a table stops where the longest input does. */
export function tableYears({ remark }: Board, years: Decimal): Decimal {
  if (years.gt(1000)) remark('The table stops after 1,000 years.');
  return Decimal.min(years, 1000);
}
