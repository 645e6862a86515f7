import type { Plan } from './plan.ts';
import type { model } from './model.ts';
import type { Decimal } from '../../numbers/decimal.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { coordinate, overTime } from '../../figures/over-time.ts';
import type { Mark, Scene } from '../../figures/scene.ts';

/**
 * A plan's heights. Where it only takes deposits, nothing cancels, so whole years are stepped through as
 * coordinates: three exact curves cost more than all the rest of a move.
 */
function planHeights({ balance, eachYear }: Plan, times: Decimal[]): number[] {
  const [growth, rise] = [coordinate(eachYear.growth), coordinate(eachYear.rise)];
  let [year, height, added] = [0, coordinate(eachYear.start), coordinate(eachYear.added)];
  return times.map((time) => {
    if (eachYear.added.isNeg() || !time.isInt()) return coordinate(balance(time));
    for (const end = coordinate(time); year < end; year++) {
      height = height * growth + added;
      added *= rise;
    }
    return height;
  });
}

export function figure({ detail, inputs, style }: SolutionOf<typeof model>): Scene {
  const { plan, buys, low, high } = detail;
  const runsOut = plan.shortfall?.time;
  const { times, heights, band, line, axesAndReadout } = overTime(inputs.years.value, style);
  const [middle, top] = [planHeights(plan, times), planHeights(high, times)];
  const bottom = low ? planHeights(low, times) : middle;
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
    ...axesAndReadout({
      balance: plan.balance,
      ...(low && { lower: low.balance }),
      higher: high.balance,
      ...(inflates && { 'in today’s money': buys }),
    }),
  };
}
