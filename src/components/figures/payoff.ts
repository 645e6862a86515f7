import type { payoff } from '../../core/models/payoff.ts';
import type { SolutionOf } from '../../core/working/solution.ts';
import type { Scene } from '../chart/scene.ts';
import { paymentSplit } from './pieces/payment-split.ts';

export function figure({ detail, style }: SolutionOf<typeof payoff>): Scene {
  return paymentSplit(detail.repayment, style);
}
