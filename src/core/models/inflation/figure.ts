import type { model } from './model.ts';
import type { Curve } from '../../finance/account.ts';
import { ONE } from '../../numbers/decimal.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate, overTime } from '../../figures/over-time.ts';
import type { Mark, Scene } from '../../figures/scene.ts';

/** The balance, what it buys, and where subtracting the rates would put it. */
export function figure({ detail, inputs, style }: SolutionOf<typeof model>): Scene {
  const { balance, buys, shortcut } = detail;
  const { times, band, line, axesAndReadout } = overTime(inputs.years.value, style);
  const start = coordinate(inputs.pv.value);
  // Each is a plain exponential, so one exact year fixes all its coordinates.
  const heights = (curve: Curve): number[] => {
    const yearly = start && coordinate(curve(ONE)) / start;
    return times.map((time) => start * yearly ** coordinate(time));
  };
  const [nominal, real] = [heights(balance), heights(buys)];
  const marks: Mark[] = [
    { type: 'area', quantity: 'real', points: band(0, real) },
    { type: 'area', quantity: 'inflation', points: band(real, nominal) },
    { type: 'line', quantity: 'real', label: 'What it\nbuys', points: line(real) },
  ];
  if (shortcut)
    marks.push({
      type: 'line',
      quantity: 'plain',
      stroke: 'dashed',
      label: 'Shortcut',
      points: line(heights(shortcut)),
    });
  marks.push({ type: 'line', quantity: 'fv', label: 'Balance', points: line(nominal) });
  return {
    description: `Changing prices open the gap between the balance and what it buys.${shortcut ? ' The dashed shortcut subtracts the rates.' : ''}`,
    marks,
    ...axesAndReadout({ balance, 'what it buys': buys, ...(shortcut && { shortcut }) }),
  };
}
