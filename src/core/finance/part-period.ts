import type { Expression } from '../expression/tree.ts';
import { type Frequency, periodName } from '../inputs/frequencies.ts';
import { type Decimal, settle } from '../numbers/decimal.ts';
import { formatValue } from '../numbers/format.ts';
import type { Board } from '../working/step.ts';

const PART_COMPOUNDS =
  'The formula gives that part compound interest, so the power is not a whole number. A bank may pay simple interest for it, or none.';

/** Whether that time ends between one compounding and the next. */
export const endsInsidePeriod = (years: Decimal, n: Frequency): boolean =>
  n !== 'continuous' && !settle(years.times(n.value)).isInt();

/** Says how the last part of a period is treated, and gives whether there is such a part that matters. */
export function remarkOnPartPeriod(
  { remark }: Board,
  { rate, years, n }: { rate: Expression; years: Expression; n: Frequency },
  how = PART_COMPOUNDS,
): boolean {
  if (n === 'continuous' || rate.value.isZero() || !endsInsidePeriod(years.value, n)) return false;
  remark(`The time ends part of the way through one ${periodName(n)}. ${how}`);
  return true;
}

/** For a time that is the answer: a balance that changes only once a period gets there a little later. */
export function remarkOnWaiting({ remark, style }: Board, years: Expression, n: Frequency): void {
  if (n === 'continuous' || !endsInsidePeriod(years.value, n)) return;
  const [period, count] = [periodName(n), years.value.times(n.value).ceil()];
  remark(
    `If the balance changes only at the end of each ${period}, round up: it gets there at the end of ${period} ${formatValue(count, 'count', style)}.`,
  );
}
