import type { Curve } from '../finance/account.ts';
import { type Decimal, ZERO } from '../numbers/decimal.ts';
import type { NumberStyle } from '../numbers/style.ts';
import type { Scene } from './scene.ts';
import { paidInAndInterest } from './paid-in.ts';

/** Simple interest, whichever quantity was the unknown. */
export function straightLine({
  detail,
  style,
}: {
  detail: { balance: Curve; years: Decimal };
  style: NumberStyle;
}): Scene {
  const { balance, years } = detail;
  return paidInAndInterest({ balance, deposits: () => ZERO }, balance(ZERO), years, style);
}
