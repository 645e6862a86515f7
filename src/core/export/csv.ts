import { round, toDigits } from '../numbers/decimal.ts';
import type { NumberStyle } from '../numbers/style.ts';
import type { Cell, Column, Table } from '../working/table.ts';

/** Without it, Excel reads the file in the computer's old code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** A spreadsheet runs a field that starts like a formula, unless an apostrophe marks it as text. */
function asText(text: string): string {
  const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Bare digits, since a currency sign or a thousands separator would turn a number into text. */
function field(cell: Cell, column: Column | undefined, style: NumberStyle): string {
  if (typeof cell === 'string') return asText(cell);
  const places = column?.places ?? (column?.unit === 'money' ? style.cents : round(cell, 10).dp());
  const digits = toDigits(cell, places, 15).replace('.', style.decimalMark);
  return column?.unit === 'percent' ? `${digits}%` : digits;
}

/** A table as Excel opens it by a double click. Where commas mark decimals, it expects semicolons between fields. */
export function toCsv(table: Table, style: NumberStyle): string {
  const separator = style.listSeparator;
  const heading = table.columns.map(({ label, unit }) =>
    asText(unit === 'money' ? `${label} (${style.currency})` : label),
  );
  const rows = Array.from({ length: table.length }, (_, index) =>
    table.row(index).map((cell, at) => field(cell, table.columns[at], style)),
  );
  return BYTE_ORDER_MARK + [heading, ...rows].map((row) => `${row.join(separator)}\r\n`).join('');
}
