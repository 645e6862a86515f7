import type { model } from './model.ts';
import { round } from '../../numbers/decimal.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate, overTime } from '../../figures/over-time.ts';
import type { Scene } from '../../figures/scene.ts';

/** The line and the curve, which cut the balance into three layers. */
export function figure({ detail, inputs, answer, style }: SolutionOf<typeof model>): Scene {
  const { heights, band, line, axesAndReadout } = overTime(inputs.years.value, style);
  const start = coordinate(inputs.pv.value);
  const [simple, compound] = [heights(detail.simple), heights(detail.compound)];
  const losing = inputs.rate.value.lt(0);
  const behind = answer.lt(0);
  const between = behind ? 'Simple is\nahead' : losing ? 'Loss\navoided' : 'Interest on\ninterest';
  return {
    description: 'The dashed line is simple interest and the solid curve is compound interest.',
    marks: [
      { type: 'area', quantity: 'pv', label: 'Principal', points: band(0, start) },
      {
        type: 'area',
        quantity: losing ? 'plain' : 'rate',
        label: losing ? 'Loss on\nprincipal' : 'Interest on\nprincipal',
        points: band(start, simple),
      },
      {
        type: 'area',
        quantity: behind ? 'plain' : 'interest',
        tone: 'mid',
        label: between,
        points: band(simple, compound),
      },
      { type: 'line', quantity: 'rate', stroke: 'dashed', points: line(simple) },
      { type: 'line', quantity: 'fv', points: line(compound) },
    ],
    ...axesAndReadout({
      simple: detail.simple,
      compound: detail.compound,
      advantage: (time) =>
        round(detail.compound(time), style.cents).minus(round(detail.simple(time), style.cents)),
    }),
  };
}
