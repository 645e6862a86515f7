import type { loan } from '../../core/models/loan.ts';
import type { SolutionOf } from '../../core/working/solution.ts';
import type { Scene } from '../chart/scene.ts';
import { paymentSplit } from './pieces/payment-split.ts';

export function figure({ detail, style }: SolutionOf<typeof loan>): Scene {
  return paymentSplit(detail.repayment, style);
}
