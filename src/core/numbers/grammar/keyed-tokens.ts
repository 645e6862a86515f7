import { refuse } from '../../refusal.ts';
import { isCurrencyWord } from '../currency-words.ts';
import { Decimal } from '../decimal.ts';
import { powerOfWord } from '../magnitudes.ts';
import { plainDigits } from '../separators.ts';
import { moneyStyle, type NumberStyle } from '../style.ts';
import { tidy } from '../tidy.ts';
import type { Token } from './tokens.ts';

const TOKEN =
  /((?:\d{1,3}(?: \d{3})+(?!\d)|\d+|[.,]\d+)(?:[.,']\d+)*\.?)(e[+-]?\d+(?![.,]?\d))?|((?:[km]|mn|bn|mio|mrd)(?=\p{Sc})|[a-z]{0,3}\p{Sc}|log10(?=\()|\p{L}+)|\S/gu;
const SIGNS: [RegExp, string][] = [
  [/\*\*/g, '^'],
  [/[×·⋅∙•∗✕]/g, '*'],
  [/[÷∕]/g, '/'],
  [/[[{]/g, '('],
  [/[\]}]/g, ')'],
  [/√/g, ' sqrt '],
  [/^=|=$/g, ''],
];

/** Nobody raises a thousand to a power here, so the mark in 1.005^48 is a decimal mark in any style. */
export const isGrowthFactor = (digits: string, after: string): boolean =>
  /^1[.,](?!000)\d{3}$/.test(digits) && /^\s*\)?\s*\^/.test(after);

function plainText(typed: string, style: NumberStyle): string {
  const raised = typed
    .replace(/[⁺⁻⁽]*[⁰¹²³⁴-⁹][⁰¹²³⁴-⁹⁺⁻⁽⁾˙]*/g, (run) => `^(${run.replaceAll('˙', '.').normalize('NFKC')})`)
    .replace(/(\d*) ?([¼-¾⅐-⅞])/g, (_, whole: string, part: string) => `(${whole && `${whole}+`}${part})`);
  const text = SIGNS.reduce((before, [sign, plain]) => before.replace(sign, plain), tidy(raised));
  // Schools that write a decimal comma divide with a colon.
  return style.decimalMark === ',' ? text.replaceAll(':', '/') : text;
}

function digitsOf(written: string, after: string, style: NumberStyle): string {
  if (isGrowthFactor(written, after)) return written.replace(',', '.');
  return (
    plainDigits(written.replace(/\.$/, ''), moneyStyle(style), false) ??
    refuse(`The digits in “${written}” are grouped in an unusual way. Type them without separators.`)
  );
}

/** Splits what is keyed as on a calculator. Numbers come out in plain digits, and currencies are dropped. */
export function keyedTokens(typed: string, style: NumberStyle): Token[] {
  const text = plainText(typed, style);
  const tokens: Token[] = [];
  for (const { 0: all, 1: number, 2: exponent = '', 3: word, index: start } of text.matchAll(TOKEN)) {
    const [end, last] = [start + all.length, tokens.at(-1)];
    const add = (kind: Token['kind'], plain: string): number =>
      tokens.push({ kind, text: plain, start, end });
    const power = word && last?.kind === 'number' && powerOfWord(word, text, style);
    if (number)
      add(
        'number',
        exponent ? number.replace(',', '.') + exponent : digitsOf(number, text.slice(end), style),
      );
    else if (!word) add('sign', all);
    else if (power && /^[\d.]+$/.test(last.text)) last.text = new Decimal(`${last.text}e${power}`).toFixed();
    else if (/^x(e|ln|log|exp)?$/.test(word) && last) {
      add('sign', '*');
      if (word.length > 1) add('name', word.slice(1).toUpperCase());
      // A lone r is more likely the rate, left as a letter, than the rand.
    } else if (!isCurrencyWord(word, style) || (word === 'r' && !/^ ?\d/.test(text.slice(end))))
      add('name', word.toUpperCase());
  }
  return tokens;
}
