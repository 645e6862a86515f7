import { type Decimal, ZERO } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';
import type { LeftOut } from '../../working/model.ts';
import type { Board } from '../../working/step.ts';
import { YEAR } from './clock.ts';
import type { Dated } from './payments.ts';

/** The years until what has come in covers what went out, with no interest. It means something only for a project. */
export function payback(
  all: Dated[],
  endless: boolean,
  { remark, style }: Board,
): Decimal | LeftOut | undefined {
  const dates = all.filter(({ amount }) => !amount.isZero());
  const [first] = dates;
  if (!first?.amount.isNeg() || dates.filter(({ amount }) => amount.isPos()).length < 2) return undefined;
  let running = ZERO;
  const totals = dates.map(({ amount }) => (running = running.plus(amount)));
  const index = totals.findIndex((total) => total.gte(0));
  const [before, date, total] = [dates[index - 1], dates[index], totals[index]];
  if (!before || !date || !total)
    return endless
      ? undefined
      : { leftOut: 'There is no payback time: the money in never covers the money out.' };
  if (totals.slice(index).some((later) => later.lt(0)))
    return { leftOut: 'There is no one payback time: the cost is covered, but then more money goes out.' };

  const years = date.at.minus(first.at).div(YEAR);
  const early = total.div(date.amount).times(date.at.minus(before.at)).div(YEAR);
  const [whole, even] = [years, years.minus(early)].map((time) => formatValue(time, 'years', style));
  if (whole !== even)
    remark(
      `Payback ignores interest. If money comes in evenly between the dates, as many books assume, it is ${even}.`,
    );
  return years;
}
