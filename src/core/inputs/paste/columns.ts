import type { NumberStyle } from '../../numbers/style.ts';
import { refuse } from '../../refusal.ts';
import type { Account } from './account.ts';
import { bare, type Cell, isFigure, namesTime } from './cell.ts';
import { dateIn } from './dates.ts';
import type { Table } from './table.ts';
import { TIME_KINDS, type TimeKind, timeKindOf } from './times.ts';

export interface Column {
  heading: string;
  /** Its heading, or else its number and first value. */
  name: string;
  cells: Cell[];
  kind?: TimeKind;
}

export const textsIn = ({ cells }: Column): string[] => cells.map(({ text }) => text);

const MOST_COLUMNS = 50;

/** In a CSV file with no quotation marks, 1,500 falls into two cells. */
function refuseSplitNumbers({ headings, rows }: Table): void {
  const isHeaded = headings.length > 1;
  const width = isHeaded ? headings.length : Math.max(2, Math.min(...rows.map((row) => row.length)));
  const spilt = rows.find((row) => (isHeaded ? /^\d/ : /^\d{3}(\.\d+)?$/).test(row[width]?.text ?? ''));
  if (spilt)
    refuse(
      `Line ${spilt[0]?.line} has more cells than ${isHeaded ? 'there are headings' : 'other lines'}. If a number has a comma in it, take the comma out.`,
    );
}

function columnsOf({ headings, rows }: Table): Column[] {
  const length = Math.max(0, ...rows.map((row) => row.length));
  if (length > MOST_COLUMNS) refuse(`That has ${length} columns. Paste up to ${MOST_COLUMNS}.`);
  refuseSplitNumbers({ headings, rows });
  return Array.from({ length }, (_, at) => {
    const cells = rows.map(
      (row) => row[at] ?? { text: '', line: row[0]?.line ?? 0, place: `Line ${row[0]?.line}` },
    );
    const heading = headings[at] ?? '';
    const name = (heading || `column ${at + 1} (${cells[0]?.text}…)`).slice(0, 40);
    return { heading, name, cells, kind: timeKindOf(cells.map(({ text }) => text)) };
  }).filter((column) => textsIn(column).some(Boolean));
}

/** Whether a column could be times that skip some periods: 0, 2, 5. */
const rises = (column: Column): boolean =>
  textsIn(column)
    .map(Number)
    .every((time, at, all) => time <= 1000 && time >= (all[at - 1] ?? 0));

/** Tells the column of times, if there is one, from those that may hold the values. `uneven` times may skip. */
export function sortColumns(
  table: Table,
  about: RegExp,
  uneven = false,
): { time?: Column; values: Column[] } {
  const columns = columnsOf(table);
  if (columns.length < 2) return { values: columns };
  const isNamed = ({ heading }: Column): boolean => about.test(bare(heading));
  const numeric = columns.filter((column) => column.kind !== 'dates' && textsIn(column).some(isFigure));
  for (const column of numeric) if (namesTime(column.heading) && !isNamed(column)) column.kind ??= 'counts';
  const [first] = numeric;
  if (uneven && first && numeric.length > 1 && !first.heading && rises(first)) first.kind ??= 'counts';
  const plain = numeric.filter(
    (column) => !column.kind || (column !== columns[0] && isNamed(column) && !namesTime(column.heading)),
  );
  // Returns of 1, 2 and 3 look like times, and a column that is all spoiled holds no figure.
  const last = columns.filter(({ heading, kind }) => kind !== 'dates' && !namesTime(heading)).at(-1);
  const values = plain.length > 0 ? plain : [last ?? (columns.at(-1) as Column)];
  const times = columns.filter((column) => column.kind && !values.includes(column));
  const rank = ({ kind, heading }: Column): number =>
    TIME_KINDS.indexOf(kind ?? 'counts') - (/^(#|n[or]\.?|row|)$/i.test(heading) ? 0 : 0.5);
  return { time: times.sort((a, b) => rank(a) - rank(b))[0], values };
}

/** Offers the columns, starting on the first whose heading matches the earliest of `wanted`. */
export function pickColumn(values: Column[], wanted: RegExp[], account: Account): Column | undefined {
  if (values.length < 2) return values[0];
  const matches = wanted.map((about) => values.findIndex(({ heading }) => about.test(bare(heading))));
  const usual = matches.find((at) => at >= 0) ?? 0;
  const options = values.map(({ name }) => name);
  const doubt = `Of several columns, “${options[usual]}” was read.`;
  return values[account.choose({ name: 'column', label: 'Column', options }, usual, doubt)];
}

/** Whether 01/02/2030 is in February. One date such as 31/01/2030 settles it for its whole column. */
export function isDayFirst(time: Column | undefined, style: NumberStyle, account: Account): boolean {
  if (time?.kind !== 'dates') return false;
  const texts = textsIn(time);
  const [byDay, byMonth] = [true, false].map((first) => texts.filter((text) => dateIn(text, first)).length);
  const unclear = texts.find((text) => dateIn(text, true) !== dateIn(text, false));
  if (byDay !== byMonth || !unclear) return Number(byDay) > Number(byMonth);
  const usual = unclear.includes('.') || !/^en(-US|-PH)?$/i.test(style.locale);
  const offer = { name: 'dates', label: 'Dates', options: ['month first', 'day first'] };
  return (
    account.choose(offer, Number(usual), `“${unclear}” was read with the ${offer.options[Number(usual)]}.`) >
    0
  );
}
