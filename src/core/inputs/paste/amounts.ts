import type { Decimal } from '../../numbers/decimal.ts';
import { readFigure } from '../../numbers/figure.ts';
import type { NumberStyle } from '../../numbers/style.ts';
import { attempt, refuse } from '../../refusal.ts';
import { type Account, type Choices, openAccount, type Switch, told } from './account.ts';
import { bare, type Cell } from './cell.ts';
import { type Column, pickColumn, sortColumns } from './columns.ts';
import { momentsOf } from './moments.ts';
import { splitTable } from './split.ts';
import { tableOf } from './table.ts';
import { styleOf, withDashesRead } from './values.ts';

const LONGEST_PASTE = 60_000;
const NET = /\bnet\b|cash ?flow|\bcf\b|amount|betrag|montant|importe|valor|flux|flujo|fluxo/;
const IN = /\bin(flows?|come)?\b|credit|deposit|receipt|received|revenue|einnahme|haben/;
const OUT = /\bout(flows?|lay)?\b|debit|withdraw|costs?\b|expense|paid|ausgabe|soll/;
const ABOUT = new RegExp([NET, IN, OUT, /payment|zahlung/].map(({ source }) => source).join('|'));

export interface PastedAmounts {
  /** In link form. An amount may be a multiple of the unknown, such as "-x". */
  rows: { amount: string; at: string }[];
  /** One for each line that could not be read. The other lines keep their times. */
  problems: string[];
  text: string;
  switches: Switch[];
}

const negated = (amount: string): string => (amount === '0' ? amount : `-${amount}`.replace('--', ''));

/** A fourth place keeps three decimals from being read back as thousands. */
function linked(value: Decimal): string {
  if (value.abs().gt(1e12)) refuse('An amount must be within 1 trillion, in or out.');
  return value.toFixed().replace(/\.\d{3}$/, '$&0');
}

/** Gives the amount in a row. */
type Reader = (row: number) => Decimal;

function amountsIn(column: Column, pasted: string, style: NumberStyle, account: Account): Reader {
  const cells = withDashesRead(column.cells, pasted, account);
  const marks = styleOf(cells, style, 'money', account);
  // Beside a DR, a statement's CR is a credit and not a crore.
  const isStatement = cells.some(({ text }) => /\d ?dr\.?$/i.test(text));
  return (at) => {
    const text = cells[at]?.text.replace(/^\p{Sc}? *[-–—]? *\p{Sc}?$/u, '0') ?? '';
    const signed = isStatement ? text.replace(/(.*?) ?dr\.?$/i, '-$1').replace(/ ?cr\.?$/i, '') : text;
    return readFigure(signed, 'money', marks, marks === style && style.cents < 3);
  };
}

/** A table with money in and money out is offered as their difference too. */
function readerOf(
  values: Column[],
  pasted: string,
  style: NumberStyle,
  account: Account,
): { column: Column; read: Reader } {
  const [ins, outs] = [IN, OUT].map((side) => values.find(({ heading }) => side.test(bare(heading))));
  const both = ins &&
    outs &&
    ins !== outs && { ...ins, heading: 'net', name: `${ins.name} less ${outs.name}` };
  const column = pickColumn(both ? [...values, both] : values, [/^net\b/, NET, ABOUT], account) as Column;
  if (!both || column !== both) {
    const empty = column.cells.find(({ text }) => !text);
    if (empty) account.doubts.push(`Line ${empty.line} has an empty cell, which was read as 0.`);
    return { column, read: amountsIn(column, pasted, style, account) };
  }
  const received = amountsIn(ins, pasted, style, account);
  const paid = amountsIn(outs, pasted, style, account);
  return { column, read: (at) => received(at).minus(paid(at).abs()) };
}

function readRows(
  pasted: string,
  style: NumberStyle,
  account: Account,
  problems: string[],
): PastedAmounts['rows'] {
  if (pasted.length > LONGEST_PASTE) refuse('That is too long. Paste only the amounts and their dates.');
  const table = tableOf(splitTable(pasted, style, 'money', account), ABOUT, account);
  const { time, values } = sortColumns(table, ABOUT, true);
  if (values.length === 0)
    refuse('No amounts were found. Paste a column of them, with or without their dates.');
  if (!time && values[0]?.kind === 'dates') refuse('That has dates, but no amounts beside them.');
  const { column, read } = readerOf(values, pasted, style, account);
  const momentAt = momentsOf(time, column.cells, style, account);
  const options = ['as pasted', 'all the other way', 'the first is paid out'];
  const isCost = OUT.test(bare(column.heading)) && !column.cells.some(({ text }) => /^[-−(]/.test(text));
  const doubt = isCost && `“${column.name}” was read as money in. Change the signs if it is paid out.`;
  const signs = account.choose({ name: 'signs', label: 'Signs', options }, 0, doubt);
  const rows = column.cells.flatMap(({ text, line }: Cell, index) => {
    const unknown = /^\+?(-?([1-9]\d{0,5})?x)$/.exec(bare(text))?.[1];
    const row = attempt(() => ({ at: momentAt(index), amount: unknown ?? linked(read(index)) }));
    if (!row.ok) problems.push(`Line ${line}: ${row.message}`);
    return row.ok ? [row.value] : [];
  });
  return rows.map(({ amount, at }, index) => {
    const isTurned = signs === 1 || (signs === 2 && index === 0 && !amount.startsWith('-'));
    return { amount: isTurned ? negated(amount) : amount, at };
  });
}

/** Reads a pasted column or row of amounts, with or without their times. It never refuses: see `problems`. */
export function pastedAmounts(pasted: string, style: NumberStyle, choices?: Choices): PastedAmounts {
  const [account, problems] = [openAccount(choices), [] as string[]];
  const outcome = attempt(() => readRows(pasted, style, account, problems));
  const rows = outcome.ok ? outcome.value : [];
  const summary = rows.length > 0 ? `Read ${rows.length} amount${rows.length > 1 ? 's' : ''}.` : '';
  return {
    rows,
    problems: outcome.ok ? problems : [outcome.message],
    text: told(summary, account),
    switches: account.switches,
  };
}
