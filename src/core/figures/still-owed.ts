import type { Curve } from '../finance/account.ts';
import type { Debt } from '../finance/debt.ts';
import { round, ZERO } from '../numbers/decimal.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { coordinate, overTime } from './over-time.ts';
import type { Scene } from './scene.ts';

/** A debt over time, against the interest that it has cost so far. */
export function stillOwed({ years, owed, paid }: Debt, style: NumberStyle): Scene {
  const { heights, band, line, axesAndReadout } = overTime(years, style);
  const shown =
    (curve: Curve): Curve =>
    (time) =>
      round(curve(time), style.cents);
  const interest: Curve = (time) => shown(paid)(time).plus(shown(owed)(time)).minus(shown(owed)(ZERO));
  const [debt, start] = [heights(owed), coordinate(owed(ZERO))];
  const cost = heights(paid).map((sum, index) => sum + (debt[index] ?? 0) - start);
  return {
    description: 'The solid line is what is still owed; the dashed line is the interest charged so far.',
    marks: [
      { type: 'area', quantity: 'pv', points: band(0, debt) },
      { type: 'line', quantity: 'pv', label: 'Still\nowed', points: line(debt) },
      { type: 'line', quantity: 'interest', stroke: 'dashed', label: 'Interest\nso far', points: line(cost) },
    ],
    ...axesAndReadout({ 'still owed': owed, paid, interest }),
  };
}
