import { isFigure } from './cell.ts';
import { isDate, periodIn } from './dates.ts';
import { areCounted } from './times.ts';

/** As many words as "31 de enero de 2030" has. */
const LONGEST_RUN = 5;

export const isTime = (text: string): boolean => isDate(text) || periodIn(text) !== undefined;

/** Splits a line at its spaces, but keeps a date, "Year 2", "$ 500" or "- 20%" whole. `spaced` allows 1 500. */
export function splitAtSpaces(line: string, spaced: boolean): string[] {
  const words = line.split(/ +/);
  // A currency follows its amount only where it also ends the line.
  const unitsFollow = !/[\d)]$/.test(line);
  // "Year 0 1 2" is a heading and three years.
  const [name = '', ...rest] = words;
  if (periodIn(`${name} 1`) && rest.length > 1 && areCounted(rest.map(Number))) return words;
  const cells: string[] = [];
  let isText = false;
  for (let at = 0; at < words.length;) {
    const run = (length: number): string =>
      words
        .slice(at, at + length)
        .join(' ')
        .replace(/[,:]$/, '');
    const isOne = (text: string): boolean =>
      isTime(text) ||
      (!/ [-−\u2010-\u2015]$/.test(text) &&
        (unitsFollow || /[\d)%]$/.test(text)) &&
        (spaced || !/\d \d/.test(text)) &&
        isFigure(text));
    let length = Math.min(LONGEST_RUN, words.length - at);
    while (length > 1 && !isOne(run(length))) length--;
    const wasText = isText;
    isText = length === 1 && !/\p{Nd}/u.test(run(1));
    if (wasText && isText) cells.push(`${cells.pop()} ${run(1)}`);
    else cells.push(run(length));
    at += length;
  }
  return cells.filter(Boolean);
}
