import type { Named } from '../expression/tree.ts';
import { periodName } from '../inputs/frequencies.ts';
import { type Decimal, settle } from '../numbers/decimal.ts';
import { TIME_UNITS } from '../numbers/duration.ts';
import { formatValue } from '../numbers/format.ts';
import { refuse } from '../refusal.ts';
import type { Board } from '../working/step.ts';
import { limitPayments } from './payments.ts';

/** A time that holds `count` payments, as it could be typed. */
function wholeTerm(count: Decimal, m: Named): string {
  const perYear = m.value.toNumber();
  const unit = Object.entries(TIME_UNITS).find(([, unit]) => unit.perYear % perYear === 0);
  if (!unit) return 'a whole number of years';
  return `“${count.times(unit[1].perYear / perYear).toFixed()} ${unit[0]}s”`;
}

export function requireWholePayments({ style }: Board, years: Decimal, m: Named): void {
  const payments = settle(years.times(m.value));
  limitPayments(payments, 'years');
  if (payments.lt(1))
    refuse(`That time is too short for a loan. Allow at least one ${periodName(m)}.`, 'years');
  if (payments.isInt()) return;
  const [fewer, more] = [payments.floor(), payments.ceil()].map((count) =>
    formatValue(count, 'count', style),
  );
  refuse(
    `A loan needs a whole number of payments, and that time gives between ${fewer} and ${more}. Try ${wholeTerm(payments.ceil(), m)}.`,
    'years',
  );
}
