import { Decimal, ONE, ZERO } from '../numbers/decimal.ts';
import { crossings, type Curve, LADDER, nearest } from './crossings.ts';
import { fail } from './errors.ts';

/** What amounts a period apart are worth on the date of the first. */
function worth(amounts: Decimal[], rate: Decimal): Decimal {
  const discount = ONE.div(rate.plus(1));
  return amounts.reduceRight((later, amount) => later.times(discount).plus(amount), ZERO);
}

/** NPV. As in every spreadsheet, the first amount comes one period from now. */
export function netPresentValue({ rate }: { rate: Decimal }, amounts: Decimal[]): Decimal {
  if (rate.eq(-1)) fail('#DIV/0!', 'At a rate of −100%, NPV divides by zero.');
  return worth([ZERO, ...amounts], rate);
}

/** With several changes of sign the roots may lie close together, so the rungs must too. */
const FINE = Array.from({ length: 61 }, (_, at) => new Decimal(Math.expm1(Math.sinh((at - 30) / 8) / 5)));

function roots(amounts: Decimal[], changes: number): Decimal[] {
  const miss: Curve = (rate) => worth(amounts, rate);
  if (changes === 1) return crossings(miss, LADDER, 1);
  const inOrder = (rates: Decimal[]): Decimal[] => rates.sort((a, b) => a.cmp(b));
  const rungs = inOrder([...LADDER, ...FINE]);
  const timed = amounts.map((amount, period) => amount.times(period));
  const turns = crossings((rate) => worth(timed, rate), rungs, changes);
  const sizes = amounts.map((amount) => amount.abs());
  const touches = turns.filter((turn) => miss(turn).abs().lt(worth(sizes, turn).times('1e-34')));
  return [...touches, ...crossings(miss, inOrder([...rungs, ...turns]), Infinity)];
}

/** IRR. Of several rates, it gives the one nearest the guess. */
export function internalRate({ guess }: { guess: Decimal }, amounts: Decimal[]): Decimal {
  const signs = amounts.filter((amount) => !amount.isZero()).map((amount) => amount.isNeg());
  const changes = signs.filter((sign, at) => at > 0 && sign !== signs[at - 1]).length;
  if (changes === 0)
    fail('#NUM!', 'IRR needs a range that holds both money paid out, with a minus sign, and money received.');
  return (
    nearest(roots(amounts, changes), guess) ??
    fail('#NUM!', 'No rate above −100% makes these amounts worth zero. Check their signs.')
  );
}
