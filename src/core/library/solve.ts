import { toArithmetic } from '../expression/plain.ts';
import type { Expression } from '../expression/tree.ts';
import { doubtsAbout } from '../inputs/paste/doubts.ts';
import { readInputs } from '../working/read-inputs.ts';
import { findModel } from '../models/index.ts';
import { type Decimal, isHuge, toDigits } from '../numbers/decimal.ts';
import type { Unit } from '../numbers/format.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { attempt, type Refused } from '../refusal.ts';
import type { Line } from '../working/lines.ts';
import { type Solution, workOut } from '../working/solution.ts';
import type { Table } from '../working/table.ts';
import { styleFrom, type StyleOptions } from './options.ts';
import type { AnyModelId, GivenInputs, ReadInputs, Results } from './types.ts';

export interface SolvedStep {
  label: string;
  /** The printed line as plain arithmetic. Absent where the value was found by a search or a schedule. */
  expression?: string;
  value: string;
  note?: string;
}

export interface Solved<Id extends string = string> {
  ok: true;
  /** As read. Given back with the same options, they pose the same problem. */
  inputs: ReadInputs<Id>;
  results: Results<Id>;
  steps: SolvedStep[];
  /** Conventions that matter in this case, and why any result was left out. */
  remarks: string[];
  tables?: SolvedTable[];
}

export interface SolvedTable {
  title: string;
  headings: string[];
  /** Decimal strings, with percentages in percent. A cell that names its row, such as "monthly", is that word. */
  rows: string[][];
}

export interface SolveOptions extends StyleOptions {
  /** Adds `tables`. They cost more than the answer does. */
  tables?: boolean;
}

function resultText(value: Decimal, unit: Unit | undefined, style: NumberStyle): string {
  return unit === 'money' || isHuge(value)
    ? toDigits(value, style.cents, 15)
    : value.toSD(20 + Math.max(0, value.e)).toFixed();
}

/** Where a point groups thousands, "5.125" would come back as 5125. With a fourth place it cannot. */
function readableIn({ groupMark }: NumberStyle, text: string): string {
  return groupMark === '.' ? text.replace(/(^|[^\d.])[1-9]\d{0,2}\.\d{3}(?!\d)/g, '$&0') : text;
}

function inputsAsRead({ model, texts, inputs, style }: Solution): Record<string, string> {
  const entries = Object.entries(texts).map(([name, text]) => {
    const isShorthand = text === 'same' || (model.inputs[name]?.kind === 'years' && /\D$/.test(text));
    return [
      name,
      readableIn(style, isShorthand ? (inputs[name] as Expression).value.toDP(24).toFixed() : text),
    ];
  });
  return Object.fromEntries(entries) as Record<string, string>;
}

function solvedStep({ step, equation, note }: Line, isAnswer: boolean): SolvedStep {
  const expression = equation.left && toArithmetic(equation.left);
  const [mantissa = '', exponent] = equation.right.digits.split('e+');
  const extras = { ...(expression && { expression }), ...(note && { note }) };
  if (!exponent || isAnswer) return { label: step.label, ...extras, value: equation.right.digits };
  // A value is a plain decimal, so a huge one on the way to the answer is counted in powers of ten.
  const scaled = expression && { expression: `(${expression}) / 10^${exponent}` };
  return { label: `${step.label}, in units of 10^${exponent}`, ...extras, ...scaled, value: mantissa };
}

function solvedTable({ title, columns, length, row }: Table, style: NumberStyle): SolvedTable {
  const rows = Array.from({ length }, (_, index) =>
    row(index).map((cell, at) =>
      typeof cell === 'string' ? cell : resultText(cell, columns[at]?.unit, style),
    ),
  );
  return { title, headings: columns.map(({ label }) => label), rows };
}

/** Works one problem. It never throws on bad input: it gives the reason instead. */
export function solve<Id extends AnyModelId>(
  model: Id,
  inputs: GivenInputs<Id>,
  options: SolveOptions & { tables: true },
): (Solved<Id> & { tables: SolvedTable[] }) | Refused;
export function solve<Id extends AnyModelId>(
  model: Id,
  inputs: GivenInputs<Id>,
  options?: SolveOptions,
): Solved<Id> | Refused;
export function solve(model: string, inputs: unknown, options?: SolveOptions): Solved | Refused {
  const outcome = attempt((): Solved => {
    const [found, style] = [findModel(model), styleFrom(options)];
    const solution = workOut(found, readInputs(found, inputs, style), style);
    const lines = solution.lines().filter((line) => !line.step.aside);
    const results = Object.entries(solution.results).flatMap(([name, value]) =>
      value ? [[name, resultText(value, found.results[name]?.unit, style)] as const] : [],
    );
    return {
      ok: true,
      inputs: inputsAsRead(solution),
      results: Object.fromEntries(results),
      steps: lines.map((line) => solvedStep(line, line === lines.at(-1))),
      remarks: [...doubtsAbout(found.inputs, inputs, style), ...solution.remarks],
      ...(options?.tables && { tables: solution.tables.map((table) => solvedTable(table, style)) }),
    };
  });
  return outcome.ok ? outcome.value : outcome;
}
