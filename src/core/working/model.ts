import type { Quantity } from '../expression/symbols.ts';
import type { Expression, Step } from '../expression/tree.ts';
import type { Input, Inputs, Values } from '../inputs/input.ts';
import type { Decimal } from '../numbers/decimal.ts';
import type { Unit } from '../numbers/format.ts';
import type { Board } from './step.ts';
import type { Table } from './table.ts';

export interface Result {
  label: string;
  unit: Unit;
  quantity?: Quantity;
  /** Overrides the unit's usual rounding on the page. */
  places?: number;
  /** Kept out of the card's answer panel; prose and programs can still ask for it. */
  quiet?: boolean;
}

/** A side result with no meaning in this case, and why. */
export interface LeftOut {
  leftOut: string;
}

export interface Outcome<Names extends string = string, Detail = unknown> {
  results: Record<Names, Expression | Decimal | LeftOut>;
  /** The formula in words. */
  words: string;
  /** The steps whose formulas head the card. Left out, it is the last step's. */
  formula?: Step[];
  /** Steps that the formula calls by their symbols, and defines underneath. */
  where?: Step[];
  tables: Table[];
  /** What the model's figure needs beyond the results. Make it lazy. */
  detail: Detail;
}

export interface Model<
  I extends Inputs = Record<string, Input>,
  Names extends string = string,
  Detail = unknown,
> {
  id: string;
  title: string;
  /** The question that it answers. */
  summary: string;
  /** The slug of the lesson that teaches it. */
  lesson: string;
  inputs: I;
  /** The first is the answer, which the last step must state. */
  results: Record<Names, Result>;
  work(inputs: Values<I>, board: Board): Outcome<NoInfer<Names>, Detail>;
}

export function defineModel<I extends Inputs, Names extends string, Detail>(
  model: Model<I, Names, Detail>,
): Model<I, Names, Detail> {
  return model;
}

export const moneyResult = (label: string, quantity?: Quantity): Result => ({
  label,
  unit: 'money',
  quantity,
});
export const percentResult = (label: string, quantity?: Quantity): Result => ({
  label,
  unit: 'percent',
  quantity,
});
export const quiet = (result: Result): Result => ({ ...result, quiet: true });
