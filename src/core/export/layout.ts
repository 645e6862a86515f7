import type { Unit } from '../numbers/format.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { type CellFormula, roundedTo } from './cell-formula.ts';

/** A cell holds one of `text`, `number` (as typed, such as "8%") and `formula` (without its "="). */
export interface WorkbookCell {
  text?: string;
  number?: string;
  formula?: string;
  unit?: Unit;
  /** The name of the result that it states. */
  result?: string;
  role?: 'title' | 'note' | 'input' | 'answer' | 'heading';
}

export type Row = WorkbookCell[];

/** Columns count from 0 and rows from 1. A fixed address, $B$4, stays put when its formula is filled down. */
export function address(column: number, row: number, fixed = false): string {
  const mark = fixed ? '$' : '';
  return `${mark}${String.fromCharCode(65 + column)}${mark}${row}`;
}

/** Money results are rounded in the cell, so that their differences add up as they do on the page. */
export function rounded(formula: CellFormula, unit: Unit | undefined, { cents }: NumberStyle): string {
  return (unit === 'money' ? roundedTo(formula, cents) : formula).text;
}
