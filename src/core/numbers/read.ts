import { refuse } from '../refusal.ts';
import type { Decimal } from './decimal.ts';
import { figureIn, type Measure, NOUNS, refuseFigure } from './figure.ts';
import { type Keyed, partsOf, readKeyed } from './grammar/keyed.ts';
import { plainDigits } from './separators.ts';
import type { NumberStyle } from './style.ts';
import { tidy } from './tidy.ts';

export { fieldText, LONGEST_FIELD } from './figure.ts';

const DATE = /^(\d{4}([-/])\d\d?\2\d\d?|\d\d?([-/])\d\d?\3(19|20)\d\d|\d\d?([-/])\d\d\5\d\d|\d{4}-0\d)$/;
const OPERATION =
  /^=|[\d)%\p{L}\p{Sc}] ?[-+*/^×÷·:([] ?(\D{0,5}\d|e\b)|[\d)] ?x ?[\d(]|√|\b(ln|log) ?[\d.]|\) ?\d/u;

/** Whether the text is meant as a sum, and is not just a spoiled number. */
export const looksLikeArithmetic = (typed: string): boolean =>
  OPERATION.test(tidy(typed)) &&
  // "200/month" has words, but "rate(…)/12" has only a function.
  !/^0x|\p{L}{4}.*\/|\/ ?\p{L}{3}/u.test(tidy(typed).replace(/sqrt|log|exp|\p{L}+ ?(?=\()|true|false/gu, ''));

/** 6%, 6%/12 and 5% + 2% are percentages. 1 + 6% is not. */
function isPercentage(part: Keyed): boolean {
  if (part.kind === 'figure') return Boolean(part.percent);
  if (part.kind === 'unary') return part.operator === 'negate' && isPercentage(part.operand);
  if (part.kind !== 'binary' || part.operator === '^') return false;
  const [left, right] = [isPercentage(part.left), isPercentage(part.right)];
  return { '+': left && right, '-': left && right, '*': left || right, '/': left && !right }[part.operator];
}

/** Arithmetic has an answer for much that was not meant as arithmetic. */
function refuseLookalikes(typed: string, whole: Keyed, unit: Measure, style: NumberStyle): void {
  const [text, quoted] = [tidy(typed), `“${typed.trim()}”`];
  if (DATE.test(text)) refuse(`${quoted} looks like a date, and this needs ${NOUNS[unit]}.`);
  const [, from, to] = /^([\d.]+) ?- ?([\d.]+) ?%$/.exec(text) ?? [];
  if ((whole.value.isNeg() && /^[^-+*/^(=]+-[^-+*/^(]+$/.test(text)) || Number(from) < Number(to))
    refuse(`${quoted} could be a range or a subtraction. Type one number.`);
  if (unit !== 'money' && /\p{Sc}/u.test(text) && !text.includes('/')) refuseFigure(typed, unit);
  for (const part of partsOf(whole)) {
    // In 24.000 - 3.500 the points may group thousands.
    if (unit === 'money' && part.kind === 'figure' && /\.\d\d0$/.test(part.digits) && style.cents < 3)
      plainDigits(part.digits.replace('.', style.decimalMark), style, true);
    if (part.kind !== 'binary' || !'+-'.includes(part.operator)) continue;
    const [left, right] = [isPercentage(part.left), isPercentage(part.right)];
    if (left !== right && !(left ? part.right : part.left).value.eq(1) && unit !== 'percent')
      refuse(`${quoted} does not say what the percentage is of. Multiply, as in 200*(1${part.operator}10%).`);
  }
}

/** Reads what is typed in a field: a number, or else arithmetic. It may have any sign and size. */
export function readNumber(typed: string, unit: Measure, style: NumberStyle): Decimal {
  const figure = figureIn(typed, unit, style);
  if (figure) return figure;
  if (!looksLikeArithmetic(typed)) refuseFigure(typed, unit);
  const whole = readKeyed(typed, style);
  refuseLookalikes(typed, whole, unit, style);
  const inPercent = unit === 'percent' && partsOf(whole).some(isPercentage);
  if (inPercent && !isPercentage(whole))
    refuse(`“${typed.trim()}” mixes percentages and plain numbers. Put % after every rate, or after none.`);
  const value = whole.value.times(inPercent ? 100 : 1).toDP(24);
  return value.isZero() ? value.abs() : value;
}
