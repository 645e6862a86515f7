import type { model } from './model.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate } from '../../figures/over-time.ts';
import type { Scene } from '../../figures/scene.ts';
import { paidInAndInterest } from '../../figures/paid-in.ts';

export function figure({ answer, detail, inputs: { pv, fv }, style }: SolutionOf<typeof model>): Scene {
  const scene = paidInAndInterest(detail, pv.value, detail.years, style);
  const [goal, end] = [coordinate(fv.value), detail.years.toNumber()];
  return {
    ...scene,
    description:
      'The solid line is the balance. The time needed is where it meets the dashed line of the goal.',
    marks: [
      ...scene.marks,
      {
        type: 'line',
        quantity: 'fv',
        stroke: 'dashed',
        label: 'Goal',
        points: [
          [0, goal],
          [end, goal],
        ],
      },
      {
        type: 'dots',
        quantity: 'years',
        points: answer.lte(detail.years) ? [[answer.toNumber(), goal]] : [],
      },
    ],
  };
}
