import type { Account } from './account.ts';
import { bare, type Cell, isFigure, isHeading, namesTime } from './cell.ts';
import { timeKindOf } from './times.ts';
import { isTime } from './words.ts';

/** The rows of values, with time running down them whichever way it was pasted. */
export interface Table {
  headings: string[];
  rows: Cell[][];
}

const SUMMARY =
  /^(\*|(grand |sub|geometric |arithmetic )?(totals?|sum|average|avg|mean|median|min(imum)?|max(imum)?|cagr|annuali[sz]ed|st(an)?d(ard)?\.? ?dev\w*|npv|x?irr|source|notes?|summe|gesamt|durchschnitt|mittelwert|quelle|moyenne|somme|promedio|media|suma|soma|fuente|fonte)\b)/;

const filled = (row: Cell[]): Cell[] => row.filter(({ text }) => text);
const textsOf = (row: Cell[]): string[] => filled(row).map(({ text }) => text);
const isLabel = (text: string): boolean => isHeading(text) && !isTime(text);
const isHead = (row: Cell[]): boolean => textsOf(row).every(isHeading) && !textsOf(row).every(isTime);
const isLabelled = (row: Cell[]): boolean => isLabel(textsOf(row)[0] ?? '');
const columnOf = (rows: Cell[][], at: number): string[] => rows.map((row) => row[at]?.text ?? '');

function transposed(rows: Cell[][]): Cell[][] {
  const length = Math.max(...rows.map((row) => row.length));
  const empty = ([first]: Cell[]): Cell => ({
    text: '',
    line: first?.line ?? 0,
    place: `Line ${first?.line}`,
  });
  const turned = Array.from({ length }, (_, at) => rows.map((row) => row[at] ?? empty(row)));
  return turned.filter((row) => filled(row).length > 0);
}

/** Where a row of times runs across the top, as in a textbook's table. */
function timesAcross(rows: Cell[][]): number {
  const at = rows.findIndex((row) => timeKindOf(textsOf(row).slice(Number(isLabelled(row)))));
  const [top = [], ...below] = rows.slice(at);
  const across = textsOf(top).length - Number(isLabelled(top));
  if (at < 0 || across < 2 || below.length === 0 || !rows.slice(0, at).every(isHead)) return -1;
  const runsDown = (from: Cell[][]): boolean => from.length > 1 && Boolean(timeKindOf(columnOf(from, 0)));
  return runsDown([top, ...below]) || runsDown(below) ? -1 : at;
}

/** How many rows are titles and headings. */
function headLength(rows: Cell[][], about: RegExp): number {
  const isWide = (row: Cell[]): boolean => filled(row).length > 1;
  const first = rows.findIndex((row) => !isLabelled(row) && !isHead(row));
  const top = rows.slice(0, first < 0 ? undefined : first);
  // Above a row of headings, even "Exported, 2030-01-31" is a title.
  let length = top.map((row) => isWide(row) && isHead(row)).lastIndexOf(true) + 1;
  const says = (at: number): string => bare(textsOf(rows[at] ?? []).join(' '));
  for (; length < rows.length && isHead(rows[length] ?? []); length++) {
    // One stray word under "Return" is a spoiled value.
    if (about.test(says(length - 1)) && !about.test(says(length)) && /^\p{L}+$/u.test(says(length))) break;
  }
  // A row of units under the headings has nothing in the column of times.
  const [corner, ...units] = rows[length] ?? [];
  return length + Number(length > 0 && corner?.text === '' && !/\d/.test(textsOf(units).join()));
}

function bodyOf(rows: Cell[][], headings: string[]): Cell[][] {
  const isRepeat = (row: Cell[]): boolean => textsOf(row).join() === headings.filter(Boolean).join();
  const isTotal = (row: Cell[]): boolean => SUMMARY.test(bare(textsOf(row)[0] ?? ''));
  const body = rows.filter((row, at) => at === 0 || !(isRepeat(row) || isTotal(row)));
  const isFootnote = (row: Cell[]): boolean =>
    isHead(row) && (/\s/.test(textsOf(row).join(' ')) || filled(body[0] ?? []).length > 1);
  while (body.length > 1 && isFootnote(body.at(-1) ?? [])) body.pop();
  return body;
}

/** One list, unless it is "2020, 20%, 2021, 10%". */
function listed(cells: Cell[]): Cell[][] {
  const times = cells.filter((_, at) => at % 2 === 0);
  const values = cells.filter((_, at) => at % 2 === 1);
  const kind = times.length > 1 && times.length === values.length && timeKindOf(textsOf(times));
  const areAlike = timeKindOf(textsOf(values)) === kind;
  // Amounts near 2,000 may look like years, but they do not rise by one.
  const isPaired =
    kind === 'years'
      ? Math.abs(parseInt(times[1]?.text ?? '') - parseInt(times[0]?.text ?? '')) === 1
      : kind && kind !== 'counts';
  return isPaired && !areAlike
    ? times.map((time, at) => [time, ...values.slice(at, at + 1)])
    : cells.map((cell) => [cell]);
}

/** Finds the values among titles, headings, totals and notes. `about` matches a heading that names them. */
export function tableOf(pasted: Cell[][], about: RegExp, account: Account): Table {
  const across = timesAcross(pasted);
  const all = across < 0 ? pasted : transposed(pasted.slice(across).filter((row) => filled(row).length > 1));
  const length = headLength(all, about);
  const head = all.slice(0, length).map((row) => row.map(({ text }) => text));
  let headings = head.filter((row) => row.length > 1).at(-1) ?? head.at(-1) ?? [];
  let rows = bodyOf(all.slice(length), headings);
  const used = new Set(rows.flat().map(({ line }) => line));
  account.leftOut.push(...pasted.map((row) => row[0]?.line ?? 0).filter((line) => !used.has(line)));

  const wide = rows.filter((row) => filled(row).length > 1);
  const [only = []] = wide;
  const startsWithTime =
    timeKindOf(textsOf(only).slice(0, 1)) && (filled(only).length === 2 || headings.some(namesTime));
  if (wide.length === 0 || (wide.length === 1 && across < 0 && !startsWithTime)) {
    const cells = filled(rows.flat());
    const hasLabel =
      rows[0] === only && isLabelled(only) && cells.slice(1).some(({ text }) => isFigure(text));
    headings = hasLabel ? textsOf(cells.splice(0, 1)) : headings.filter(Boolean).slice(-1);
    rows = listed(cells);
  }
  const words = headings.length === 1 ? (headings[0]?.split(' ') ?? []) : [];
  if (words.length === rows[0]?.length) headings = words;
  // The empty corner above the years is often lost in copying.
  if (headings.length + 1 === rows[0]?.length && !headings.some(namesTime)) headings = ['', ...headings];
  return { headings: headings.length === 1 && Number(rows[0]?.length) > 1 ? [] : headings, rows };
}
