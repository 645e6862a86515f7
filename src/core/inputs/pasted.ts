import type { NumberStyle } from '../numbers/style.ts';
import { tidy } from '../numbers/tidy.ts';
import { refuse } from '../refusal.ts';

/** One pasted value, and where the reader will find it. */
export interface PastedCell {
  text: string;
  place: string;
}

const QUOTED_OR_NOT = /"[^"]*"|[^",]+/g;
const startsWithWord = (text: string): boolean => /^\p{L}/u.test(text);
const WORDS = /\p{L}.*\p{L}|^[%\p{L}]$/u;
/** A spoiled value must be named, where a heading would be dropped. */
const SPOILED =
  /^[(+\-−]?[.,]?\d(?!\d{3}\b|\d*-year)|\d[.,]\d+ ?%?$|\d ?%$|^#\p{L}|^(n\/?a|nan|-?inf\w*|null)$/iu;
const ABOUT_RETURNS = /return|rate|year|growth|change|per ?cent|%/i;
const isHeading = (text: string): boolean => WORDS.test(text) && !SPOILED.test(text);

/** Whether the commas of "4,5" or "4,5,3" stand between values, and not inside one. */
function commasSeparate(line: string, style: NumberStyle): boolean {
  if (/["]|\p{L}|^,|^\d{4},/u.test(line) || !/\d,\d/.test(line)) return true;
  if (/%,/.test(line)) return false;
  return line.includes('.') || (style.decimalMark !== ',' && line.split(',').length > 2);
}

function cellsOf(line: string, style: NumberStyle, headedByCommas: boolean): string[] {
  // A link joins its values with "_", which no address has to escape.
  if (/[\t;|]|\d_/.test(line)) return line.split(/[\t;|]|(?<=\d)_/);
  const text = line
    .trim()
    .replace(/^\p{L}[^:\d]*:/u, '')
    .replace(/\s+%/g, '%')
    .replace(/(?<=[+\-−–])\s+/g, '')
    .replace(/,+$/, '')
    .trim();
  if (!/^["#\p{L}]|^\d{4}\D*\p{L}|^\d+-year/u.test(text) && /\s/.test(text)) return text.split(/,?\s+/);
  if (headedByCommas || commasSeparate(text, style)) return text.match(QUOTED_OR_NOT) ?? [];
  return text.split(/(?<=%),/);
}

function rowsOf(pasted: string, style: NumberStyle): PastedCell[][] {
  const lines = pasted.replace(/\p{Cf}/gu, '').split(/\r\n|[\n\r\u2028\u2029]/);
  const rows: PastedCell[][] = [];
  let [headed, headedByCommas] = [false, false];
  for (const [index, line] of lines.entries()) {
    const texts: string[] = cellsOf(line, style, headedByCommas)
      .map((cell) =>
        cell
          .trim()
          .replace(/^"(.*)"$/, '$1')
          .trim(),
      )
      .filter(Boolean);
    if (texts.length === 0) continue;
    if (rows.length === 0 && texts.every(isHeading) && (!headed || ABOUT_RETURNS.test(line))) {
      headed = true;
      headedByCommas = texts.length > 1 && /year|period/i.test(line) && !/[\t;|]/.test(line);
    } else {
      const place = (at: number): string => `Line ${index + 1}${texts.length > 1 ? `, value ${at + 1}` : ''}`;
      rows.push(texts.map((text, at) => ({ text, place: place(at) })));
    }
  }
  return rows;
}

/** 2001, 2002, 2003 or 1, 2, 3, either way round. */
function areYears(cells: (PastedCell | undefined)[]): boolean {
  const years = cells.map((cell) => Number(/^(?:year ?)?(\d+)$/.exec(tidy(cell?.text ?? ''))?.[1]));
  const [first = NaN] = years;
  if (years.length === 1) return first > 1000;
  if (first <= 1000 && Math.min(...years) > 1) return false;
  return [1, -1].some((stride) => years.every((year, at) => year === first + stride * at));
}

const withoutLabel = (row: PastedCell[]): PastedCell[] =>
  row.length > 2 && startsWithWord(row[0]?.text ?? '') && isHeading(row[0]?.text ?? '') ? row.slice(1) : row;

/** The values in a row or a column from a spreadsheet, without its heading, blanks or years. */
export function pastedCells(pasted: string, style: NumberStyle): PastedCell[] {
  const rows = rowsOf(pasted, style);
  const wide = rows.filter((row) => row.length > 1);
  if (wide.length > 0 && wide.every((row) => row.length === 2) && areYears(rows.map(([year]) => year)))
    return rows.map(([year, value]) => value ?? refuse(`${year?.place} has a year but nothing beside it.`));
  if (rows.length > 1 && rows.every((row) => row.length === 2) && areYears(rows.map((row) => row[1])))
    return rows.flatMap((row) => row.slice(0, 1));
  const [top = [], bottom = []] = rows.map(withoutLabel);
  if (rows.length === 2 && top.length > 1 && top.length === bottom.length && areYears(top)) return bottom;
  if (wide.length > 1) {
    refuse(
      `${wide[1]?.[0]?.place.replace(/,.*/, '')} holds several values, and so does an earlier line. Paste one row or one column, with or without its years.`,
    );
  }
  return rows.length === 1 ? top : rows.flat();
}
