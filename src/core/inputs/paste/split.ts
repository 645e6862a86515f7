import type { NumberStyle } from '../../numbers/style.ts';
import { type Account, openAccount } from './account.ts';
import { type Cell, isFigure, isHeading, namesTime } from './cell.ts';
import { isTime, splitAtSpaces } from './words.ts';

/** What the values are. Only amounts are large enough to have their thousands grouped. */
export type Measure = 'money' | 'percent';

/** Splits as CSV does: a mark inside quotation marks is part of the cell. */
function splitAt(line: string, marks: string): string[] {
  const cell = new RegExp(`[${marks}](?: *"((?:[^"]|"")*)" *(?![^${marks}])|([^${marks}]*))`, 'g');
  return Array.from((marks.charAt(0) + line).matchAll(cell), ([, quoted, plain]) =>
    // A leading apostrophe, or ="…", is how a spreadsheet keeps a number as text.
    (quoted?.replaceAll('""', '"') ?? plain ?? '').trim().replace(/^'|^="(.*)"$/, '$1'),
  );
}

/** Takes off what is written round the values: a bullet, "Returns:", "1)", or the dash in "2020-20%". */
const loosened = (line: string): string =>
  line
    .replace(/[^\S\u00a0\u202f]+|\s+(?!\d{3})/g, ' ')
    .replace(/^[•◦▪·*] ?/, '')
    .replace(/^(\d+)\) ?|^(\d{4})[:=] ?/, '$1$2 ')
    .replace(/^(\d{4})[-–—](?=[-−(]|[\d.,]+ ?%|\d+[.,]\d)/, '$1 - ')
    .replace(/ [:=→] /g, ' ')
    .replace(/ %(?!\d)/g, '%')
    .trim();

/** Whether the commas of one line, such as "4,5" or "4,5,3", stand between values. */
function commasSeparate(line: string, style: NumberStyle, measure: Measure): boolean {
  if (!line.includes(',') || isTime(line) || (measure === 'money' && isFigure(line))) return false;
  // A comma that touches a quotation mark, a word or a date is in no number.
  if (/^,|",|,"|,,|^\D*$|\p{L},\S|,\p{L}|\d[-/:]\d+,\S|^\p{L}+ \d{1,4},(?!\d{3}| \d{4})/u.test(line))
    return true;
  if (/[^-+−–] /.test(line)) return false;
  if (measure === 'money' || /^\d{4},/.test(line) || !/\d,\d/.test(line)) return true;
  if (line.includes('%,')) return false;
  return line.includes('.') || (style.decimalMark !== ',' && line.split(',').length > 2);
}

/** Settles for the whole paste whether "1,20" or "1 500" is a number or two cells, and gives the mark if two. */
function sharedMark(
  lines: string[],
  style: NumberStyle,
  measure: Measure,
  account: Account,
): string | undefined {
  const isTitle = (line: string): boolean => splitAt(line, ',').every((cell) => !cell || isHeading(cell));
  const body = lines.filter((line) => /\d/.test(line) && !isTitle(line));
  const mark = [',', ' '].find((each) => body.every((line) => line.includes(each)));
  if (!mark || (mark === ' ' && measure !== 'money')) return undefined;
  const widths = body.map((line) => splitAt(line, mark).length);
  const titles = lines.slice(0, lines.indexOf(body[0] ?? '')).map((line) => splitAt(line, mark));
  const heads = titles.find((cells) => cells.length === widths[0] && cells.length > 1);
  const isSpaced = body.every((line) => line.includes(', '));
  if (mark === ',' && !isSpaced && heads?.some((cell) => !cell || namesTime(cell))) return mark;
  if (body.length < 2 || widths.some((width) => width !== widths[0])) return undefined;
  if (!body.every(isFigure))
    return mark === ' ' || body.some((line) => commasSeparate(line, style, measure)) ? mark : undefined;
  const firsts = body.map((line) => parseInt(line));
  const counts = firsts.every((first, at) => first === Number(firsts[0]) + at) && Number(firsts[0]) >= 0;
  if (counts && Number(firsts[0]) > 1000 && measure === 'percent') return mark;
  const isNative = mark === style.decimalMark || body.every((line) => /^\D*\d{1,3}[, ]\d{3}\b/.test(line));
  if (!counts && (isNative || !heads)) return undefined;
  const apart = Number(Number(firsts[0]) > 1000 || (!isNative && (body.length > 2 || Boolean(heads))));
  const label = mark === ',' ? 'Commas' : 'Spaces';
  const doubt = `“${body[0]}” was read as ${apart ? 'two cells' : 'one number'}.`;
  const options = ['are inside numbers', 'separate columns'];
  return account.choose({ name: 'marks', label, options }, apart, doubt) ? mark : undefined;
}

/** Pasted text as rows of cells. Empty lines are dropped, and empty cells keep their places. */
export function splitTable(
  pasted: string,
  style: NumberStyle,
  measure: Measure = 'money',
  account = openAccount(),
): Cell[][] {
  const lines = pasted
    .replace(/\p{Cf}/gu, '')
    // A heading that wraps in its cell is copied in quotation marks, with its line break.
    .replace(/"\p{L}[^"\t]{0,80}"/gu, (cell) => cell.replace(/\s+/g, ' '))
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => (/^[\s|:+=-]*[-=]{3}[\s|:+=-]*$|^sep=.$|^```\w*$/.test(line) ? '' : line));
  const isMarked = (line: string): boolean => /[\t;|]|\d_/.test(line.replace(/"[^"]*"/g, '').trim());
  const isTable = lines.some(isMarked);
  const loose = lines.map((line) => (isMarked(line) ? '' : loosened(line)));
  const mark = isTable ? undefined : sharedMark(loose, style, measure, account);
  const labelled = loose.filter((line) => /^\p{L}.* \S*\d\S*$/u.test(line)).length;

  function textsOf(line: string, text: string): string[] {
    // A link joins its values with "_", which no address has to escape.
    if (isMarked(line) || (isTable && line.includes('\t')))
      return splitAt(line.replace(/(\d)_/g, '$1\t'), '\t;|');
    if (mark === ',') return splitAt(line, ',');
    const [, label, list] = /^(\p{L}[^:\d]*): ?(.*\d.*)$/u.exec(text) ?? [];
    if (label && list) return [label, ...textsOf(list, list)];
    if (commasSeparate(text, style, measure)) return splitAt(text, ',');
    if (/^".*"$/.test(text) && !text.includes('" "')) return splitAt(text, ',');
    const [first = '', ...rest] = text.split(' ');
    if (mark === ' ' && /^\d{1,3}$/.test(first) && !isTime(`${first} ${rest[0]}`))
      return [first, ...splitAtSpaces(rest.join(' '), true)];
    const cells = splitAtSpaces(text.replace(/%,/g, '% '), measure === 'money');
    const isTitle =
      /^["#\p{L}]|^\d{4}\D*\p{L}\D*$|^\d+(-year|\/\d+ \p{L})/u.test(text) && !isTime(cells[0] ?? '');
    const figures = cells.slice(-2).filter(isFigure).length;
    const isRow = figures > 1 || (isFigure(cells.at(-1) ?? '') && (labelled > 1 || isFigure(cells[0] ?? '')));
    return isTitle && !isRow ? [text] : cells;
  }

  return lines.flatMap((line, index) => {
    const texts = textsOf(line, loose[index] ?? '');
    const isWide = texts.filter(Boolean).length > 1;
    const place = (at: number): string => `Line ${index + 1}${isWide ? `, value ${at + 1}` : ''}`;
    return texts.some(Boolean)
      ? [texts.map((text, at) => ({ text, line: index + 1, place: place(at) }))]
      : [];
  });
}
