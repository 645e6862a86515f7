import type { Expression } from '../expression/tree.ts';
import { periodName } from '../inputs/frequencies.ts';
import type { Texts } from '../inputs/input.ts';
import { type Decimal, ONE, ZERO } from '../numbers/decimal.ts';
import { formatValue, type Unit } from '../numbers/format.ts';
import { literal, named } from '../expression/tree.ts';
import { SYMBOLS } from '../expression/symbols.ts';
import { attempt } from '../refusal.ts';
import { type Solution, workOut } from '../working/solution.ts';
import { dependsOn, mainSteps, type Wrong } from './rework.ts';

/** A solved problem as a slip sees it: by the names of its inputs and results, never by its model's id. */
export interface Problem {
  solution: Solution;
  /** The name of the result that is asked for, and its unit. */
  asks: string;
  unit: Unit;
  /** The answer before it is rounded to the cent. */
  exact: Decimal;
  /** Whether the model takes that input. */
  takes(input: string): boolean;
  /** An input's number, with rates as decimals. It is zero where the model has none. */
  given(input: string): Decimal;
  /** An input as the reader sees it. */
  shown(input: string): string;
  money(value: Decimal): string;
  /** Whether there are regular payments, given or asked for. */
  pays: boolean;
  /** Periods a year (of the payments, where there are any), and what one is called. */
  perYear: Decimal;
  period: string;
  /** The problem solved with some inputs changed, even past their limits. */
  solveWith(changes: Texts): Solution | undefined;
  /** The same, as a wrong working that leaves the right one at the first step that differs. */
  redo(changes: Texts): Wrong | undefined;
  /** A wrong figure that is put down to the first step that uses `input`, or else to the last step. */
  wrong(value: Decimal | undefined, input?: string): Wrong | undefined;
}

export function problemOf(solution: Solution): Problem {
  const { model, texts, style } = solution;
  const steps = mainSteps(solution);
  const last = steps.length - 1;
  const { name: asks, unit } = solution.asked;
  const input = (name: string): Expression | undefined => {
    const value = solution.inputs[name];
    return typeof value === 'object' && value !== null && 'kind' in value ? (value as Expression) : undefined;
  };
  const given = (name: string): Decimal => input(name)?.value ?? ZERO;
  const pays = asks === 'pmt' || !given('pmt').isZero();
  const perYear = ((pays && input('m')) || input('n'))?.value ?? ONE;

  const solveWith = (changes: Texts): Solution | undefined => {
    const outcome = attempt(() => workOut(model, { ...texts, ...changes }, style));
    return outcome.ok && outcome.value.answer.isFinite() ? outcome.value : undefined;
  };
  return {
    solution,
    asks,
    unit,
    exact: (unit === 'money' && steps[last]?.value) || solution.answer,
    takes: (name) => name in model.inputs,
    given,
    shown: (name) => model.inputs[name]?.show(texts[name] ?? '', style) ?? '',
    money: (value) => formatValue(value, 'money', style),
    pays,
    perYear,
    period: periodName(named(SYMBOLS.n, literal(perYear))),
    solveWith,
    redo(changes) {
      const redone = solveWith(changes);
      const differs = steps.findIndex((step, index) => !redone?.steps[index]?.value.eq(step.value));
      return redone && { value: redone.answer, step: differs < 0 ? last : differs };
    },
    wrong(value, name = '') {
      const source = input(name);
      const first = source?.kind === 'named' ? steps.findIndex((step) => dependsOn(step, source.symbol)) : -1;
      return value?.isFinite() ? { value, step: first < 0 ? last : first } : undefined;
    },
  };
}
