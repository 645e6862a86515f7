import { refuse } from '../refusal.ts';
import { Decimal, withPrecision } from './decimal.ts';
import { plainDigits } from './separators.ts';
import { isCurrency, type NumberStyle } from './style.ts';
import { tidy } from './tidy.ts';

export const LONGEST_FIELD = 64;

const MAGNITUDES: [RegExp, power: number][] = [
  [/ ?(k|thousand)$/, 3],
  [/ ?(lakhs?|lacs?)$/, 5],
  [/ ?(m|mn|mil|mio|millions?)$/, 6],
  [/ ?(cr|crores?)$/, 7],
  [/ ?(b|bn|billions?)$/, 9],
  [/ ?(tn|trillions?)$/, 12],
];
const CURRENCY_WORD =
  /^([a-z]{0,3}\p{Sc}[a-z]{0,2}|(dollar|euro|pound|rupee|peso|franc)s?|yen|rs\.?|kr\.?|zł|円|元)$/u;
const PERCENT = /^% ?| ?(%|per ?cent|pct)( ?(a year|per year|p\.?a\.?))?$/;

/** Checks a field's length and brings it to plain characters. */
export function fieldText(typed: string): string {
  if (typed.length > LONGEST_FIELD)
    refuse(`That is too long: a field holds up to ${LONGEST_FIELD} characters.`);
  return tidy(typed) || refuse('Type a number here.');
}

/** "(5)" is how accountants write −5; the minus may also follow a currency sign. */
function splitSign(text: string): { negative: boolean; rest: string } {
  const bracketed = /^\((.+)\)$/.exec(text)?.[1];
  if (bracketed) return { negative: true, rest: bracketed.trim() };
  const [, before = '', sign, rest = text] = /^([^\d+-]*)([+-]) ?(.*)$/.exec(text) ?? [];
  return { negative: sign === '-', rest: before + rest };
}

function withoutCurrency(text: string, style: NumberStyle): string {
  const isSign = (word: string): boolean =>
    word === tidy(style.sign) || CURRENCY_WORD.test(word) || (word.length === 3 && isCurrency(word));
  // Rs.500 is five hundred, and $.50 is a half.
  const before = /^\D*?[\p{L}]\.(?= ?\d)|^\D*?(?=[.,]?\d)/u.exec(text)?.[0] ?? '';
  const rest = isSign(before.trim()) ? text.slice(before.length).trim() : text;
  const tail = /\D*$/.exec(rest)?.[0] ?? '';
  for (let at = rest.length - tail.length; at < rest.length; at++) {
    if (isSign(rest.slice(at))) return rest.slice(0, at).trim();
  }
  return rest;
}

function unsigned(text: string, style: NumberStyle, thirdPlaceInDoubt: boolean): Decimal | undefined {
  const fraction = /^(?:(\d+)[ -])?(\d+) ?\/ ?(0*[1-9]\d*)$/.exec(text);
  if (fraction) {
    const [, whole = '0', top = '', bottom = ''] = fraction;
    return new Decimal(top).div(bottom).plus(whole).toDP(24);
  }
  const [, body = text, exponent] = /^(\d+(?:[.,]\d+)?)e([+-]?\d+)$/.exec(text) ?? [];
  if (exponent === undefined) {
    const digits = plainDigits(body, style, thirdPlaceInDoubt);
    return digits === undefined ? undefined : new Decimal(digits);
  }
  // Past the limits either way. The clamp keeps decimal.js from spending seconds on the digits.
  return new Decimal(`${body.replace(',', '.')}e${Math.max(-999, Math.min(Number(exponent), 9999))}`);
}

function readMoney(text: string, style: NumberStyle): Decimal | undefined {
  const bare = withoutCurrency(text, style);
  const [word, power] = MAGNITUDES.find(([pattern]) => pattern.test(bare)) ?? [];
  if (!word) return unsigned(bare, style, style.cents < 3);
  return unsigned(bare.replace(word, ''), style, false)?.times(`1e${power}`);
}

const NOUNS = { money: 'an amount', percent: 'a percentage', number: 'a number' };
const SAMPLES = { money: '2500', percent: '5', number: '12' };

/** Reads a number as people type it, of any sign and size, or refuses with the cause. */
export function readNumber(typed: string, unit: keyof typeof NOUNS, style: NumberStyle): Decimal {
  const { negative, rest } = splitSign(fieldText(typed));
  const quoted = `“${typed.trim()}”`;
  if (unit !== 'percent' && rest.includes('%'))
    refuse(`${quoted} is a percentage, and this needs ${NOUNS[unit]}.`);
  if (unit !== 'money' && /\p{Sc}/u.test(rest)) refuse(`${quoted} is money, and this needs ${NOUNS[unit]}.`);

  const value = withPrecision(2 * LONGEST_FIELD, () =>
    unit === 'money' ? readMoney(rest, style) : unsigned(rest.replace(PERCENT, ''), style, false),
  );
  // Any more, and the number would not fit a field or a link once it is written out.
  if (value && value.dp() > LONGEST_FIELD - 4)
    refuse(`That has too many decimal places: use up to ${LONGEST_FIELD - 4}.`);
  if (value) return negative && !value.isZero() ? value.neg() : value;
  if (/^[\d.,' ]*\d[\d.,' ]*$/.test(rest)) {
    refuse(`The digits in ${quoted} are grouped in an unusual way. Type them without separators.`);
  }
  return refuse(`${quoted} cannot be read as ${NOUNS[unit]}. Type digits, such as ${SAMPLES[unit]}.`);
}
