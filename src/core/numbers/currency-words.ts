import { isCurrency, type NumberStyle } from './style.ts';
import { tidy } from './tidy.ts';

const NAMES =
  /^([a-z]{0,3}\p{Sc}( ?(us|ca)|[a-z]{0,2})|(dollar|euro|pound|rupee|peso|franc|rand|dolar|dólar)(e?s)?|franken|reais|yen|yuan|naira|(rs|re|kr|s?fr|rp|rm|tk|ksh|tl|zł|kč|ft|lei|руб)\.?|s\/\.?|r|円|元|원)$/u;

const SCALED = /^([a-z]+€|(k|m|mm|mn|bn?|mi[lo]|mds?|mrd|mln)\p{Sc})/u;

/** Whether a tidied word is a currency's sign, code or name. */
export const isCurrencyWord = (word: string, style: NumberStyle): boolean =>
  word === tidy(style.sign) || NAMES.test(word) || (word.length === 3 && isCurrency(word));

/** An amount without the currency before or after it. */
export function withoutCurrency(text: string, style: NumberStyle): string {
  // Rs.500 is five hundred, and $.50 is a half.
  const before = /^\D*?[\p{L}/]\.(?= ?\d)|^\D*?(?=[.,]?\d)/u.exec(text)?.[0] ?? '';
  const rest = isCurrencyWord(before.trim(), style) ? text.slice(before.length).trim() : text;
  const tail = /\D*$/.exec(rest)?.[0] ?? '';
  for (let at = rest.length - tail.length; at < rest.length; at++) {
    const splitsWord = /^[a-z]{2}$/.test(rest.slice(at - 1, at + 1)) && !/\p{Sc}/u.test(tail);
    const word = rest.slice(at);
    // The r of "cr" is not the rand, and the k of "5k€" is no part of the sign.
    if ((splitsWord && /^re?\.?$/.test(word)) || (/^[a-z]+\p{Sc}/u.test(word) && SCALED.test(tail.trim())))
      continue;
    if (isCurrencyWord(word, style)) return rest.slice(0, at).replace(/ (de )?$/, '');
  }
  return rest;
}
