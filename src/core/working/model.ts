import type { Quantity } from '../expression/symbols.ts';
import type { Expression, Step } from '../expression/tree.ts';
import type { Input, Inputs, Texts, Values } from '../inputs/input.ts';
import type { Decimal } from '../numbers/decimal.ts';
import type { Unit } from '../numbers/format.ts';
import type { Board } from './step.ts';
import type { Table } from './table.ts';
import { refuse } from '../refusal.ts';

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
  /** Only the model's `optionalResults` may be left out, or undefined where they were not asked for. */
  results: Record<Names, Expression | Decimal | LeftOut | undefined>;
  /** Names the answer in this case, where its result's label says too little. */
  answerLabel?: string;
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

/** A question that fits the five keys of a financial calculator. */
export interface TimeValue {
  /** The result that is asked for. `count` is the time in payments. */
  unknown: 'fv' | 'pv' | 'pmt' | 'years' | 'count' | 'rate';
  /** A saver pays in pv and pmt and gets fv; a borrower gets pv and pays the rest; an income is bought with pv. */
  side: 'saving' | 'borrowing' | 'income';
  /** Inputs that the model does not ask for, or sets aside. */
  fixed?: Record<string, string>;
}

/** The two choices on the calculator page that lead to a model. */
export interface CalculatorEntry {
  kind: 'saving' | 'borrowing' | 'simple';
  find: 'fv' | 'pv' | 'pmt' | 'years' | 'rate';
}

/** Where the chooser's first two questions can lead. calculator/chooser.ts has their words. */
export type Situation =
  'compound' | 'simple' | 'falling' | 'reduced' | 'saving' | 'borrowing' | 'income' | 'rate';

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
  /** The first that has a value is the answer, which the last step must state. */
  results: Record<Names, Result>;
  /** The results that some cases do not have. */
  optionalResults?: NoInfer<Names>[];
  /** Gives it a spreadsheet function, a workbook and a financial calculator's keys. */
  timeValue?: TimeValue;
  calculator?: CalculatorEntry;
  /** Its answer to the chooser's "What do you need to find?", with any inputs to open on. Without one, it is "Something else". */
  finds?: Partial<Record<Situation, string | [words: string, inputs: Texts]>>;
  work(inputs: Values<I>, board: Board): Outcome<NoInfer<Names>, Detail>;
}

/** Keeps the id and the names as types, for the library's types to be read from. */
export function defineModel<
  I extends Inputs,
  Names extends string,
  Detail,
  Id extends string,
  Optional extends string = never,
>(
  model: Model<I, Names, Detail> & { id: Id; optionalResults?: Optional[] },
): Model<I, Names, Detail> & { id: Id; optionalResults?: Optional[] } {
  return model;
}

export function modelIn(models: Model[], id: unknown): Model {
  const known = models.find((model) => model.id === id);
  if (known) return known;
  const named = typeof id === 'string' ? `There is no model “${id.slice(0, 64)}”.` : 'Name a model.';
  const ids = models.map((model) => model.id).sort();
  return refuse(`${named} The models are ${ids.join(', ')}.`);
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
