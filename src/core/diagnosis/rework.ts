import { applyBinary, applyUnary } from '../expression/operators.ts';
import type { MathSymbol } from '../expression/symbols.ts';
import type { Expression, Step } from '../expression/tree.ts';
import { type Decimal, round, withPrecision } from '../numbers/decimal.ts';
import type { Solution } from '../working/solution.ts';

/** Where a wrong working ends, and the index of the step at which it left the right one. */
export interface Wrong {
  value: Decimal;
  step: number;
}

/** Gives another value for a node, from its usual value and its operands', or nothing to leave it alone. */
export type Rewrite = (node: Expression, value: Decimal, operands: Decimal[]) => Decimal | undefined;

/** The steps that lead to the answer, which the last of them states. */
export const mainSteps = ({ steps }: Solution): Step[] => steps.filter((step) => !step.aside);

export function operandsOf(node: Expression): Expression[] {
  if (node.kind === 'binary') return [node.left, node.right];
  if (node.kind === 'unary') return [node.operand];
  const inner = node.kind === 'literal' ? node.source : node.inner;
  return inner ? [inner] : [];
}

/** Whether the input with that symbol goes into `node`, however many steps back. */
export function dependsOn(node: Expression, symbol: MathSymbol): boolean {
  if ((node.kind === 'named' || node.kind === 'step') && node.symbol === symbol) return true;
  return operandsOf(node).some((operand) => dependsOn(operand, symbol));
}

/** Works the answer's own expression again with some of its nodes changed. Gives nothing if none was. */
export function rework(solution: Solution, rewrite: Rewrite): Wrong | undefined {
  const known = new Map<Expression, Decimal>();
  const combine = (node: Expression, [first = node.value, second = first]: Decimal[]): Decimal => {
    if (node.kind === 'binary') return applyBinary(node.operator, first, second);
    if (node.kind === 'unary') return applyUnary(node.operator, first);
    return node.kind === 'literal' ? round(first, solution.style.cents) : first;
  };
  const valueOf = (node: Expression): Decimal => {
    let value = known.get(node);
    if (!value) {
      const operands = operandsOf(node);
      const values = operands.map(valueOf);
      const untouched = operands.every((operand, index) => operand.value === values[index]);
      value = untouched ? node.value : combine(node, values);
      value = rewrite(node, value, values) ?? value;
      known.set(node, value);
    }
    return value;
  };

  const steps = mainSteps(solution);
  const last = steps.at(-1);
  const value = last && withPrecision(solution.precision, () => valueOf(last));
  const step = steps.findIndex((each) => known.get(each)?.eq(each.value) === false);
  return value?.isFinite() && step >= 0 ? { value, step } : undefined;
}
