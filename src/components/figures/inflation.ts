import type { inflation } from '../../core/models/inflation.ts';
import type { SolutionOf } from '../../core/working/solution.ts';
import { overTime } from '../chart/over-time.ts';
import type { Mark, Scene } from '../chart/scene.ts';

/** The balance, what it buys, and where subtracting the rates would put it. */
export function figure({ detail, inputs: { years }, style }: SolutionOf<typeof inflation>): Scene {
  const { balance, buys, shortcut } = detail;
  const { heights, band, line, frame } = overTime(years.value, style);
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
    ...frame({ balance, 'what it buys': buys, ...(shortcut && { shortcut }) }),
  };
}
