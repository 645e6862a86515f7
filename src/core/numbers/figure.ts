import { refuse } from '../refusal.ts';
import { withoutCurrency } from './currency-words.ts';
import { Decimal, withPrecision } from './decimal.ts';
import { powerOfWord } from './magnitudes.ts';
import { plainDigits } from './separators.ts';
import { moneyStyle, type NumberStyle } from './style.ts';
import { tidy } from './tidy.ts';

export const LONGEST_FIELD = 64;

export const NOUNS = { money: 'an amount', percent: 'a percentage', number: 'a number' };
export type Measure = keyof typeof NOUNS;
const SAMPLES = { money: '2500', percent: '5', number: '12' };

const PERCENT =
  /^% ?|( ?(%|per ?cent|pct?))?( ?((a|per|\/|par|a[lo]|l'|pro) ?(year|yr|annum|an|a[nñ]o|jahr)|p\. ?a\.?|pa|a\.a\.?|apr|ann?ual(ly)?|yearly))?$/g;

/** Checks a field's length and brings it to plain characters. */
export function fieldText(typed: string): string {
  if (typed.length > LONGEST_FIELD)
    refuse(`That is too long: a field holds up to ${LONGEST_FIELD} characters.`);
  return tidy(typed) || refuse('Type a number here.');
}

/** Accountants write −5 as "(5)", "$(5)", "(5)%" or "5-". The minus may also follow a currency sign. */
function splitSign(text: string): { negative: boolean; rest: string } {
  const bracketed = /^([^\d()+-]*)\((.+)\)([^\d()]*)$/.exec(text);
  if (bracketed) return { negative: true, rest: bracketed.slice(1).join('').trim() };
  // A dash in place of the cents, as in "1.000,-" and "5,000/-", is no minus.
  const whole = text.replace(/(\d) ?(?:[.,](?:--?|=)|\/[-=])(?=\D*$)/, '$1');
  const trailing = /^([^+-]*[\d%]) ?-( ?[%\p{Sc}])?$/u.exec(whole);
  if (trailing) return { negative: true, rest: trailing.slice(1).join('') };
  const [, before = '', sign, rest = whole] = /^([^\d+-]*)([+-]) ?(.*)$/.exec(whole) ?? [];
  return { negative: sign === '-', rest: before + rest };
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

function money(text: string, style: NumberStyle, thirdPlaceInDoubt: boolean): Decimal | undefined {
  const bare = withoutCurrency(text.replace(/ only$/, ''), style);
  const [, digits = '', word] = /^(.*[\d.,]) ?(\p{L}[\p{L} ]*\.?)$/u.exec(bare) ?? [];
  if (!word) return unsigned(bare, moneyStyle(style), thirdPlaceInDoubt);
  const power = powerOfWord(word, text, style);
  return power ? unsigned(digits, style, false)?.times(`1e${power}`) : undefined;
}

/** One number as people write it, or nothing if the text is not one. */
export function figureIn(
  typed: string,
  unit: Measure,
  style: NumberStyle,
  thirdPlaceInDoubt = style.cents < 3,
): Decimal | undefined {
  const { negative, rest } = splitSign(fieldText(typed));
  const value = withPrecision(2 * LONGEST_FIELD, () =>
    unit === 'money'
      ? money(rest, style, thirdPlaceInDoubt)
      : unsigned(unit === 'percent' ? rest.replace(PERCENT, '') : rest, style, false),
  );
  // Any more, and the number would not fit a field or a link once it is written out.
  if (value && value.dp() > LONGEST_FIELD - 4)
    refuse(`That has too many decimal places: use up to ${LONGEST_FIELD - 4}.`);
  return value && negative && !value.isZero() ? value.neg() : value;
}

/** Says why the text is not a number of that kind. */
export function refuseFigure(typed: string, unit: Measure): never {
  const { rest } = splitSign(fieldText(typed));
  const quoted = `“${typed.trim()}”`;
  if (unit !== 'percent' && rest.includes('%'))
    refuse(`${quoted} is a percentage, and this needs ${NOUNS[unit]}.`);
  if (unit !== 'money' && /\p{Sc}/u.test(rest)) refuse(`${quoted} is money, and this needs ${NOUNS[unit]}.`);
  if (unit === 'percent' && /\d.*(month|week|da(y|ily)|quarter|p\.?m\b)/.test(rest))
    refuse(`${quoted} is not a yearly rate. Multiply it by the periods in a year, as in 1.5*12.`);
  if (/^[\d.,' ]*\d[\d.,' ]*$/.test(rest))
    refuse(`The digits in ${quoted} are grouped in an unusual way. Type them without separators.`);
  return refuse(`${quoted} cannot be read as ${NOUNS[unit]}. Type digits, such as ${SAMPLES[unit]}.`);
}

/** Reads one number, of any sign and size, or refuses with the cause. */
export function readFigure(
  typed: string,
  unit: Measure,
  style: NumberStyle,
  thirdPlaceInDoubt?: boolean,
): Decimal {
  return figureIn(typed, unit, style, thirdPlaceInDoubt) ?? refuseFigure(typed, unit);
}
