import { refuse } from '../refusal.ts';
import type { NumberStyle } from './style.ts';

const POWERS: [words: RegExp, power: number][] = [
  [/^(k|thousands?|tsd|tausend|mille|mila|tys|bin|ribu|rb|千|천)$/, 3],
  [/^[万萬만]$/, 4],
  [/^(lakhs?|lacs?)$/, 5],
  [/^(mn|milyon|mio|mln|mill|mill?ion[eis]?|millionen|millon(es)?|milh(ao|oes)|miljoen|juta|jt)$/, 6],
  [/^(cr|crores?)$/, 7],
  [/^[億亿억]$/, 8],
  [/^(bn|milyar|miliar|mrd|mld|mds?|milliard(s|en?)?|miliard[io]|miljard|bilh(ao|oes)|mil millones)$/, 9],
  [/^(tn|trilh(ao|oes)|billon(es)?|billionen)$/, 12],
];

/** Words whose size depends on the language: the power in each, and under '' in any other. */
const LOCAL: Record<string, Record<string, number>> = {
  mil: { en: 6, es: 3, pt: 3, ca: 3, gl: 3, cs: 6, sk: 6, ro: 6 },
  m: { '': 6, id: 9 },
  mm: { en: 6 },
  b: { '': 9, tr: 3 },
  mi: { pt: 6 },
  bi: { pt: 9 },
  billion: { '': 9, de: 12, fr: 12, da: 12, nb: 12 },
  trillion: { '': 12, de: 18, fr: 18, da: 18, nb: 18 },
};

/** Money that is counted in Spanish or Portuguese, where "mil" is a thousand. */
const IBERIAN = /r\$|brl|rea(l|is)|peso|mxn|\bars\b|clp|cop|d[oó]lares|mil ?(€|euros)/i;

/** The power of ten that a word after a number stands for. `context` is all that was typed. */
export function powerOfWord(word: string, context: string, style: NumberStyle): number | undefined {
  const plain = word
    .toLowerCase()
    .replace(/\.$/, '')
    .replace(/[à-ÿ]/g, (letter) => letter.normalize('NFD').charAt(0));
  // German accounts write T€ and TEUR.
  if (plain === 't' && /t ?(€|eur|chf)|tkr/i.test(context)) return 3;
  const known = POWERS.find(([words]) => words.test(plain));
  if (known) return known[1];
  const [, powers] = Object.entries(LOCAL).find(([name]) => name === plain.replace(/ons$/, 'on')) ?? [];
  if (!powers) return undefined;
  const language = /r\$/i.test(context) || style.currency === 'BRL' ? 'pt' : style.locale.replace(/-.*/, '');
  const power = powers[language] ?? powers[''];
  if (plain !== 'mil' || power === 3) return power;
  return power && !IBERIAN.test(`${context} ${style.currency}`)
    ? power
    : refuse('“mil” can mean a thousand or a million. Type the amount in digits.');
}
