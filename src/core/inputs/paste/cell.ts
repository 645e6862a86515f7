import { figureIn } from '../../numbers/figure.ts';
import { numberStyle } from '../../numbers/style.ts';
import { tidy } from '../../numbers/tidy.ts';
import { attempt } from '../../refusal.ts';

/** One pasted value, and where the reader will find it. */
export interface Cell {
  text: string;
  line: number;
  /** "Line 3", or "Line 3, value 2". */
  place: string;
}

/** Lower case and without accents, for matching headings and months in several languages. */
export const bare = (text: string): string => tidy(text).normalize('NFD').replace(/\p{M}/gu, '');

/** A dash that stands apart from its number may be a minus sign, a bullet or a link to the year before it. */
export const LOOSE_DASH = /^[-\u2010-\u2015]\s+(?=\S)/;

export function isFigure(text: string): boolean {
  const number = text.replace(LOOSE_DASH, '').replace(/ ?dr\.?$|\*+$/i, '');
  if (!/\p{Nd}|[¼-¾]/u.test(number)) return false;
  return (['percent', 'money'] as const).some((unit) => {
    const reading = attempt(() => figureIn(number, unit, numberStyle(), false));
    return reading.ok && reading.value;
  });
}

const WORDS = /\p{L}.*\p{L}|^[%#\p{L}\p{Sc}]$|^[([][%\p{Sc}\p{L}-]?[)\]]$/u;
/** A spoiled value must be named, where a heading would be dropped. */
const SPOILED =
  /^[(+\-−]?\p{Sc}?[.,]?\d(?!\d{3}\b|\d*[- ](year|yr)|\d*\/\d+ \p{L})|\d[.,]\d+ ?%?$|\d ?%$|^#\p{L}|^(n\/?a|nan|-?inf(inity)?|null)$/iu;

/** 60/40 names a mix of shares and bonds. */
const isMix = (text: string): boolean =>
  /^\d+(\/\d+)+$/.test(text) && text.split('/').reduce((sum, part) => sum + Number(part), 0) === 100;

/** 2001–2020 names a table. 2019–2020 may be one of its years. */
const isSpan = (text: string): boolean =>
  /^\d{4} ?[-–] ?\d{4}$/.test(text) && Number(text.slice(-4)) > parseInt(text) + 1;

export const isHeading = (text: string): boolean =>
  isMix(text) || isSpan(text) || (WORDS.test(text) && !SPOILED.test(text) && !isFigure(text));

const TIME =
  /^(#|[tn]|n[or]\.?)$|\b(years?|yr|dates?|periods?|time|when|months?|quarters?|weeks?|days?|age|row|jahr|datum|monat|periode|annee|mois|ano|fecha|data|mes|periodo)\b/;

export const namesTime = (heading: string): boolean => TIME.test(bare(heading));
