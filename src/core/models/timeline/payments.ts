import type { Decimal } from '../../numbers/decimal.ts';
import { MOST_PAYMENTS } from '../../finance/payments.ts';
import { inYears } from './clock.ts';
import type { Flow } from './plan.ts';

export interface Payment {
  flow: Flow;
  /** Its place in its flow, from 0. */
  index: number;
  at: Decimal;
  /** The same time as a float, for sorting and drawing. */
  years: number;
  amount: Decimal;
}

/** How many payments of an endless series are listed. */
const LISTED_OF_ENDLESS = 120;

/** Every payment in order of time. Where a series is endless, only its first are listed. */
export function paymentsOf(flows: Flow[]): Payment[] {
  const listed = Math.min(LISTED_OF_ENDLESS, Math.floor(MOST_PAYMENTS / flows.length));
  const payments: Payment[] = [];
  for (const flow of flows) {
    const { every, grow, step } = flow;
    const rise = grow.plus(1);
    let { at, amount } = flow;
    for (let index = 0; index < (flow.count === Infinity ? listed : flow.count); index++) {
      payments.push({ flow, index, at, years: inYears(at), amount });
      at = at.plus(every);
      if (!grow.isZero()) amount = amount.times(rise);
      if (!step.isZero()) amount = amount.plus(step);
    }
  }
  return payments.sort((a, b) => a.years - b.years);
}

export type Dated = Pick<Payment, 'at' | 'years' | 'amount'>;

/** One net amount for each time, up to the time at which the list of an endless series stops. */
export function byDate(payments: Payment[]): Dated[] {
  const lastListed = new Map(
    payments.flatMap(({ flow, years }) => (flow.count === Infinity ? [[flow, years] as const] : [])),
  );
  const end = Math.min(...lastListed.values());
  const dates: Dated[] = [];
  for (const { at, years, amount } of payments) {
    if (years > end) break;
    const last = dates.at(-1);
    if (last?.years === years) last.amount = last.amount.plus(amount);
    else dates.push({ at, years, amount });
  }
  return dates;
}
