import type { model } from './model.ts';
import { formatValue } from '../../numbers/format.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate, overTime } from '../../figures/over-time.ts';
import type { Mark, Scene } from '../../figures/scene.ts';
import { level } from '../../figures/level.ts';

/** The worth today of a longer and longer stream, closing on that of one that never stops. */
export function figure({ detail, inputs: { years }, style }: SolutionOf<typeof model>): Scene {
  const { heights, band, line, axesAndReadout } = overTime(years.value, style);
  const [worth, limit] = [heights(detail.depositsToday), detail.perpetuity()];
  const marks: Mark[] = [
    { type: 'area', quantity: 'pv', points: band(0, worth) },
    { type: 'line', quantity: 'pv', label: 'Worth\ntoday', points: line(worth) },
  ];
  if (limit) {
    const points = level(coordinate(limit), years.value.toNumber());
    marks.push({ type: 'line', quantity: 'plain', stroke: 'dashed', label: 'For ever', points });
  }
  return {
    description: limit
      ? `However long the payments last, their worth today never passes ${formatValue(limit, 'money', style)}.`
      : 'At a rate of zero or less there is no ceiling: later payments count no less than early ones.',
    marks,
    ...axesAndReadout({ payments: detail.deposits, 'worth today': detail.depositsToday }),
  };
}
