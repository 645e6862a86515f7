import { SYMBOLS } from '../expression/symbols.ts';
import { add, type Expression, literal, multiply, subtract } from '../expression/tree.ts';
import { round } from '../numbers/decimal.ts';
import type { Solution } from '../working/solution.ts';
import { mainSteps } from './rework.ts';

export function inputOf({ inputs }: Solution, name: string): Expression | undefined {
  const value = inputs[name];
  return typeof value === 'object' && value !== null && 'kind' in value ? (value as Expression) : undefined;
}

/** The amounts of a problem, its answer among them, with the payments added up. */
function amountsOf(solution: Solution): Record<'pv' | 'fv' | 'paid', Expression | undefined> {
  const source = mainSteps(solution).at(-1);
  const answer = source && { ...literal(round(source.value, solution.style.cents), 'money'), source };
  const amount = (name: string): Expression | undefined => {
    const found = solution.asked.name === name ? answer : inputOf(solution, name);
    return found?.value.isZero() ? undefined : found;
  };
  const count = solution.steps.find(({ symbol }) => symbol === SYMBOLS.count) ?? inputOf(solution, 'years');
  const pmt = amount('pmt');
  return { pv: amount('pv'), fv: amount('fv'), paid: pmt && count && multiply(count, pmt) };
}

/** A loan's interest as books find it, with the last payment taken to be the same as the rest. */
export function byEqualPayments(solution: Solution, name: string): Expression | undefined {
  const { side, unknown } = solution.model.timeValue ?? {};
  if (name !== 'interest' || side !== 'borrowing' || unknown !== 'pmt') return undefined;
  const { pv, fv, paid } = amountsOf(solution);
  return pv && paid && subtract(fv ? add(paid, fv) : paid, pv);
}

/** Every way to add and subtract some of `terms`, the shortest first. */
function sumsOf(terms: Expression[]): Expression[] {
  const longer = terms.flatMap((last) =>
    sumsOf(terms.filter((term) => term !== last)).flatMap((rest) => [subtract(rest, last), add(rest, last)]),
  );
  return [...terms, ...longer];
}

/** How a result is worked out. A side result with no line of its own is matched to a sum of the amounts. */
export function workingOf(solution: Solution, name: string): Expression | undefined {
  const { results, resultLines, asked, steps, model, style } = solution;
  const value = results[name];
  if (name === asked.name) return mainSteps(solution).at(-1);
  const line = byEqualPayments(solution, name) ?? resultLines[name];
  if (line || !value || value.isZero() || model.results[name]?.unit !== 'money') return line;
  const gives = (each: Expression): boolean => round(each.value, style.cents).eq(value);
  const amounts = Object.values(amountsOf(solution)).flatMap((amount) => amount ?? []);
  return sumsOf(amounts).find(gives) ?? steps.find(gives);
}
