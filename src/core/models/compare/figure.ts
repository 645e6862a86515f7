import type { model } from './model.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate, overTime } from '../../figures/over-time.ts';
import type { Point, Scene } from '../../figures/scene.ts';

export function figure({
  detail: { a, b },
  results: { cross },
  inputs,
  style,
}: SolutionOf<typeof model>): Scene {
  const { heights, line, axesAndReadout } = overTime(inputs.years.value, style);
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
    ...axesAndReadout({ 'plan A': a, 'plan B': b }),
  };
}
