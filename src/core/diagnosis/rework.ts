import { applyBinary, applyUnary } from '../expression/operators.ts';
import type { MathSymbol } from '../expression/symbols.ts';
import type { Expression, Step } from '../expression/tree.ts';
import type { Solution } from '../working/solution.ts';

/** Gives what to put in a node's place, or nothing to leave it alone. Its operands are already reworked. */
export type Rewrite = (node: Expression) => Expression | false | undefined;

/** The steps that lead to the answer, which the last of them states. */
export const mainSteps = ({ steps }: Solution): Step[] => steps.filter((step) => !step.aside);

export function operandsOf(node: Expression): Expression[] {
  if (node.kind === 'binary') return [node.left, node.right];
  if (node.kind === 'unary') return [node.operand];
  const inner = node.kind === 'literal' ? node.source : node.inner;
  return inner ? [inner] : [];
}

/** Everything that goes into `node`, however many steps back, and the node itself. */
export function within(node: Expression, found = new Set<Expression>()): Set<Expression> {
  if (!found.has(node)) operandsOf(node).forEach((operand) => within(operand, found));
  return found.add(node);
}

export const dependsOn = (node: Expression, symbol: MathSymbol): boolean =>
  [...within(node)].some((part) => 'symbol' in part && part.symbol === symbol);

function withOperands(node: Expression, [first = node, second = first]: Expression[]): Expression {
  if (node.kind === 'binary')
    return {
      ...node,
      left: first,
      right: second,
      value: applyBinary(node.operator, first.value, second.value),
    };
  if (node.kind === 'unary')
    return { ...node, operand: first, value: applyUnary(node.operator, first.value) };
  return node.kind === 'literal' ? first : { ...node, inner: first, value: first.value };
}

/** An expression with some of its nodes changed. Gives nothing if none was. */
export function rework(whole: Expression, rewrite: Rewrite): Expression | undefined {
  const made = new Map<Expression, Expression>();
  for (const node of within(whole)) {
    const operands = operandsOf(node);
    const reworked = operands.map((operand) => made.get(operand) ?? operand);
    const next = reworked.every((each, at) => each === operands[at]) ? node : withOperands(node, reworked);
    made.set(node, rewrite(next) || next);
  }
  return made.get(whole) === whole ? undefined : made.get(whole);
}
