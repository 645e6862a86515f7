import type { model } from './model.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { overTime } from '../../figures/over-time.ts';
import type { Scene } from '../../figures/scene.ts';
import { heightsAt } from './heights.ts';

export function figure({ detail: { balance, buys }, inputs, style }: SolutionOf<typeof model>): Scene {
  const { times, band, line, axesAndReadout } = overTime(inputs.years.value, style);
  const [nominal, real] = [heightsAt(times, balance), heightsAt(times, buys)];
  return {
    description:
      'The balance, and what it buys at today’s prices. Any gap between them is the change in prices.',
    marks: [
      { type: 'area', quantity: 'real', points: band(0, real) },
      { type: 'area', quantity: 'inflation', points: band(real, nominal) },
      { type: 'line', quantity: 'real', label: 'What it\nbuys', points: line(real) },
      { type: 'line', quantity: 'fv', label: 'Balance', points: line(nominal) },
    ],
    ...axesAndReadout({ balance, 'what it buys': buys }),
  };
}
