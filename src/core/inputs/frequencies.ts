import { SYMBOLS } from '../expression/symbols.ts';
import { literal, type Named, named } from '../expression/tree.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { tidy } from '../numbers/tidy.ts';
import { wholeNumber } from './amounts.ts';
import type { Input, InputOptions, Texts } from './input.ts';

/** Compoundings a year. */
export type Frequency = Named | 'continuous';

const NAMES = new Map<string, [often: string, period: string, ...spellings: string[]]>([
  ['1', ['yearly', 'year', 'annually', 'annual']],
  ['2', ['half-yearly', 'half-year', 'semiannually', 'semi-annually', 'semiannual', 'semi-annual']],
  ['4', ['quarterly', 'quarter']],
  ['12', ['monthly', 'month']],
  ['26', ['fortnightly', 'fortnight', 'biweekly']],
  ['52', ['weekly', 'week']],
  ['365', ['daily', 'day']],
  ['8760', ['hourly', 'hour']],
  ['525600', ['every minute', 'minute']],
  ['31536000', ['every second', 'second']],
  ['continuous', ['continuously', 'instant', 'continuous']],
  ['same', ['each period', 'period', 'same']],
]);

/** "month" for "12". */
export const periodWord = (text: string): string | undefined => NAMES.get(text)?.[1];

/** "month" for 12 a year; "period" where there is no word. */
export function periodName(perYear: Named): string {
  return periodWord(perYear.value.toFixed()) ?? 'period';
}

/** "monthly" for "12". */
export function howOften(text: string, style: NumberStyle): string {
  return NAMES.get(text)?.[0] ?? `${style.group(text)} times a year`;
}

function timesAYear(options: InputOptions, most: number, special: string): Omit<Input, 'value'> {
  const count = wholeNumber(options, 1, most);
  return {
    ...options,
    kind: 'frequency',
    limits: count.limits,
    read(typed, style) {
      const word = tidy(typed.slice(0, 65));
      const known = [...NAMES].find(
        ([, [often, , ...spellings]]) => often === word || spellings.includes(word),
      )?.[0];
      return known === special ? known : count.read(known ?? typed.replace(/ ?times a year$/i, ''), style);
    },
    show: howOften,
  };
}

const USUAL = ['1', '2', '4', '12', '26', '52', '365'];

/** `n`: how often interest is added. */
export function compounding(options: Partial<Input> = {}): Input<Frequency> {
  return {
    choices: [...USUAL, 'continuous'],
    ...timesAYear(
      { label: 'Compounded', sample: '12', fallback: '1', symbol: SYMBOLS.n, ...options },
      1e8,
      'continuous',
    ),
    value: (text) => (text === 'continuous' ? text : named(SYMBOLS.n, literal(Number(text)))),
  };
}

/** How often money is paid, as a number in link form. */
export function paymentsAYear({ n = '1', m = 'same' }: Texts): string {
  if (m !== 'same') return m;
  return Number(n) <= 365 ? n : '12';
}

/** What to set along with a new `n`, so that payments which followed the old one stay as they are. */
export const keepPayments = (texts: Texts): Texts => (texts.m === 'same' ? { m: paymentsAYear(texts) } : {});

/** `m`: how often a payment is made. "same" follows `n` up to daily, and is monthly beyond that. */
export function paymentFrequency(options: Partial<InputOptions> = {}): Input<Named> {
  return {
    choices: USUAL,
    ...timesAYear(
      { label: 'Paid', sample: 'same', fallback: 'same', symbol: SYMBOLS.m, ...options },
      365,
      'same',
    ),
    value(text, { n = '1' }) {
      const count = paymentsAYear({ n, m: text });
      return named(text === 'same' && count === n ? SYMBOLS.n : SYMBOLS.m, literal(Number(count)));
    },
  };
}
