// Changes to a timeline's inputs, in link form.
import type { Input, Texts } from '../../inputs/input.ts';
import { Decimal } from '../../numbers/decimal.ts';
import { numberStyle } from '../../numbers/style.ts';
import { attempt } from '../../refusal.ts';
import { multipleOf } from './cells.ts';
import { DAY, dateOf, dayOf, isDate, MONTH, ticksOf, YEAR } from './clock.ts';
import { type Find, inputs } from './inputs.ts';
import type { Timeline } from './model.ts';

export type List = 'flows' | 'rates';

const ROWS = new WeakMap<Texts, Partial<Record<List, Texts[]>>>();

/** Every cell on the page asks for its row on each move, so a list is split only once. */
export function rowsOf(texts: Texts, list: List): Texts[] {
  const known = ROWS.get(texts) ?? {};
  ROWS.set(texts, known);
  return (known[list] ??= inputs[list].split(texts[list] ?? ''));
}

/** A made-up value in link form, or nothing if it is past the input's limits. */
export function allowed(input: Input, text: string): string | undefined {
  const reading = attempt(() => input.read(text, numberStyle('en-US', 'KWD')));
  return reading.ok ? reading.value : undefined;
}

/** An x in a cell also asks for that cell to be found. */
export function withCell(texts: Texts, list: List, row: number, column: string, text: string): Texts {
  const rows = rowsOf(texts, list).map((cells, at) => (at === row ? { ...cells, [column]: text } : cells));
  return {
    [list]: inputs[list].join(rows),
    ...(text.endsWith('x') && { find: column === 'at' ? 'time' : 'amount' }),
  };
}

/** A year after `text`, or a month where it is not in years. */
function following(text: string): string {
  if (isDate(text)) return allowed(inputs.at, dateOf(dayOf(text) + 30)) ?? text;
  const ticks = ticksOf(text === 'x' ? '0' : text);
  const [unit, letter] = /\d$|x/.test(text) ? [YEAR, ''] : [MONTH, 'm'];
  return allowed(inputs.at, ticks.div(unit).floor().plus(1).toFixed() + letter) ?? text;
}

/** The list with one more row, which is like its last and comes after it. */
export function withNewRow(texts: Texts, list: List): Texts {
  const rows = rowsOf(texts, list);
  const { amount = '', at = '', rate, n = '1', from = '' } = rows.at(-1) ?? {};
  const added: Texts =
    list === 'flows'
      ? { amount: multipleOf(amount) ? inputs.flows.columns.amount.sample : amount, at: following(at) }
      : { rate: rate || inputs.rates.sample, n, from: following(from) };
  return { [list]: inputs[list].join([...rows, added]) };
}

/** The rows with the answer in place of x, to the cent or the day. */
function answered(rows: Texts[], { detail: { plan, posed }, style }: Timeline): Texts[] {
  const { columns } = inputs.flows;
  return rows.map((cells, row) => {
    const [unknown, flow] = [posed.flows[row]?.unknown, plan.flows[row]];
    if (!unknown || !flow) return cells;
    if (unknown === 'amount')
      return { ...cells, amount: allowed(columns.amount, flow.amount.toFixed(style.cents)) ?? 'x' };
    const day = (plan.start ?? NaN) + Math.round(flow.at.toNumber() / DAY);
    const time = Math.abs(day) < 1e6 ? dateOf(day) : flow.at.div(YEAR).toFixed(4);
    return { ...cells, at: allowed(columns.at, time) ?? 'x' };
  });
}

/** Asks for something else. The last answer becomes a given, and an x that is needed goes in `row`. */
export function finding(find: Find, texts: Texts, row: number, solved?: Timeline): Texts {
  let rows = rowsOf(texts, 'flows');
  if (solved) rows = answered(rows, solved);
  const column = find === 'amount' ? 'amount' : 'at';
  const needsX =
    (find === 'amount' || find === 'time') && !rows.some((cells) => cells[column]?.endsWith('x'));
  const marked = (cells: Texts): Texts => ({
    ...cells,
    [column]: find === 'amount' && cells.amount?.startsWith('-') ? '-x' : 'x',
  });
  const foundRate = allowed(inputs.rates.columns.rate, (solved?.results.rate ?? new Decimal(5)).toFixed(4));
  const rates = rowsOf(texts, 'rates').map((cells) =>
    find === 'rate' || cells.rate ? cells : { ...cells, rate: foundRate ?? '' },
  );
  return {
    find,
    flows: inputs.flows.join(rows.map((cells, at) => (needsX && at === row ? marked(cells) : cells))),
    rates: inputs.rates.join(rates),
  };
}
