import { Decimal, ZERO } from '../numbers/decimal.ts';
import { operate } from './arithmetic.ts';
import { fail } from './errors.ts';

type Given = Record<'number' | 'base' | 'digits', Decimal>;

export const naturalLog = ({ number }: Pick<Given, 'number'>): Decimal =>
  number.gt(0) ? number.ln() : fail('#NUM!', 'A logarithm needs a number above zero.');

export function logarithm({ number, base }: Given): Decimal {
  const top = naturalLog({ number });
  if (base.lte(0) || base.eq(1))
    fail(base.eq(1) ? '#DIV/0!' : '#NUM!', 'The base of a logarithm must be above zero, and not 1.');
  return top.div(base.ln());
}

export const squareRoot = ({ number }: Given): Decimal =>
  number.lt(0) ? fail('#NUM!', 'A negative number has no square root.') : number.sqrt();

export const rounding =
  (mode: 'ROUND_HALF_UP' | 'ROUND_UP' | 'ROUND_DOWN') =>
  ({ number, digits }: Given): Decimal => {
    const scale = new Decimal(`1e${digits.trunc().clamp(-400, 400).toFixed()}`);
    return number.times(scale).toDP(0, Decimal[mode]).div(scale);
  };

export const sum = (_: unknown, list: Decimal[]): Decimal =>
  list.reduce((total, each) => total.plus(each), ZERO);

export const average = (_: unknown, list: Decimal[]): Decimal =>
  list.length > 0
    ? sum(_, list).div(list.length)
    : fail('#DIV/0!', 'AVERAGE found no numbers. It skips empty cells and text.');

export const extreme =
  (beats: 'lt' | 'gt') =>
  (_: unknown, list: Decimal[]): Decimal =>
    list.reduce((best, each) => (each[beats](best) ? each : best), list[0] ?? ZERO);

export const straightLine = ({
  cost,
  salvage,
  life,
}: Record<'cost' | 'salvage' | 'life', Decimal>): Decimal =>
  life.isZero()
    ? fail('#DIV/0!', 'SLN divides by the life, and that is zero.')
    : operate('/', cost.minus(salvage), life);
