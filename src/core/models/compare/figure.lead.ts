import type { model } from './model.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { lead } from '../../figures/lead.ts';
import { coordinate, overTime } from '../../figures/over-time.ts';
import type { Band, Point, Scene } from '../../figures/scene.ts';

/** For plans so close that their balances would be one line. */
export function figure({ detail: { a, b }, results, inputs, style }: SolutionOf<typeof model>): Scene {
  const { heights, axesAndReadout } = overTime(inputs.years.value, style);
  const frame = axesAndReadout({ 'plan A': a, 'plan B': b });
  const points = lead(frame.stops, heights(a), heights(b));
  const side = (limit: typeof Math.max): Band[] => points.map(([time, gap]) => [time, 0, limit(0, gap)]);
  const crossing: Point[] = results.cross ? [[coordinate(results.cross), 0]] : [];
  return {
    ...frame,
    description: 'How far plan A is ahead of plan B, in percent. Below zero, plan B is ahead.',
    y: { unit: 'percent' },
    marks: [
      { type: 'area', quantity: 'pv', points: side(Math.max) },
      { type: 'area', quantity: 'fv', points: side(Math.min) },
      { type: 'line', quantity: 'pv', label: 'Plan A’s\nlead', points },
      { type: 'dots', quantity: 'years', points: crossing },
      {
        type: 'note',
        quantity: 'years',
        at: crossing[0] ?? [0, 0],
        anchor: 'end',
        dy: -14,
        text: results.cross ? 'They cross' : '',
      },
    ],
  };
}
