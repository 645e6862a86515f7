import type { savingsPlan } from '../../core/models/savings-plan.ts';
import type { SolutionOf } from '../../core/working/solution.ts';
import { coordinate, overTime } from '../chart/over-time.ts';
import type { Mark, Scene } from '../chart/scene.ts';

export function figure({ detail, inputs, style }: SolutionOf<typeof savingsPlan>): Scene {
  const { balance, buys, low, high, runsOut } = detail;
  const { heights, band, line, frame } = overTime(inputs.years.value, style);
  const [middle, top] = [heights(balance), heights(high)];
  const bottom = low ? heights(low) : middle;
  const inflates = !inputs.inflation.value.isZero();
  const empty = runsOut && coordinate(runsOut);

  const marks: Mark[] = [{ type: 'area', quantity: 'fv', points: band(bottom, top) }];
  if (inflates)
    marks.push({
      type: 'line',
      quantity: 'real',
      stroke: 'dashed',
      label: 'What it buys',
      points: line(heights(buys)),
    });
  if (low)
    marks.push({ type: 'line', quantity: 'plain', stroke: 'thin', label: '−2 points', points: line(bottom) });
  marks.push(
    { type: 'line', quantity: 'fv', label: 'Balance', points: line(middle) },
    { type: 'line', quantity: 'plain', stroke: 'thin', label: '+2 points', points: line(top) },
    { type: 'dots', quantity: 'years', points: empty === undefined ? [] : [[empty, 0]] },
    { type: 'note', quantity: 'years', at: [empty ?? 0, 0], dy: -14, text: runsOut ? 'Runs out' : '' },
  );
  return {
    description: 'The balance over time, in a band from a rate two points lower to a rate two points higher.',
    marks,
    ...frame({
      balance,
      ...(low && { lower: low }),
      higher: high,
      ...(inflates && { 'in today’s money': buys }),
    }),
  };
}
