import type { savingsGoal } from '../../core/models/savings-goal.ts';
import type { SolutionOf } from '../../core/working/solution.ts';
import { coordinate } from '../chart/over-time.ts';
import type { Scene } from '../chart/scene.ts';
import { level } from './pieces/level.ts';
import { paidInAndInterest } from './pieces/paid-in.ts';

export function figure({ detail, inputs: { pv, fv, years }, style }: SolutionOf<typeof savingsGoal>): Scene {
  const scene = paidInAndInterest(detail, pv.value, years.value, style);
  const goal = level(coordinate(fv.value), years.value.toNumber());
  return {
    ...scene,
    description: 'The balance meets the dashed goal just in time. The layers show how much of it you pay in.',
    marks: [
      ...scene.marks,
      { type: 'line', quantity: 'fv', stroke: 'dashed', label: 'Goal', points: goal },
      { type: 'dots', quantity: 'fv', points: goal.slice(-1) },
    ],
  };
}
