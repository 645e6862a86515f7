import type { Curve } from '../../finance/account.ts';
import { coordinate } from '../../figures/over-time.ts';
import { type Decimal, ONE, ZERO } from '../../numbers/decimal.ts';

/** Each of this model's curves is a plain exponential, so one exact year fixes all its coordinates. */
export function heightsAt(times: Decimal[], curve: Curve): number[] {
  const start = coordinate(curve(ZERO));
  const yearly = start && coordinate(curve(ONE)) / start;
  return times.map((time) => start * yearly ** coordinate(time));
}
