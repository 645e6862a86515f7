import type { model } from './model.ts';
import { round } from '../../numbers/decimal.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { overTime } from '../../figures/over-time.ts';
import type { Scene } from '../../figures/scene.ts';

export function figure({ detail: { gross, net }, inputs, style }: SolutionOf<typeof model>): Scene {
  const { heights, band, line, axesAndReadout } = overTime(inputs.years.value, style);
  const [without, kept] = [heights(gross), heights(net)];
  return {
    description:
      'The dashed line is the balance with no fee. The wedge below it is what the fee has cost so far.',
    marks: [
      { type: 'area', quantity: 'real', label: 'You keep', points: band(0, kept) },
      { type: 'area', quantity: 'fee', tone: 'mid', label: 'Cost of\nthe fee', points: band(kept, without) },
      { type: 'line', quantity: 'fv', stroke: 'dashed', points: line(without) },
      { type: 'line', quantity: 'real', points: line(kept) },
    ],
    ...axesAndReadout({
      'without the fee': gross,
      'with it': net,
      cost: (time) => round(gross(time), style.cents).minus(round(net(time), style.cents)),
    }),
  };
}
