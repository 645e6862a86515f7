import type { simpleInterest } from '../../core/models/simple-interest.ts';
import { ZERO } from '../../core/numbers/decimal.ts';
import type { SolutionOf } from '../../core/working/solution.ts';
import type { Scene } from '../chart/scene.ts';
import { paidInAndInterest } from './pieces/paid-in.ts';

export function figure({ detail, inputs: { pv }, style }: SolutionOf<typeof simpleInterest>): Scene {
  return {
    ...paidInAndInterest({ balance: detail.balance, deposits: () => ZERO }, pv.value, detail.years, style),
    description: 'Every year changes the balance by the same amount, so it follows a straight line.',
  };
}
