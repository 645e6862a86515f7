import type { model } from './model.ts';
import type { SolutionOf } from '../../working/solution.ts';
import type { Scene } from '../../figures/scene.ts';
import { paymentSplit } from '../../figures/payment-split.ts';

export function figure({ detail, style }: SolutionOf<typeof model>): Scene {
  return paymentSplit(detail.repayment, style);
}
