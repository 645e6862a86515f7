import type { Expression } from '../expression/tree.ts';
import { type Frequency, periodName } from '../inputs/frequencies.ts';
import { type Decimal, settle } from '../numbers/decimal.ts';

/** Whether that time ends between one compounding and the next. */
export const endsInsidePeriod = (years: Decimal, n: Frequency): boolean =>
  n !== 'continuous' && !settle(years.times(n.value)).isInt();

/** Says how the last part of a period is treated, where there is one. */
export function partPeriodRemark(years: Expression, n: Frequency, how: string): string | undefined {
  if (n === 'continuous' || !endsInsidePeriod(years.value, n)) return undefined;
  return `The time ends part of the way through one ${periodName(n)}. ${how}`;
}
