import type { Expression } from '../expression/tree.ts';
import type { Decimal } from '../numbers/decimal.ts';
import type { Unit } from '../numbers/format.ts';
import type { Solution } from '../working/solution.ts';
import { atom, type CellFormula, NOUGHT, over } from './cell-formula.ts';
import type { Row } from './layout.ts';

/** Where a model's spreadsheet form is written: into one formula with its numbers, or into a workbook's cells. */
export interface Terms {
  solution: Solution;
  /** Whether the inputs are cells that may change, so that no formula may lean on their present values. */
  live: boolean;
  /** An input's number or cell. One that the model does not have is 0. */
  of(input: string): CellFormula;
  /** A piece of working. A workbook gives it a row, and gives back that cell. */
  working(label: string, formula: CellFormula, unit?: Unit): CellFormula;
  /** States one of the model's results, and gives back its figure as shown, for later differences. */
  result(name: string, formula: CellFormula): CellFormula;
}

/** Writes a model's answer, and its side results, as spreadsheet formulas. */
export type Form = (terms: Terms) => void;

/** What a topic's `spreadsheet.ts` exports. A model with a `timeValue` needs none. */
export interface Spreadsheet {
  form?: Form;
  /** The whole workbook, for a model whose inputs are not a cell each. */
  rows?(solution: Solution): Row[];
  /** The table under the results, where it is not the one that the model's inputs suggest. */
  table?: 'repayments' | 'none';
  /** The answer with no lender's rounding, where the page has that rounding and the formula does not. */
  unrounded?(solution: Solution): Decimal;
}

export const CONTINUOUS = atom('continuous');

function written(value: Expression): CellFormula {
  if (value.kind === 'named') return written(value.inner);
  return value.kind === 'binary'
    ? over(written(value.left), written(value.right))
    : atom(value.value.toFixed());
}

/** An input as it would be typed into a formula: "8%", "18/12", or 1 for a choice's second word. */
export function inputAsTyped({ model, inputs, texts }: Solution, name: string): CellFormula {
  const [input, value] = [model.inputs[name], inputs[name]];
  if (!input) return NOUGHT;
  if (input.kind === 'percent') return atom(`${texts[name]}%`);
  if (value === 'continuous') return CONTINUOUS;
  return typeof value === 'string'
    ? atom(String(input.choices?.indexOf(value)))
    : written(value as Expression);
}

/** Terms that keep everything in one formula, with the example's own numbers. */
export const inOneFormula = (solution: Solution): Terms => ({
  solution,
  live: false,
  of: (name) => inputAsTyped(solution, name),
  working: (_label, formula) => formula,
  result: (_name, formula) => formula,
});
