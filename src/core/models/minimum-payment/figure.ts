import { Decimal } from '../../numbers/decimal.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate, overTime } from '../../figures/over-time.ts';
import type { Point, Scene } from '../../figures/scene.ts';
import type { model } from './model.ts';

/** The debt under minimum payments, and under a fixed payment. */
export function figure({
  detail: { minimum, fixed },
  inputs,
  answer,
  style,
}: SolutionOf<typeof model>): Scene {
  const { heights, band, line, axesAndReadout } = overTime(minimum.years, style);
  const slow = heights(minimum.owed);
  const [end, start] = [fixed.years.toNumber(), slow[0] ?? 0];
  // The fixed payment ends far sooner, so it needs sample times of its own.
  const sooner = overTime(fixed.years, style);
  const now: Point = [Decimal.min(inputs.years.value, minimum.years).toNumber(), coordinate(answer)];
  return {
    description:
      'The solid line is the debt if you pay the minimum. The dashed line is the debt if you keep paying the first month’s amount.',
    marks: [
      { type: 'area', quantity: 'pv', points: band(0, slow) },
      { type: 'line', quantity: 'pv', label: 'Paying the\nminimum', points: line(slow) },
      {
        type: 'line',
        quantity: 'interest',
        stroke: 'dashed',
        points: sooner.line(sooner.heights(fixed.owed)),
      },
      { type: 'dots', quantity: 'fv', points: [now] },
      {
        type: 'note',
        quantity: 'interest',
        at: [end, start * 0.04],
        text: '\u00a0Fixed payment\u00a0\u00a0',
        // Near the right edge, it would run into the other line's label.
        anchor: end > 0.6 * minimum.years.toNumber() ? 'end' : 'start',
      },
    ],
    ...axesAndReadout({ 'paying the minimum': minimum.owed, 'paying a fixed amount': fixed.owed }),
  };
}
