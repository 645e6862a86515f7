import type { Account, Curve } from '../finance/account.ts';
import { type Decimal, round } from '../numbers/decimal.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { coordinate, overTime } from './over-time.ts';
import type { Mark, Scene } from './scene.ts';

/** A balance over time, in layers: the starting amount, the deposits, and the interest on top. */
export function paidInAndInterest(
  { balance, deposits }: Pick<Account, 'balance' | 'deposits'>,
  pv: Decimal,
  years: Decimal,
  style: NumberStyle,
): Scene {
  const { heights, band, line, axesAndReadout } = overTime(years, style);
  const cents = (value: Decimal): Decimal => round(value, style.cents);
  const paidIn: Curve = (time) => cents(pv).plus(cents(deposits(time)));
  const start = coordinate(pv);
  const paid = heights(deposits).map((deposited) => start + deposited);
  const total = heights(balance);
  const losing = (total.at(-1) ?? 0) < (paid.at(-1) ?? 0) * (1 - 1e-9);

  const marks: Mark[] = [];
  if (!pv.isZero()) marks.push({ type: 'area', quantity: 'pv', label: 'Principal', points: band(0, start) });
  if (!deposits(years).isZero())
    marks.push({ type: 'area', quantity: 'pmt', tone: 'mid', label: 'Deposits', points: band(start, paid) });
  marks.push(
    {
      type: 'area',
      quantity: losing ? 'plain' : 'interest',
      label: losing ? 'Lost' : 'Interest',
      points: band(paid, total),
    },
    { type: 'line', quantity: 'fv', points: line(total) },
  );
  return {
    description: 'The line is the balance over time; the layers show what you paid in and what interest did.',
    marks,
    ...axesAndReadout({
      balance,
      'paid in': paidIn,
      interest: (time) => cents(balance(time)).minus(paidIn(time)),
    }),
  };
}
