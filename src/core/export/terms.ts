import type { Expression } from '../expression/tree.ts';
import type { Input } from '../inputs/input.ts';
import type { Unit } from '../numbers/format.ts';
import type { Solution } from '../working/solution.ts';

/** Where a model's spreadsheet form is written: into one formula with its numbers, or into a workbook's cells. */
export interface Terms {
  solution: Solution;
  /** Whether the inputs are cells that may change, so that no formula may lean on their present values. */
  live: boolean;
  /** An input's number or cell. One that the model does not have is "0". */
  of(input: string): string;
  /** A piece of working. A workbook gives it a row, and gives back that cell. */
  working(label: string, formula: string, unit?: Unit): string;
  /** States one of the model's results, and gives back its figure as shown, for later differences. */
  result(name: string, formula: string): string;
}

function written(value: Expression): string {
  if (value.kind === 'named') return written(value.inner);
  return value.kind === 'binary' ? `${written(value.left)}/${written(value.right)}` : value.value.toFixed();
}

/** An input as it would be typed into a formula: "8%", "18/12", or 1 for payments at the start. */
export function inputAsTyped({ model, inputs, texts }: Solution, name: string): string {
  const input: Input | undefined = model.inputs[name];
  const value = inputs[name];
  if (!input) return '0';
  if (input.kind === 'percent') return `${texts[name]}%`;
  if (typeof value === 'string') return value === 'continuous' ? value : value === 'begin' ? '1' : '0';
  return written(value as Expression);
}

const ANY_OPERATOR = /[-+*/^]/;
const SUM = /.[-+]/;
const SUM_OR_PRODUCT = /[-+*/]/;

/** Brackets a formula that has one of `operators` outside any brackets of its own. */
export function grouped(formula: string, operators = ANY_OPERATOR): string {
  let outside = formula;
  while (/\([^()]*\)/.test(outside)) outside = outside.replace(/\([^()]*\)/g, '_');
  return operators.test(outside) ? `(${formula})` : formula;
}

export const negated = (a: string): string => (a === '0' ? a : `-${grouped(a)}`);
export const times = (a: string, b: string): string =>
  a === '1' ? b : b === '1' ? a : `${grouped(a, SUM)}*${grouped(b, SUM_OR_PRODUCT)}`;
export const over = (a: string, b: string): string =>
  b === '1' ? a : `${grouped(a, SUM)}/${grouped(b, SUM_OR_PRODUCT)}`;
export const raised = (a: string, b: string): string => (b === '1' ? a : `${grouped(a)}^${grouped(b)}`);
export const onePlus = (a: string): string => `1+${a}`.replace('+-', '-');

/** A call, without the zeros at its end that a spreadsheet assumes. */
export function call(name: string, ...args: string[]): string {
  const last = args.findLastIndex((arg, at) => arg !== '0' || at < 3);
  return `${name}(${args.slice(0, last + 1).join(',')})`;
}
