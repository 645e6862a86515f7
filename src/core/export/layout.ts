import type { Unit } from '../numbers/format.ts';
import type { NumberStyle } from '../numbers/style.ts';

/** A cell holds one of `text`, `number` (as typed, such as "8%") and `formula` (without its "="). */
export interface WorkbookCell {
  text?: string;
  number?: string;
  formula?: string;
  unit?: Unit;
  role?: 'title' | 'note' | 'input' | 'answer' | 'heading';
}

export type Row = WorkbookCell[];

/** Columns count from 0 and rows from 1. A fixed address, $B$4, stays put when its formula is filled down. */
export function address(column: number, row: number, fixed = false): string {
  const mark = fixed ? '$' : '';
  return `${mark}${String.fromCharCode(65 + column)}${mark}${row}`;
}

/** Money results are rounded in the cell, so that their differences add up as they do on the page. */
export function rounded(formula: string, unit: Unit | undefined, { cents }: NumberStyle): string {
  return unit === 'money' ? `ROUND(${formula},${cents})` : formula;
}
