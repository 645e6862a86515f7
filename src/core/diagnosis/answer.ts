import { Decimal, isHuge, round } from '../numbers/decimal.ts';
import { readDuration, TIME_UNITS } from '../numbers/duration.ts';
import type { Unit } from '../numbers/format.ts';
import { LONGEST_FIELD, readNumber } from '../numbers/read.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { tidy } from '../numbers/tidy.ts';
import { refuse } from '../refusal.ts';

/** A figure that someone typed, with how finely they wrote it. */
export interface Answer {
  value: Decimal;
  /** Decimal places as written, trailing zeros included. */
  places: number;
  /** Significant digits as written. */
  digits: number;
}

const FEWEST_DIGITS = 3;
/** A calculator's own last digits are not to be trusted beyond these. */
const CALCULATOR_DIGITS = 10;
const LONGEST_ANSWER = 1000;

/** The page writes huge numbers as "4.2 × 10³⁰", so that form can be typed back. */
const POWER_OF_TEN = / ?[×x*] ?10\^(-?\d+)/;

function readValue(typed: string, unit: Unit, style: NumberStyle): Decimal {
  if (typed.length > LONGEST_FIELD && typed.length <= LONGEST_ANSWER && /^-?\d+(\.\d+)?$/.test(typed))
    return new Decimal(typed);
  const plain = tidy(typed.slice(0, LONGEST_FIELD + 1));
  const text = POWER_OF_TEN.test(plain) ? plain.replace(POWER_OF_TEN, 'e$1') : typed;
  if (unit === 'money' || unit === 'percent') return readNumber(text, unit, style);
  if (unit !== 'years')
    return readNumber(text.replace(/(?<=\d) ?(payments?|months?|weeks?|periods?)\s*$/i, ''), 'number', style);
  const { count, unit: timeUnit } = readDuration(text, style);
  return count.div(TIME_UNITS[timeUnit].perYear);
}

/** Reads an answer in the forms that a field takes, but of any sign and size. */
export function readAnswer(typed: unknown, unit: Unit, style: NumberStyle): Answer {
  if (typeof typed === 'number') return readAnswer(typed.toExponential(), unit, style);
  if (typeof typed !== 'string') refuse('Type a number here.');
  const value = readValue(typed, unit, style);
  // The last run of digits is the fraction only if moving the mark there gives the value that was read.
  const [, whole = '', fraction = ''] = /(\d[\d.,' ]*)?[.,](\d+)\D*$/.exec(tidy(typed)) ?? [];
  const isFraction = fraction !== '' && value.abs().eq(`0${whole.replace(/\D/g, '')}.${fraction}`);
  const places = isFraction ? fraction.length : value.dp();
  return { value, places, digits: value.e + 1 + places };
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
