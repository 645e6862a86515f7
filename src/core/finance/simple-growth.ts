import type { Decimal } from '../numbers/decimal.ts';
import type { Board } from '../working/step.ts';
import { moneyColumn, type Table, yearTable } from '../working/table.ts';
import type { Curve } from './account.ts';

const COLUMNS = [
  moneyColumn('Starting balance'),
  moneyColumn('Interest', 'interest'),
  moneyColumn('Ending balance', 'fv'),
];

/** The table and the straight line of an amount that gains `yearly` every year. */
export function simpleGrowth(
  { cents }: Board,
  { pv, yearly, years }: Record<'pv' | 'yearly' | 'years', Decimal>,
): { tables: Table[]; detail: { balance: Curve; years: Decimal } } {
  const balance: Curve = (at) => pv.plus(yearly.times(at));
  const table = yearTable(years, COLUMNS, (end, start) => {
    const [before, after] = [cents(balance(start)), cents(balance(end))];
    return [before, after.minus(before), after];
  });
  return { tables: [table], detail: { balance, years } };
}
