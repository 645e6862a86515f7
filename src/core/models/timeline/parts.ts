import type { Decimal } from '../../numbers/decimal.ts';
import { refuse } from '../../refusal.ts';
import { rateIndex } from './move.ts';
import type { Flow, Plan } from './plan.ts';

/** Payments of one flow that a single formula covers. */
export interface Part {
  flow: Flow;
  /** The payments of the flow that come before it. */
  skipped: number;
  count: number;
  /** The time of its first payment. */
  at: Decimal;
  /** The place of its rate. */
  rate: number;
}

/** A series is split where the rate changes. At simple interest no formula holds, so each payment is a part. */
export function partsOf({ rates, simple }: Plan, flow: Flow): Part[] {
  if (flow.amount.isZero() && flow.step.isZero()) return [];
  const parts: Part[] = [];
  for (let skipped = 0; skipped < flow.count;) {
    const at = flow.at.plus(flow.every.times(skipped));
    const rate = rateIndex(rates, at, skipped === 0 ? 'after' : 'before');
    const room = rates[rate + 1]?.from.minus(at).div(flow.every).floor().toNumber() ?? Infinity;
    const count = simple ? 1 : Math.min(room + 1, flow.count - skipped);
    parts.push({ flow, skipped, count, at, rate });
    // Past 2^53 payments a count is no longer exact, and the loop would not end.
    if (count !== Infinity && !Number.isSafeInteger(skipped + count))
      refuse(
        `Row ${flow.row + 1}: its payments are too close together to count. Lengthen the time between them.`,
        'flows',
      );
    skipped += count;
  }
  return parts;
}
