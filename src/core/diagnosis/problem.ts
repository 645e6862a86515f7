import { SYMBOLS } from '../expression/symbols.ts';
import { type Expression, literal, named, type Step } from '../expression/tree.ts';
import { periodName } from '../inputs/frequencies.ts';
import type { Texts } from '../inputs/input.ts';
import { type Decimal, ONE, ZERO } from '../numbers/decimal.ts';
import { formatValue, type Unit } from '../numbers/format.ts';
import { attempt, refuse } from '../refusal.ts';
import { type Solution, workOut } from '../working/solution.ts';
import { inputOf, workingOf } from './result-working.ts';
import { dependsOn, mainSteps, within } from './rework.ts';

/** Where a wrong working ends. */
export interface Wrong {
  value: Decimal;
  /** The index of the step at which it left the right working. */
  step: number;
  working?: Expression;
  /** Present where it is the right working of another problem. */
  solution?: Solution;
}

/** A solved problem as a slip sees it: by the names of its inputs and results, never by its model's id. */
export interface Problem {
  solution: Solution;
  steps: Step[];
  /** The name of the result that is asked for, and its unit. */
  asks: string;
  unit: Unit;
  /** The answer before it is rounded to the cent, and its working. */
  exact: Decimal;
  answer: Expression;
  /** Whether the model takes that input. */
  takes(input: string): boolean;
  /** An input, with rates as decimals. It is zero where the model has none. */
  input(name: string): Expression;
  given(input: string): Decimal;
  result(name: string): Expression | Decimal | undefined;
  /** An input as the reader sees it. */
  shown(input: string): string;
  money(value: Decimal): string;
  /** Whether there are regular payments, given or asked for. */
  pays: boolean;
  /** Periods a year (of the payments, where there are any), and what one is called. */
  perYear: Decimal;
  period: string;
  /** The problem solved with some inputs changed, even past their limits. Nothing once the budget is spent. */
  solveWith(changes: Texts): Solution | undefined;
  /** The same, as a wrong working that leaves the right one at the first step that differs. */
  redo(changes: Texts): Wrong | undefined;
  /** A wrong working that is put down to the first step that uses `input`, or else to the last step. */
  wrong(made: Expression | Solution | Decimal | false | undefined, input?: string): Wrong | undefined;
}

/** What is left for solving a problem again, in units of one ordinary problem. */
export interface Budget {
  solves: number;
}

const MOST_SOLVES = 150;

const effortOf = ({ steps, tables, texts }: Solution): number =>
  1 +
  steps.length / 20 +
  Math.max(0, Object.values(texts).join('').length - 30) / 30 +
  Math.max(0, ...tables.map(({ length }) => length)) / 400;

export const newBudget = (): Budget => ({ solves: MOST_SOLVES });

export function problemOf(solution: Solution, asks = solution.asked.name, budget = newBudget()): Problem {
  const { model, texts, style, results } = solution;
  const [value, unit] = [results[asks], model.results[asks]?.unit];
  if (!Object.keys(results).includes(asks) || !value || !unit)
    refuse(
      `There is no result “${String(asks).slice(0, 64)}” here. Choose from ${Object.keys(results).join(', ')}.`,
    );
  const steps = mainSteps(solution);
  const isMain = asks === solution.asked.name;
  const last = steps.length - (isMain ? 1 : 0);
  const input = (name: string): Expression => inputOf(solution, name) ?? literal(ZERO);
  const given = (name: string): Decimal => input(name).value;
  const pays = solution.asked.name === 'pmt' || !given('pmt').isZero();
  const perYear = ((pays && inputOf(solution, 'm')) || inputOf(solution, 'n'))?.value ?? ONE;

  function solveWith(changes: Texts): Solution | undefined {
    if (budget.solves < effortOf(solution)) return undefined;
    const outcome = attempt(() => workOut(model, { ...texts, ...changes }, style));
    budget.solves -= effortOf(outcome.ok ? outcome.value : solution);
    return outcome.ok && outcome.value.answer.isFinite() ? outcome.value : undefined;
  }

  const wrong: Problem['wrong'] = (made, name = '') => {
    if (!made) return undefined;
    if ('model' in made) {
      const found = wrong(workingOf(made, asks) ?? made.results[asks], name);
      return found && { ...found, solution: made };
    }
    const source = input(name);
    const first = source.kind === 'named' ? steps.findIndex((step) => dependsOn(step, source.symbol)) : -1;
    const found = 'kind' in made ? { value: made.value, working: made } : { value: made };
    return found.value.isFinite() ? { ...found, step: first < 0 ? last : first } : undefined;
  };

  return {
    solution,
    steps,
    asks,
    unit,
    exact: (unit === 'money' && (isMain ? steps.at(-1) : solution.resultLines[asks])?.value) || value,
    answer: workingOf(solution, asks) ?? literal(value, unit),
    takes: (name) => name in model.inputs,
    input,
    given,
    result: (name) => workingOf(solution, name) ?? results[name],
    shown: (name) => model.inputs[name]?.show(texts[name] ?? '', style) ?? '',
    money: (amount) => formatValue(amount, 'money', style),
    pays,
    perYear,
    period: periodName(named(SYMBOLS.n, literal(perYear))),
    solveWith,
    wrong,
    redo(changes) {
      const found = wrong(solveWith(changes));
      const theirs = found?.solution?.steps ?? [];
      // The amounts that a search tries on its way are no part of the working.
      const used = within(steps.at(-1) ?? input(''));
      const differs = steps.findIndex(
        (ours) =>
          (ours.unit !== 'money' || used.has(ours)) && !theirs.some((step) => step.value.eq(ours.value)),
      );
      return found && { ...found, step: differs < 0 ? last : differs };
    },
  };
}
