import type { Equation } from '../expression/printed.ts';
import type { Step } from '../expression/tree.ts';
import type { Inputs, Texts, Values } from '../inputs/input.ts';
import { type Decimal, USUAL_PRECISION, withPrecision } from '../numbers/decimal.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { formulaOf } from './formula.ts';
import { type Line, printLines } from './lines.ts';
import type { Model, Outcome, Result } from './model.ts';
import { newBoard } from './step.ts';
import type { Table } from './table.ts';

/** A worked problem. Everything that a page shows is read off it. */
export interface Solution<I extends Inputs = Inputs, Names extends string = string, Detail = unknown> {
  model: Model<I, Names, Detail>;
  style: NumberStyle;
  texts: Texts;
  inputs: Values<I>;
  /** Money is rounded to the cent. A result that was left out is absent, and `remarks` says why. */
  results: Partial<Record<Names, Decimal>>;
  /** The results that are lines of working. */
  resultLines: Partial<Record<Names, Step>>;
  answer: Decimal;
  /** Which result is the answer. */
  asked: Result & { name: Names };
  steps: Step[];
  /** The steps as printed, worked out on first use. */
  lines(): Line[];
  formula: Equation[];
  where: Equation[];
  words: string;
  remarks: string[];
  tables: Table[];
  detail: Detail;
  /** Reading `detail` is arithmetic too: do it under `withPrecision` of this. */
  precision: number;
}

export type SolutionOf<M> =
  M extends Model<infer I, infer Names, infer Detail> ? Solution<I, Names, Detail> : never;

/** A rate of 0.000…01 cancels as many digits as it has places, and a long amount needs its own. */
function precisionFor(texts: Texts): number {
  const numbers = Object.values(texts).flatMap((text) => text.match(/\.\d{7,}/g) ?? []);
  return USUAL_PRECISION + 2 * Math.max(0, ...numbers.map((places) => places.length));
}

/** Works a problem whose inputs have been read. It refuses a question that has no answer. */
export function workOut<I extends Inputs, Names extends string, Detail>(
  model: Model<I, Names, Detail>,
  texts: Texts,
  style: NumberStyle,
): Solution<I, Names, Detail> {
  const precision = precisionFor(texts);
  return withPrecision(precision, () => {
    const entries = Object.entries(model.inputs).map(([name, input]) => [
      name,
      input.value(texts[name] ?? '', texts),
    ]);
    const inputs = Object.fromEntries(entries) as Values<I>;
    const board = newBoard(style);
    const outcome = model.work(inputs, board);

    const results: Partial<Record<Names, Decimal>> = {};
    const resultLines: Partial<Record<Names, Step>> = {};
    for (const name of Object.keys(model.results) as Names[]) {
      const result: Outcome['results'][string] = outcome.results[name];
      if (!result || 'leftOut' in result) {
        if (!model.optionalResults?.includes(name))
          throw new Error(`${model.id} left out “${name}”, which is not among its optionalResults.`);
        if (result) board.remark(result.leftOut);
      } else {
        if ('kind' in result && result.kind === 'step') resultLines[name] = result;
        const value = 'kind' in result ? result.value : result;
        results[name] = model.results[name].unit === 'money' ? board.cents(value) : value;
      }
    }

    const [name, answer] = Object.entries(results)[0] as [Names, Decimal];
    const { steps } = board;
    const { formula = steps.filter((step) => !step.aside).slice(-1), where = [] } = outcome;
    const named = [...formula, ...where];
    let lines: Line[] | undefined;
    return {
      model,
      style,
      texts,
      inputs,
      results,
      resultLines,
      answer,
      asked: { ...model.results[name], name, label: outcome.answerLabel ?? model.results[name].label },
      steps,
      lines: () => (lines ??= withPrecision(precision, () => printLines(steps, where, style))),
      formula: formula.flatMap((step) => formulaOf(step, named)),
      where: where.flatMap((step) => formulaOf(step, named)),
      words: outcome.words,
      remarks: [...board.remarks],
      tables: outcome.tables.map((table) => ({
        ...table,
        row: (index) => withPrecision(precision, () => table.row(index)),
      })),
      detail: outcome.detail,
      precision,
    };
  });
}
