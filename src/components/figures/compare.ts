import type { compare } from '../../core/models/compare.ts';
import type { SolutionOf } from '../../core/working/solution.ts';
import { coordinate, overTime } from '../chart/over-time.ts';
import type { Point, Scene } from '../chart/scene.ts';

export function figure({
  detail: { a, b },
  results: { cross },
  inputs,
  style,
}: SolutionOf<typeof compare>): Scene {
  const { heights, line, frame } = overTime(inputs.years.value, style);
  const crossing: Point | undefined = cross && [coordinate(cross), coordinate(a(cross))];
  return {
    description: 'The two balances over time. A dot marks the last time that one overtakes the other.',
    marks: [
      { type: 'line', quantity: 'pv', label: 'Plan A', points: line(heights(a)) },
      { type: 'line', quantity: 'fv', stroke: 'dashed', label: 'Plan B', points: line(heights(b)) },
      { type: 'dots', quantity: 'years', points: crossing ? [crossing] : [] },
      {
        type: 'note',
        quantity: 'years',
        at: crossing ?? [0, 0],
        anchor: 'end',
        dy: -14,
        text: crossing ? 'They cross' : '',
      },
    ],
    ...frame({ 'plan A': a, 'plan B': b }),
  };
}
