import { type Decimal, isHuge, round } from '../numbers/decimal.ts';
import type { Unit } from '../numbers/format.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { tidy } from '../numbers/tidy.ts';
import { refuse } from '../refusal.ts';
import { type Keyed, readTypedAnswer } from '../sheet/calculation.ts';

/** A figure that someone typed, with how finely they wrote it. */
export interface Answer {
  value: Decimal;
  /** Decimal places as written, trailing zeros included. */
  places: number;
  /** Significant digits as written. */
  digits: number;
  /** Present where they typed the calculation, and not its result. */
  calculation?: Keyed;
}

export const FEWEST_DIGITS = 3;
/** A calculator's own last digits are not to be trusted beyond these. */
export const CALCULATOR_DIGITS = 10;
/** A calculation's result is exact, however short it is. */
const CALCULATED_PLACES = 4;

export const toPlaces = (value: Decimal, places: number): Answer => ({
  value,
  places,
  digits: value.e + 1 + places,
});

function asWritten(typed: string, value: Decimal): Answer {
  // The last run of digits is the fraction only if moving the mark there gives the value that was read.
  const [, whole = '', fraction = ''] = /(\d[\d.,' ]*)?[.,](\d+)\D*$/.exec(tidy(typed.slice(0, 100))) ?? [];
  const isFraction = fraction !== '' && value.abs().eq(`0${whole.replace(/\D/g, '')}.${fraction}`);
  return toPlaces(value, isFraction ? fraction.length : value.dp());
}

/** Each way to read a figure or a calculation, of any sign and size: 217.778 may be 217778. */
export function readingsOf(typed: unknown, unit: Unit, style: NumberStyle): [Answer, ...Answer[]] {
  if (typeof typed === 'number') return readingsOf(typed.toExponential(), unit, style);
  if (typeof typed !== 'string') refuse('Type a number here.');
  const { value, other, calculation } = readTypedAnswer(typed, unit, style);
  if (calculation) return [{ ...toPlaces(value, Math.max(value.dp(), CALCULATED_PLACES)), calculation }];
  return [asWritten(typed, value), ...(other && unit === 'money' ? [asWritten(typed, other)] : [])];
}

export const readAnswer = (typed: unknown, unit: Unit, style: NumberStyle): Answer =>
  readingsOf(typed, unit, style)[0];

/** Whether the answer is `exact` in full: to the cent, or to all the digits that a calculator gives. */
export function isExactly({ value }: Answer, exact: Decimal, unit: Unit, style: NumberStyle): boolean {
  if (unit === 'money' && !isHuge(exact)) return round(value, style.cents).eq(round(exact, style.cents));
  const slack = exact.abs().times(`1e${1 - CALCULATOR_DIGITS}`);
  return value.minus(exact).abs().lte(slack);
}

/** Whether the answer is `exact` rounded to three significant digits or more. 22,200 is; 22,200.10 claims more. */
export function isRounded({ value, places, digits }: Answer, exact: Decimal): boolean {
  const written = places > 0 ? digits : value.sd();
  return value.eq(exact.toSD(Math.max(written, FEWEST_DIGITS)));
}
