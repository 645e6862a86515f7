import type { SolutionOf } from '../../working/solution.ts';
import { coordinate, overTime } from '../../figures/over-time.ts';
import type { Point, Scene } from '../../figures/scene.ts';
import type { model } from './model.ts';

/** The curve that never reaches zero, and the line that does. */
export function figure({ detail, inputs: { pv, rate, years }, style }: SolutionOf<typeof model>): Scene {
  const { heights, band, line, axesAndReadout } = overTime(years.value, style);
  const [reducing, end] = [heights(detail.reducing), years.value.toNumber()];
  const last = coordinate(detail.straight(years.value));
  // The corner falls between the sampled times, so the line is drawn from its three points.
  const corner = rate.value.gt(0) ? Math.min(end, 1 / coordinate(rate.value)) : end;
  const straight: Point[] = [
    [0, coordinate(pv.value)],
    [corner, last],
    [end, last],
  ];
  return {
    description:
      'The solid curve loses a percentage of what is left. The dashed line loses the same percentage of the cost.',
    marks: [
      { type: 'area', quantity: 'fv', points: band(0, reducing) },
      { type: 'line', quantity: 'plain', stroke: 'dashed', label: 'Straight\nline', points: straight },
      { type: 'line', quantity: 'fv', label: 'Reducing\nbalance', points: line(reducing) },
    ],
    ...axesAndReadout({ 'reducing balance': detail.reducing, 'straight line': detail.straight }),
  };
}
