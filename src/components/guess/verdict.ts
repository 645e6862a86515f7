import { type Decimal, round } from '../../core/numbers/decimal.ts';
import { formatValue, type Unit } from '../../core/numbers/format.ts';
import type { NumberStyle } from '../../core/numbers/style.ts';

/** A guess is close within this share of the answer. */
const CLOSE = 0.05;
/** Beyond this many times out, the ratio says more than the difference. */
const FAR = 2;

const placesFor = (unit: Unit, style: NumberStyle): number =>
  unit === 'money' ? style.cents : unit === 'count' ? 0 : 2;

/** A guess as its field shows it, with no cents that the reader did not give. */
export function showGuess(guess: Decimal, unit: Unit, style: NumberStyle): string {
  return formatValue(guess, unit, style, guess.isInt() ? 0 : unit === 'money' ? style.cents : undefined);
}

/** How far off a guess was, as the difference of the figures that the reader sees. */
export function verdict(guess: Decimal, answer: Decimal, unit: Unit, style: NumberStyle): string {
  const places = placesFor(unit, style);
  const [given, right] = [round(guess, places), round(answer, places)];
  const opening = `You guessed ${showGuess(given, unit, style)}`;
  const miss = given.minus(right).abs();
  if (miss.isZero()) return `${opening}: exactly right.`;

  const size =
    unit === 'percent'
      ? `${formatValue(miss, 'number', style)} percentage ${miss.eq(1) ? 'point' : 'points'}`
      : formatValue(miss, unit, style);
  const low = given.lt(right);
  const off = `${size} too ${low ? 'low' : 'high'}`;
  if (miss.lte(right.abs().times(CLOSE))) return `${opening}. That is close: only ${off}.`;

  const [less, more] = low ? [given, right] : [right, given];
  if (less.lte(0) || more.lt(less.times(FAR))) return `${opening}, which is ${off}.`;
  const times = `about ${formatValue(more.div(less).toSD(2), 'number', style)} times`;
  const ratio = low ? `The answer is ${times} your guess` : `That is ${times} the answer`;
  return `${opening}, which is ${off}. ${ratio}.`;
}
