import type { model } from './model.ts';
import type { Run } from './orders.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { lead } from '../../figures/lead.ts';
import { coordinate } from '../../figures/over-time.ts';
import type { Point, Scene } from '../../figures/scene.ts';
import { figure as balances } from './figure.ts';

/** A saver's balances all climb from zero together, so each is drawn against the steady one. */
export function figure(solution: SolutionOf<typeof model>): Scene {
  const { given, reversed, shuffled, steady } = solution.detail;
  const frame = balances(solution);
  const level = steady.balances.map(coordinate);
  const path = (run: Run): Point[] => lead(frame.stops, run.balances.map(coordinate), level);
  return {
    ...frame,
    description: 'How far each order’s balance is above or below the balance at the steady rate, in percent.',
    y: { unit: 'percent' },
    marks: [
      { type: 'line', quantity: 'plain', stroke: 'thin', label: 'Shuffled', points: path(shuffled) },
      { type: 'line', quantity: 'rate', stroke: 'dashed', label: 'Steady', points: path(steady) },
      { type: 'line', quantity: 'real', label: 'Reversed', points: path(reversed) },
      { type: 'line', quantity: 'fv', label: 'As given', points: path(given) },
    ],
  };
}
