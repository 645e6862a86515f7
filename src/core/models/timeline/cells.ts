// The kinds of cell that only a timeline has.
import type { Named } from '../../expression/tree.ts';
import { amount, growthRate, term, wholeNumber } from '../../inputs/amounts.ts';
import type { Input, InputOptions, Texts } from '../../inputs/input.ts';
import { Decimal } from '../../numbers/decimal.ts';
import { fieldText, readNumber } from '../../numbers/read.ts';
import type { NumberStyle } from '../../numbers/style.ts';
import { tidy } from '../../numbers/tidy.ts';
import { refuse } from '../../refusal.ts';
import { MOST_PAYMENTS } from '../../finance/payments.ts';
import { dayOf, isDate, lengthName, ticksOf } from './clock.ts';

const signOf = (text: string): string => (text.startsWith('-') ? '-' : '');
const sizeOf = (text: string): string => text.replace(/^-/, '');
const shownSign = (text: string): string => (signOf(text) ? '−' : '');

/** `input`, and also some words: each value's first is shown, and the rest are accepted. */
export function orWords<Value>(input: Input<Value>, words: Record<string, string[]>): Input<string> {
  return {
    ...input,
    read(typed, style) {
      const word = tidy(typed.slice(0, 65));
      const known = Object.entries(words).find(([value, spellings]) => [value, ...spellings].includes(word));
      return known?.[0] ?? input.read(typed, style);
    },
    show: (text, style) => words[text]?.[0] ?? input.show(text, style),
    value: (text) => text,
  };
}

/** Money in is plus, and money out is minus. */
export function signedAmount(options: InputOptions): Input<string> {
  const size = amount(options);
  return {
    ...size,
    limits: [-1e12, 1e12],
    signed: true,
    read(typed, style) {
      const value = readNumber(typed, 'money', style);
      if (value.abs().gt(1e12)) refuse(`“${options.label}” must be within 1 trillion, in or out.`);
      // A fourth place keeps three decimals from being read as thousands.
      return value.toFixed().replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');
    },
    show: (text, style) => shownSign(text) + size.show(sizeOf(text), style),
    value: (text) => text,
  };
}

/** The 3 of "3x", or nothing for an amount that is known. */
export const multipleOf = (text: string): Decimal | undefined =>
  text.endsWith('x')
    ? new Decimal(text.replace(/^(-?)x/, (_, sign: string) => `${sign}1x`).slice(0, -1))
    : undefined;

/** A signed amount, or a multiple of the unknown: "x", "-x", "3x". */
export function amountOrUnknown(options: InputOptions): Input<string> {
  const known = signedAmount(options);
  return {
    ...known,
    read(typed, style) {
      const [whole, sign, count] = /^([+-]?) ?([\d.,/' ]*?) ?[*×]? ?x$/.exec(fieldText(typed)) ?? [];
      if (!whole) return known.read(typed, style);
      const multiple = count ? readNumber(count, 'number', style) : new Decimal(1);
      if (multiple.isZero() || multiple.gt(1e12))
        refuse('The number before x must be above 0, and up to 1 trillion.');
      return `${sign === '-' ? '-' : ''}${multiple.eq(1) ? '' : multiple.toDP(40, Decimal.ROUND_UP).toFixed()}x`;
    },
    show: (text, style) =>
      multipleOf(text) ? text.replace('-', '−').replace('.', style.decimalMark) : known.show(text, style),
  };
}

function readDate(text: string): string | undefined {
  const [, year, month = '', day = ''] = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text) ?? [];
  if (!year)
    return /^\d+[-/.]\d+[-/.]\d+$/.test(text)
      ? refuse('Write a date with the year first, as in 2030-01-31.')
      : undefined;
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return Number.isNaN(dayOf(date)) ? refuse(`There is no such date as ${date}.`) : date;
}

/** A length of time from now, negative for the past, or a date. */
export function moment(options: InputOptions): Input<string> {
  const length = term(options);
  const signed: Input = {
    ...length,
    kind: 'moment',
    limits: [-1000, 1000],
    range: undefined,
    signed: true,
    read(typed, style) {
      const text = fieldText(typed).replace(/^(?:in |\+)/, '');
      const size = text.replace(/^- ?| ago$/, '').replace(/^(year|month|week|day) ([\d.,]+)$/, '$2 $1');
      const linked = readDate(text) ?? length.read(size, style);
      return /^0\D?$/.test(linked) ? '0' : (/^-| ago$/.test(text) ? '-' : '') + linked;
    },
    show: (text, style) => (isDate(text) ? text : shownSign(text) + length.show(sizeOf(text), style)),
  };
  return orWords(signed, { 0: ['now', 'today'] });
}

const GAPS = { yearly: '1', 'half-yearly': '6m', quarterly: '3m', monthly: '1m', weekly: '1w', daily: '1d' };

/** The time from one payment to the next. */
export function gap(options: InputOptions): Input<string> {
  const length = term(options);
  return {
    ...length,
    read(typed, style) {
      const text = fieldText(typed);
      const named = Object.entries(GAPS).find(([often]) => often === text || often === `${text}ly`)?.[1];
      const linked = named ?? length.read(text === 'day' ? '1d' : text, style);
      return /^0\D?$/.test(linked) ? refuse('The time between payments must be more than 0.') : linked;
    },
    value: (text) => text,
  };
}

/** "once", or "monthly, 36 times". */
export function repeatsName({ every = '1', count = '1', grow, step }: Texts, style: NumberStyle): string {
  if (count === '1') return 'once';
  const ticks = ticksOf(every);
  const often = Object.entries(GAPS).find(([, text]) => ticksOf(text).eq(ticks))?.[0];
  const times = count === 'forever' ? count : `${style.group(count)}\u00a0times`;
  return `${often ?? `every ${lengthName(ticks, style)}`}, ${times}${grow === '0' && step === '0' ? '' : ', changing'}`;
}

export const paymentCount = (options: InputOptions): Input<string> =>
  orWords(wholeNumber(options, 1, MOST_PAYMENTS), { forever: ['forever', 'for ever', 'endless', '∞'] });

/** A percentage that may be left out, as the rate is when it is the unknown. */
export function optionalRate(options: InputOptions): Input<Named | undefined> {
  const rate = growthRate({ ...options, fallback: '' });
  return {
    ...rate,
    show: (text, style) => text && rate.show(text, style),
    value: (text, all) => (text ? rate.value(text, all) : undefined),
  };
}
