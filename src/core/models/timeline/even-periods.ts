import { Decimal, ZERO } from '../../numbers/decimal.ts';
import { refuse } from '../../refusal.ts';
import { YEAR } from './clock.ts';
import type { Timeline } from './model.ts';

/** A timeline cut into equal periods, as NPV and IRR need it. */
export interface EvenPeriods {
  /** The time of period 0, and the length of a period. */
  origin: Decimal;
  gap: Decimal;
  periodOf(time: Decimal): number;
  /** The net amount in each period from 0 on. */
  amounts: Decimal[];
}

const divisor = (a: number, b: number): number => (b ? divisor(b, a % b) : a);

/** Refuses, with the reason, a timeline that NPV and IRR cannot take in up to `most` periods. */
export function evenPeriods({ detail: { find, plan, dates } }: Timeline, most: number): EvenPeriods {
  if (find === 'amount' || find === 'time')
    refuse(`They find a value or a rate, and not an unknown ${find}.`);
  if (plan.simple) refuse('They always compound, and this is simple interest.');
  if (plan.rates.length > 1) refuse('They take one rate, and here the rate changes.');
  if (plan.flows.some(({ count }) => count === Infinity)) refuse('They cannot take payments that never end.');

  const first = dates[0]?.at ?? ZERO;
  const origin = find === 'value' ? Decimal.min(first, plan.at) : first;
  const waits = dates.map(({ at }) => at.minus(origin));
  const common = waits.every((wait) => wait.isInt())
    ? waits.reduce((gap, wait) => divisor(gap, wait.toNumber()), 0)
    : refuse('They need equal periods, and these times do not fall on any.');
  const gap = new Decimal(common % YEAR === 0 ? YEAR : common);
  const periodOf = (time: Decimal): number => time.minus(origin).div(gap).toNumber();
  const last = periodOf(dates.at(-1)?.at ?? origin);
  if (last === 0) refuse('Everything is on one date, so you only need to add.');
  if (last > most) refuse('They need equal periods, and these times would take too many.');

  const amounts = Array<Decimal>(last + 1).fill(ZERO);
  for (const { at, amount } of dates) amounts[periodOf(at)] = amount;
  return { origin, gap, periodOf, amounts };
}
