import { Decimal } from '../../numbers/decimal.ts';
import { formatDigits } from '../../numbers/format.ts';
import type { NumberStyle } from '../../numbers/style.ts';

const DIGITS = 9;

/** Cut off and not rounded, since rounding could change a digit that has settled. */
function written(value: Decimal, style: NumberStyle): string {
  const cut = value.toSD(DIGITS, Decimal.ROUND_DOWN);
  const plain = cut.e >= -2 && cut.e < DIGITS;
  return formatDigits(plain ? cut.toFixed(DIGITS - 1 - cut.e) : cut.toExponential(DIGITS - 1), style);
}

/** The digits that a value shares with its limit, and a dot for each of the rest: "2.71······". */
export function settledDigits(value: Decimal, limit: Decimal, style: NumberStyle): string {
  const [reached, goal] = [value.e === limit.e ? written(value, style) : '', written(limit, style)];
  const powerAt = goal.includes('×') ? goal.indexOf('×') : Infinity;
  return goal.replace(/\d/g, (digit, at: number) =>
    at > powerAt || reached.startsWith(goal.slice(0, at + 1)) ? digit : '·',
  );
}
