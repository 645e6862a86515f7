import type { Curve } from '../../finance/account.ts';
import type { model } from './model.ts';
import { Decimal, round } from '../../numbers/decimal.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { overTime } from '../../figures/over-time.ts';
import type { Scene } from '../../figures/scene.ts';

/** The untaxed balance in three layers: what you keep, the tax, and what that tax would have earned. */
export function figure({ detail, inputs: { years }, style }: SolutionOf<typeof model>): Scene {
  const { heights, band, line, axesAndReadout } = overTime(years.value, style);
  const [kept, whole] = [heights(detail.taxed), heights(detail.untaxed)];
  const withTax = heights(detail.paid).map((paid, index) => paid + (kept[index] ?? 0));
  const cents = (value: Decimal): Decimal => round(value, style.cents);
  const drag: Curve = (time) => cents(detail.untaxed(time)).minus(cents(detail.taxed(time)));
  // In the first year the drag is all tax, and rounding must not make the tax a cent more than it.
  const paid: Curve = (time) =>
    time.lte(1) ? drag(time) : Decimal.min(drag(time), cents(detail.paid(time)));
  return {
    description:
      'The dashed line has no tax. The drag below it is the tax paid, plus the growth that it would have earned.',
    marks: [
      { type: 'area', quantity: 'real', label: 'You keep', points: band(0, kept) },
      { type: 'area', quantity: 'tax', tone: 'strong', label: 'Tax paid', points: band(kept, withTax) },
      { type: 'area', quantity: 'tax', label: 'Growth\nlost', points: band(withTax, whole) },
      { type: 'line', quantity: 'fv', stroke: 'dashed', label: 'No tax', points: line(whole) },
      { type: 'line', quantity: 'real', points: line(kept) },
    ],
    ...axesAndReadout({
      'you keep': detail.taxed,
      'tax paid': paid,
      'growth lost': (time) => drag(time).minus(paid(time)),
    }),
  };
}
