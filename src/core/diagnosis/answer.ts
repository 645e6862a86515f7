import { type Decimal, isHuge, round } from '../numbers/decimal.ts';
import { readDuration, TIME_UNITS } from '../numbers/duration.ts';
import { figureIn } from '../numbers/figure.ts';
import type { Unit } from '../numbers/format.ts';
import type { Keyed } from '../numbers/grammar/keyed.ts';
import { readNumber } from '../numbers/read.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { tidy } from '../numbers/tidy.ts';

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

export const toPlaces = (value: Decimal, places: number): Answer => ({
  value,
  places,
  digits: value.e + 1 + places,
});

export function asWritten(typed: string, value: Decimal): Answer {
  // The last run of digits is the fraction only if moving the mark there gives the value that was read.
  const [, whole = '', fraction = ''] = /(\d[\d.,' ]*)?[.,](\d+)\D*$/.exec(tidy(typed.slice(0, 100))) ?? [];
  const isFraction = fraction !== '' && value.abs().eq(`0${whole.replace(/\D/g, '')}.${fraction}`);
  return toPlaces(value, isFraction ? fraction.length : value.dp());
}

/** A guess or a step's figure. It is read as a field is, so it needs none of the spreadsheet's functions. */
export function readAnswer(typed: string, unit: Unit, style: NumberStyle): Answer {
  if (unit === 'years') {
    const { count, unit: timeUnit } = readDuration(typed, style);
    return asWritten(typed, count.div(TIME_UNITS[timeUnit].perYear));
  }
  const measure = unit === 'count' ? 'number' : unit;
  const text = typed.replace(/(\d) ?(payments?|months?|weeks?|periods?)\s*$/i, '$1');
  return asWritten(typed, figureIn(text, measure, style, false) ?? readNumber(text, measure, style));
}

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
