import type { Run } from './orders.ts';
import type { model } from './model.ts';
import { ZERO } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate } from '../../figures/over-time.ts';
import type { Point, Scene } from '../../figures/scene.ts';

export function figure({ detail: runs, style }: SolutionOf<typeof model>): Scene {
  const path = ({ balances }: Run): Point[] => balances.map((balance, year) => [year, coordinate(balance)]);
  return {
    description:
      'The same returns as given, reversed and shuffled, against the steady rate that matches them.',
    x: { unit: 'years' },
    y: { unit: 'money' },
    marks: [
      { type: 'line', quantity: 'plain', stroke: 'thin', label: 'Shuffled', points: path(runs.shuffled) },
      { type: 'line', quantity: 'rate', stroke: 'dashed', label: 'Steady', points: path(runs.steady) },
      { type: 'line', quantity: 'real', label: 'Reversed', points: path(runs.reversed) },
      { type: 'line', quantity: 'fv', label: 'As given', points: path(runs.given) },
    ],
    stops: runs.given.balances.map((_, year) => year),
    readout(year) {
      const balances = Object.entries(runs).map(
        ([order, run]) => `${order} ${formatValue(run.balances[year] ?? ZERO, 'money', style)}`,
      );
      return `${year === 0 ? 'Today' : `Year ${year}`}: ${balances.join(', ')}.`;
    },
  };
}
