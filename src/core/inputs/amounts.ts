import { type MathSymbol, word } from '../expression/symbols.ts';
import { divide, literal, type Named, named } from '../expression/tree.ts';
import { Decimal } from '../numbers/decimal.ts';
import { linkedDuration, readDuration, TIME_UNITS } from '../numbers/duration.ts';
import { formatInFull, withCurrency, withPercent } from '../numbers/format.ts';
import { LONGEST_FIELD, readNumber } from '../numbers/read.ts';
import { type NumberStyle } from '../numbers/style.ts';
import { refuse } from '../refusal.ts';
import { type Input, type InputOptions, outOfRange } from './input.ts';

const MOST_MONEY = 1e12;
const MOST_YEARS = 1000;

const symbolOf = ({ symbol, label }: InputOptions): MathSymbol => symbol ?? word(label);

/** "100.125" would be read back as in doubt; "100.1250" cannot be. */
const undoubted = (digits: string): string => digits.replace(/^[1-9]\d{0,2}\.\d{3}$/, '$&0');

/** What is shown must fit the field again, so a very long number goes without its sign, unit and grouping. */
const fitted = (shown: string, text: string, style: NumberStyle): string =>
  shown.length > LONGEST_FIELD ? text.replace('.', style.decimalMark) : shown;

/** An amount of money, from 0 to 1 trillion. */
export function amount(options: InputOptions): Input<Named> {
  return {
    kind: 'money',
    limits: [0, MOST_MONEY],
    range: [0, 50_000, 100],
    ...options,
    read(typed, style) {
      const value = readNumber(typed, 'money', style);
      if (value.isNeg() || value.gt(MOST_MONEY)) outOfRange(options.label, 'from 0 to 1 trillion');
      return undoubted(value.toFixed());
    },
    show(text, style) {
      const value = new Decimal(text);
      const digits = value.toFixed(value.isInt() ? 0 : Math.max(value.dp(), style.cents));
      return fitted(
        withCurrency(formatInFull(style.cents < 3 ? undoubted(digits) : digits, style), style),
        text,
        style,
      );
    },
    value: (text) => named(symbolOf(options), literal(new Decimal(text), 'money')),
  };
}

function percentage(options: InputOptions, least: number, most: number): Input<Named> {
  const within = (style: NumberStyle): string =>
    `from ${[least, most].map((limit) => withPercent(formatInFull(String(limit), style), style)).join(' to ')}`;
  return {
    kind: 'percent',
    limits: [least, most],
    signed: least < 0,
    ...options,
    read(typed, style) {
      const value = readNumber(typed, 'percent', style);
      if (value.gte(least) && value.lte(most)) return value.toFixed();
      const hint = typed.includes(style.groupMark) ? `. For decimals, use “${style.decimalMark}”` : '';
      return outOfRange(options.label, within(style) + hint);
    },
    show: (text, style) => fitted(withPercent(formatInFull(text, style), style), text, style),
    value: (text) => named(symbolOf(options), literal(new Decimal(`${text}e-2`))),
  };
}

/** A yearly rate of growth, typed in percent. The model gets it as a decimal: 8 → 0.08. */
export const growthRate = (options: InputOptions): Input<Named> =>
  percentage({ range: [0, 20, 0.1], ...options }, -99, 1000);

/** A share that is taken away, such as a tax or a fee. */
export const share = (options: InputOptions): Input<Named> =>
  percentage({ range: [0, 50, 1], ...options }, 0, 100);

/** A length of time. Months, weeks and days reach the model as exact fractions of a year. */
export function term(options: InputOptions): Input<Named> {
  return {
    kind: 'years',
    limits: [0, MOST_YEARS],
    range: [1, 50, 1],
    ...options,
    read(typed, style) {
      const { count, unit } = readDuration(typed, style);
      const { perYear, letter } = TIME_UNITS[unit];
      if (count.isNeg() || count.gt(MOST_YEARS * perYear))
        outOfRange(options.label, `from 0 to ${style.group(String(MOST_YEARS))} years`);
      return count.toFixed() + letter;
    },
    show(text, style) {
      const { count, unit } = linkedDuration(text);
      return fitted(`${formatInFull(count.toFixed(), style)} ${unit}${count.eq(1) ? '' : 's'}`, text, style);
    },
    value(text) {
      const { count, unit } = linkedDuration(text);
      return named(
        symbolOf(options),
        unit === 'year' ? literal(count) : divide(literal(count), TIME_UNITS[unit].perYear),
      );
    },
  };
}

/** A whole number, such as a seed or a count of years. */
export function wholeNumber(options: InputOptions, least: number, most: number): Input<Named> {
  return {
    kind: 'count',
    limits: [least, most],
    ...options,
    read(typed, style) {
      const value = readNumber(typed, 'number', style);
      if (value.isInt() && value.gte(least) && value.lte(most)) return value.toFixed();
      return refuse(
        `“${options.label}” must be a whole number from ${least} to ${style.group(String(most))}.`,
      );
    },
    show: formatInFull,
    value: (text) => named(symbolOf(options), literal(new Decimal(text))),
  };
}
