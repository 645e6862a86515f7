import type { Decimal } from '../../numbers/decimal.ts';
import { readFigure } from '../../numbers/figure.ts';
import type { NumberStyle } from '../../numbers/style.ts';
import { attempt, refuse } from '../../refusal.ts';
import type { Account } from './account.ts';
import { bare, type Cell } from './cell.ts';
import { type Column, isDayFirst, pickColumn, sortColumns, textsIn } from './columns.ts';
import { splitTable } from './split.ts';
import { tableOf } from './table.ts';
import { roughYears } from './times.ts';
import { styleOf, withDashesRead } from './values.ts';

const RETURNS = /return|rendite|rendement|rendimi?ento|rentabili|retorno|performance/;
const ABOUT = new RegExp(`${RETURNS.source}|rate|growth|change|gain|yield|per ?cent|%`);

export interface PastedReturn {
  percent: Decimal;
  place: string;
  /** Its year or date, as pasted. */
  when?: string;
}

/** Lines of bare numbers may be columns, or one list that was wrapped. Nothing in them says which. */
function unnamedCells(rows: Cell[][], values: Column[], account: Account): Cell[] {
  const options = ['choose…', ...values.map(({ name }) => name), 'all, line by line'];
  const chosen = account.choose({ name: 'column', label: 'Column', options }, 0);
  if (chosen === 0)
    refuse(
      `This has ${values.length} columns of numbers, with no headings or years. Paste one row or one column, or choose one.`,
    );
  return values[chosen - 1]?.cells ?? rows.flat().filter(({ text }) => text);
}

/** A spreadsheet's 0.07 is 7%. It is changed only on the heading's word or the reader's. */
function inPercent(figures: Decimal[], pasted: string, heading: string, account: Account): Decimal[] {
  const small = figures.filter((figure) => figure.abs().lt(1)).length;
  const isNearOne = figures.every((figure) => figure.gt(0.3) && figure.lt(2));
  const areSmall = small >= figures.length / 2 || (isNearOne && small > 0);
  const isClear = /%|per ?cent/i.test(pasted) || figures.every((figure) => figure.isInt());
  if (isClear || !areSmall || figures.some((figure) => figure.abs().gte(5))) return figures;
  const options = ['percentages: 7 is 7%', 'fractions: 0.07 is 7%', 'factors: 1.07 is 7%'];
  const usual = /decimal|fraction/.test(heading) ? 1 : /factor/.test(heading) ? 2 : 0;
  const doubt = !usual && 'The returns were read as percentages, but are small enough to be fractions.';
  const scale = account.choose({ name: 'scale', label: 'Numbers are', options }, usual, doubt);
  return scale ? figures.map((figure) => figure.minus(scale - 1).times(100)) : figures;
}

/** Public tables list the newest year first, and the money must meet the oldest first. */
function inOrder(list: PastedReturn[], years: number[], account: Account): PastedReturn[] {
  const dated = list.map((item, at) => ({ item, year: years[at] ?? NaN }));
  const sorted = years.some(Number.isNaN) ? dated : [...dated].sort((a, b) => a.year - b.year);
  const odd = sorted.findIndex(({ year }, at) => Math.abs(year - Number(sorted[at - 1]?.year) - 1) > 0.2);
  if (odd > 0)
    account.doubts.push(
      `“${sorted[odd]?.item.when}” is not a year after “${sorted[odd - 1]?.item.when}”, but each return counts as one year.`,
    );
  const isMoved = sorted.some((each, at) => each !== dated[at]);
  const options = ['as pasted', isMoved ? 'oldest first' : 'reversed'];
  const doubt = isMoved && 'The returns were put in order, oldest first.';
  if (!account.choose({ name: 'order', label: 'Order', options }, Number(isMoved), doubt)) return list;
  return isMoved ? sorted.map(({ item }) => item) : [...list].reverse();
}

/** Under a table's last year, "Since 2001" is not one more. Among the years, it is named. */
function datedCount(time: Column | undefined, years: number[], account: Account): number | undefined {
  if (time?.kind !== 'years' && time?.kind !== 'dates') return undefined;
  const count = years.map(Number.isNaN).lastIndexOf(false) + 1;
  const stray = time.cells[years.findIndex(Number.isNaN)];
  if (stray && time.cells.indexOf(stray) < count)
    refuse(
      `Line ${stray.line} has ${stray.text ? `“${stray.text.slice(0, 40)}” in place of a` : 'no'} year.`,
    );
  if (stray) account.doubts.push(`From line ${stray.line} on there is no year, so that was left out.`);
  return count;
}

/** The returns in a typed list or a pasted table, oldest first. */
export function pastedReturns(pasted: string, style: NumberStyle, account: Account): PastedReturn[] {
  const table = tableOf(splitTable(pasted, style, 'percent', account), ABOUT, account);
  const { time, values } = sortColumns(table, ABOUT);
  if (!time && values.length === 1 && /years|dates/.test(values[0]?.kind ?? '') && table.rows.length > 1)
    refuse('That has years, but no returns beside them.');
  const isUnnamed = values.length > 1 && !time && table.headings.length === 0;
  const column = isUnnamed ? undefined : pickColumn(values, [/total return/, RETURNS, ABOUT], account);
  const given = isUnnamed ? unnamedCells(table.rows, values, account) : (column?.cells ?? []);
  const dayFirst = isDayFirst(time, style, account);
  const years = time ? textsIn(time).map((text) => roughYears(text, time.kind ?? 'counts', dayFirst)) : [NaN];
  const count = datedCount(time, years, account);
  const cells = withDashesRead(given.slice(0, count), pasted, account);
  const marks = styleOf(cells, style, 'percent', account);
  const figures = cells.map(({ text, line, place }) => {
    if (!text) refuse(`Line ${line} has ${time ? 'a year but nothing beside it' : 'no return'}.`);
    const reading = attempt(() => readFigure(text.replace(/\*+$/, ''), 'percent', marks));
    return reading.ok ? reading.value : refuse(`${place}: ${reading.message}`);
  });
  const heading = bare(column?.heading ?? '');
  const list = inPercent(figures, heading + cells.map(({ text }) => text).join(), heading, account).map(
    (percent, at) => ({ percent, place: cells[at]?.place ?? '', when: time?.cells[at]?.text }),
  );
  return list.length < 2 ? list : inOrder(list, years.slice(0, count), account);
}
