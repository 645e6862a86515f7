import type { model } from './model.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { overTime } from '../../figures/over-time.ts';
import type { Scene } from '../../figures/scene.ts';
import { figure as balances } from './figure.ts';
import { heightsAt } from './heights.ts';

/** The shortcut runs close beside the true figure, so only its error is drawn. */
export function figure(solution: SolutionOf<typeof model>): Scene {
  const { buys, shortcut } = solution.detail;
  if (!shortcut) return balances(solution);
  const { times, band, line, axesAndReadout } = overTime(solution.inputs.years.value, solution.style);
  const real = heightsAt(times, buys);
  const error = heightsAt(times, shortcut).map((height, at) => height - (real[at] ?? 0));
  return {
    description: 'The error from subtracting the rates: the shortcut’s figure, minus what the balance buys.',
    marks: [
      { type: 'area', quantity: 'inflation', points: band(0, error) },
      { type: 'line', quantity: 'inflation', label: 'Shortcut’s\nerror', points: line(error) },
    ],
    ...axesAndReadout({ 'the shortcut says': shortcut, 'it buys': buys }),
  };
}
