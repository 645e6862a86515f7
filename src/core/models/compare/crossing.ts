import { Decimal, settle } from '../../numbers/decimal.ts';
import { firstToPass } from '../../numbers/halving.ts';
import { sampleTimes } from '../../working/table.ts';
import type { Curve } from '../../finance/account.ts';

/**
 * The end of the month in which `gap` last changes sign. It looks at the figure's dates and at
 * `turns`, where a plan starts or stops, and then narrows to the year and to the month.
 */
export function lastCrossing(gap: Curve, years: Decimal, turns: Decimal[]): Decimal | undefined {
  const times = [...sampleTimes(years), ...turns.filter((turn) => turn.lt(years))].sort((a, b) =>
    b.comparedTo(a),
  );
  const signAt = (time: Decimal): number => gap(time).comparedTo(0);
  let leader = 0;
  let ahead = years;
  for (const time of times) {
    const sign = signAt(time);
    leader ||= sign;
    if (sign === leader) ahead = time;
    if (leader === 0 || sign !== -leader) continue;

    const atMonth = (month: number): Decimal => Decimal.min(years, settle(new Decimal(month).div(12)));
    const hasCaughtUp = (month: number): boolean => signAt(atMonth(month)) !== -leader;
    const [from, to] = [time.times(12).round().toNumber(), settle(ahead.times(12)).ceil().toNumber()];
    // Deposits make the gap a sawtooth within a year, so halving is only safe from year to year.
    const year = firstToPass(Math.floor(from / 12), Math.ceil(to / 12), (whole) => hasCaughtUp(12 * whole));
    let month = Math.min(to, 12 * year);
    while (month - 1 > from && hasCaughtUp(month - 1)) month--;
    return atMonth(month);
  }
  return undefined;
}
