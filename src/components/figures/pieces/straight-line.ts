import type { Curve } from '../../../core/models/pieces/account.ts';
import { type Decimal, ZERO } from '../../../core/numbers/decimal.ts';
import type { NumberStyle } from '../../../core/numbers/style.ts';
import type { Scene } from '../../chart/scene.ts';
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
