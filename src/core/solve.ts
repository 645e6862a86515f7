import { toArithmetic } from './expression/plain.ts';
import type { Expression } from './expression/tree.ts';
import { readInputs } from './inputs/read.ts';
import { findModel } from './models/index.ts';
import { type Decimal, isHuge, toDigits } from './numbers/decimal.ts';
import type { Unit } from './numbers/format.ts';
import { type NumberStyle, numberStyle } from './numbers/style.ts';
import { attempt, refuse, type Refused } from './refusal.ts';
import type { Line } from './working/lines.ts';
import { type Solution, workOut } from './working/solution.ts';

export interface StyleOptions {
  /** The number style that text is read in, such as "de-DE". */
  locale?: string;
  /** An ISO code. It decides what a cent is. */
  currency?: string;
}

export interface SolvedStep {
  label: string;
  /** The printed line as plain arithmetic. Absent where the value was found by a search or a schedule. */
  expression?: string;
  value: string;
  note?: string;
}

export interface Solved {
  ok: true;
  inputs: Record<string, string>;
  results: Record<string, string>;
  steps: SolvedStep[];
  /** Conventions that matter in this case, and why any result was left out. */
  remarks: string[];
}

export function styleFrom(options: StyleOptions | undefined): NumberStyle {
  const { locale, currency } = options ?? {};
  const isText = (value: unknown): boolean => value === undefined || typeof value === 'string';
  return isText(locale) && isText(currency)
    ? numberStyle(locale, currency)
    : refuse('The locale and currency must be text.');
}

function resultText(value: Decimal, unit: Unit | undefined, style: NumberStyle): string {
  return unit === 'money' || isHuge(value)
    ? toDigits(value, style.cents, 15)
    : value.toSD(20 + Math.max(0, value.e)).toFixed();
}

function inputsAsRead({ model, texts, inputs }: Solution): Record<string, string> {
  const entries = Object.entries(texts).map(([name, text]) => {
    const isShorthand = text === 'same' || (model.inputs[name]?.kind === 'years' && /\D$/.test(text));
    return [name, isShorthand ? (inputs[name] as Expression).value.toDP(24).toFixed() : text];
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

/** Works one problem. It never throws on bad input: it gives the reason instead. */
export function solve(
  model: string,
  inputs: Record<string, string | number | undefined>,
  options?: StyleOptions,
): Solved | Refused {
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
      remarks: solution.remarks,
    };
  });
  return outcome.ok ? outcome.value : outcome;
}
