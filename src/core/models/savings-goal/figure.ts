import type { model } from './model.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate } from '../../figures/over-time.ts';
import type { Scene } from '../../figures/scene.ts';
import { level } from '../../figures/level.ts';
import { paidInAndInterest } from '../../figures/paid-in.ts';

export function figure({ detail, inputs: { pv, fv, years }, style }: SolutionOf<typeof model>): Scene {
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
