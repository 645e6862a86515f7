import { type Expression, inPercent } from '../expression/tree.ts';
import type { Texts } from '../inputs/input.ts';
import { type Decimal, round } from '../numbers/decimal.ts';
import type { Unit } from '../numbers/format.ts';
import type { NumberStyle } from '../numbers/style.ts';
import type { Model } from '../working/model.ts';
import { type Solution, workOut } from '../working/solution.ts';
import type { Piece } from './problem.ts';
import type { Setting, Work } from './setting.ts';
import { expressionOf, inWords, namesIn, operand, withValues } from './values.ts';

/** A setting with its numbers drawn. */
export interface Drawn {
  model: Model;
  setting: Setting;
  values: Texts;
  style: NumberStyle;
}

/** How a result goes into the next move: as a key prints it, as an answer is asked for, or unrounded. */
export type Carry = 'printed' | 'answered' | 'exact';

export function inputsOf({ model, setting, values }: Omit<Drawn, 'style'>, changes: Texts = {}): Texts {
  const told = namesIn(setting.tell).filter((name) => name in model.inputs);
  const templates = { ...Object.fromEntries(told.map((name) => [name, `{${name}}`])), ...setting.inputs };
  return Object.fromEntries(
    Object.entries({ ...templates, ...changes }).map(([name, text]) => [name, withValues(text, values)]),
  );
}

export function solveInputs(model: Model, inputs: Texts, style: NumberStyle): Solution {
  const assumed = Object.entries(model.inputs).map(([name, { fallback = '' }]) => [name, fallback]);
  return workOut(model, { ...(Object.fromEntries(assumed) as Texts), ...inputs }, style);
}

/** One line of arithmetic as a solution, so that it is printed and marked as any other is. */
export function solveSum(label: string, expression: Expression, unit: Unit, style: NumberStyle): Solution {
  const model: Model = {
    id: 'arithmetic',
    title: label,
    summary: '',
    lesson: '',
    inputs: {},
    results: { answer: { label, unit } },
    work: (_, board) => ({
      results: { answer: board.step(label, expression, { unit }) },
      words: '',
      tables: [],
      detail: undefined,
    }),
  };
  return workOut(model, {}, style);
}

export function carried({ answer, asked, steps }: Solution, carry: Carry): Decimal {
  if (asked.unit !== 'money') return round(answer, { printed: 4, answered: 2, exact: 12 }[carry]);
  return carry === 'exact' ? round(steps.findLast(({ aside }) => !aside)?.value ?? answer, 12) : answer;
}

/** Makes the moves in turn. */
export function run(drawn: Drawn, work: Work, carry: Carry = 'printed'): Piece[] {
  const { model, style } = drawn;
  const values = { ...drawn.values };
  const results: Record<string, Expression> = {};
  return Object.entries(work).map(([name, move]) => {
    const label = inWords(move.label, drawn.values, style);
    let solution: Solution;
    if ('changes' in move) solution = solveInputs(model, inputsOf({ ...drawn, values }, move.changes), style);
    else {
      const expression = expressionOf(move.arithmetic, values, results);
      solution = solveSum(
        label,
        move.unit === 'percent' ? inPercent(expression) : expression,
        move.unit,
        style,
      );
    }
    const text = carried(solution, carry).toFixed();
    values[name] = text;
    results[name] = operand(text, solution.asked.unit);
    return { label, solution, isSum: !('changes' in move) };
  });
}
