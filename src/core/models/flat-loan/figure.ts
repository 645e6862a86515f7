import type { SolutionOf } from '../../working/solution.ts';
import { level } from '../../figures/level.ts';
import { coordinate, overTime } from '../../figures/over-time.ts';
import type { Scene } from '../../figures/scene.ts';
import type { model } from './model.ts';

/** What the interest is charged on, against what is owed. */
export function figure({ detail: { years, owed }, inputs: { pv }, style }: SolutionOf<typeof model>): Scene {
  const { heights, band, line, axesAndReadout } = overTime(years, style);
  const [debt, loan] = [heights(owed), coordinate(pv.value)];
  return {
    description:
      'The flat rate is charged on the whole loan, up to the dashed line. That includes the part that you have repaid.',
    marks: [
      { type: 'area', quantity: 'pv', tone: 'mid', points: band(0, debt) },
      { type: 'area', quantity: 'interest', label: 'Already\nrepaid', points: band(debt, loan) },
      {
        type: 'line',
        quantity: 'interest',
        stroke: 'dashed',
        label: 'Charged\non this',
        points: level(loan, years.toNumber()),
      },
      { type: 'line', quantity: 'pv', label: 'Still\nowed', points: line(debt) },
    ],
    ...axesAndReadout({ 'still owed': owed, 'interest charged on': () => pv.value }),
  };
}
