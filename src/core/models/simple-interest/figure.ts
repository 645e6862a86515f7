import type { model } from './model.ts';
import { ZERO } from '../../numbers/decimal.ts';
import type { SolutionOf } from '../../working/solution.ts';
import type { Scene } from '../../figures/scene.ts';
import { paidInAndInterest } from '../../figures/paid-in.ts';

export function figure({ detail, inputs: { pv }, style }: SolutionOf<typeof model>): Scene {
  return {
    ...paidInAndInterest({ balance: detail.balance, deposits: () => ZERO }, pv.value, detail.years, style),
    description: 'Every year changes the balance by the same amount, so it follows a straight line.',
  };
}
