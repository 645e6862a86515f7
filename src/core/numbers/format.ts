import { type Decimal, round, toDigits } from './decimal.ts';
import type { NumberStyle } from './style.ts';

/** What a number measures, which decides how it is rounded and written. A `percent` of 8 is 8%. */
export type Unit = 'money' | 'percent' | 'years' | 'count' | 'number';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Splits very large and very small digits for writing in powers of ten: "0.0000000012" → ["1.2", "-9"]. */
export function splitPowerOfTen(digits: string): [mantissa: string, exponent?: string] {
  if (!digits.includes('e') && !digits.includes('.0000000')) return [digits];
  const tiny = /^(-?)0\.(0{7,})([1-9])(\d*)$/.exec(digits);
  if (tiny) {
    const [, sign, zeros = '', first, rest] = tiny;
    return [`${sign}${first}${rest && `.${rest}`}`, String(-zeros.length - 1)];
  }
  const [mantissa = digits, exponent] = digits.split(/e\+?/);
  return [mantissa, exponent];
}

/** Writes plain digits in the reader's style, without rounding: "-1234.50" → "−1,234.50". */
export function formatDigits(digits: string, style: NumberStyle): string {
  const [mantissa, exponent] = splitPowerOfTen(digits);
  if (exponent === undefined) return formatInFull(mantissa, style);
  const raised = exponent.replace('-', '⁻').replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit)));
  return `${formatInFull(mantissa, style)}\u00a0×\u00a010${raised}`;
}

/** As `formatDigits`, but never in powers of ten, so that the text can be typed back. */
export function formatInFull(digits: string, style: NumberStyle): string {
  const [start, point] = [digits.startsWith('-') ? 1 : 0, digits.indexOf('.')];
  const whole = digits.slice(start, point < 0 ? undefined : point);
  const fraction = point < 0 ? '' : style.decimalMark + digits.slice(point + 1);
  return (start ? '−' : '') + style.group(whole) + fraction;
}

function between(prefix: string, text: string, suffix: string): string {
  const minus = text.startsWith('−') ? '−' : '';
  return `${minus}${prefix}${text.slice(minus.length)}${suffix}`;
}

/** Makes a written number an amount: it gains the currency's sign and money's marks, with any minus in front. */
export function withCurrency(text: string, style: NumberStyle): string {
  const { moneyMarks, groupMark, decimalMark } = style;
  const marked = moneyMarks
    ? text.replace(/\D(?=\d\d\d)|[.,]/g, (mark) => {
        if (mark === decimalMark) return moneyMarks.decimalMark;
        return mark === groupMark ? moneyMarks.groupMark : mark;
      })
    : text;
  return between(style.prefix, marked, style.suffix);
}

/** Makes a written number a percentage: "5%", "5 %" or "%5". */
export const withPercent = (text: string, style: NumberStyle): string =>
  between(style.percentPrefix, text, style.percentSuffix);

function usualPlaces(value: Decimal, unit: Unit, style: NumberStyle): number {
  if (unit === 'money') return style.cents;
  if (unit === 'count') return 0;
  // A small rate keeps two significant digits, where two places would show it as 0.00%.
  const places = Math.min(Math.max(unit === 'number' ? 4 : 2, 1 - value.e), 12);
  return Math.min(places, round(value, 12).dp());
}

/** A result as the page shows it: "$22,196.40", "8.30%", "9.01 years". */
export function formatValue(value: Decimal, unit: Unit, style: NumberStyle, places?: number): string {
  const text = formatDigits(toDigits(value, places ?? usualPlaces(value, unit, style)), style);
  if (unit === 'money') return withCurrency(text, style);
  if (unit === 'percent') return withPercent(text, style);
  return unit === 'years' ? `${text} ${text === '1' ? 'year' : 'years'}` : text;
}
