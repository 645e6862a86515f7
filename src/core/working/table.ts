import type { Quantity } from '../expression/symbols.ts';
import { Decimal, settle, ZERO } from '../numbers/decimal.ts';
import type { Unit } from '../numbers/format.ts';

export interface Column {
  label: string;
  unit: Unit;
  quantity?: Quantity;
  /** Overrides the unit's usual rounding. */
  places?: number;
}

export type Cell = Decimal | string;

/** Rows are made on demand, so a closed table, or a page of it that is not shown, costs nothing. */
export interface Table {
  title: string;
  columns: Column[];
  length: number;
  row(index: number): Cell[];
  /** Where a row can be chosen: the input it sets, and each row's value for it. */
  chooses?: { input: string; values: string[] };
}

export const moneyColumn = (label: string, quantity?: Quantity): Column => ({
  label,
  unit: 'money',
  quantity,
});

/** One row a year, the last cut short at `years`. `cells` gets the times at which the row ends and starts. */
export function yearTable(
  years: Decimal,
  columns: Column[],
  cells: (end: Decimal, start: Decimal) => Cell[],
): Table {
  return {
    title: 'Year by year',
    columns: [{ label: 'Year', unit: 'number' }, ...columns],
    length: Math.max(1, years.ceil().toNumber()),
    row(index) {
      const end = Decimal.min(index + 1, years);
      return [end, ...cells(end, new Decimal(index))];
    },
  };
}

const STRIDES_IN_MONTHS = [1, 3, 6, 12, 24, 60, 120, 300];
const MOST_SAMPLES = 40;

/** Round times from 0 to `years` at which to draw a curve. A longer term gets no more of them. */
export function sampleTimes(years: Decimal): Decimal[] {
  const months = years.toNumber() * 12;
  const fits = (stride: number): boolean =>
    months / stride <= (stride < 12 ? MOST_SAMPLES / 2 : MOST_SAMPLES);
  const stride = STRIDES_IN_MONTHS.find(fits) ?? 12 * Math.ceil(months / 12 / MOST_SAMPLES);
  const times = [ZERO];
  for (let month = stride; month < months - 1e-9; month += stride) {
    times.push(month % 12 ? settle(new Decimal(month).div(12)) : new Decimal(month / 12));
  }
  return [...times, years];
}
