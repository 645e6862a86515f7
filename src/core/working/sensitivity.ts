import type { Expression, Step } from '../expression/tree.ts';
import type { Decimal } from '../numbers/decimal.ts';

/** log₁₀ of a number's size, as a float. It only ever chooses a count of digits. */
export function magnitude(value: Decimal): number {
  if (value.isZero()) return -Infinity;
  const [first = 0, second = 0] = value.d;
  const leading = first + second / 1e7;
  return value.e + (Math.log10(leading) % 1);
}

/** log₁₀ of how far `node` moves for a unit change in each of its two operands. */
function slopes(node: Extract<Expression, { kind: 'binary' }>): [number, number] {
  const [left, right, whole] = [
    magnitude(node.left.value),
    magnitude(node.right.value),
    magnitude(node.value),
  ];
  switch (node.operator) {
    case '+':
    case '-':
      return [0, 0];
    case '*':
      return [right, left];
    case '/':
      return [-right, whole - right];
    case '^':
      return [whole + right - left, whole + Math.log10(Math.abs(left) * Math.LN10)];
  }
}

/** For each earlier step that a line uses, log₁₀ of how far the line moves when that step moves by one. */
export function sensitivities(
  node: Expression,
  slope = 0,
  found = new Map<Step, number>(),
): Map<Step, number> {
  if (node.kind === 'step') {
    found.set(node, Math.max(Number.isNaN(slope) ? -Infinity : slope, found.get(node) ?? -Infinity));
  } else if (node.kind === 'named') {
    sensitivities(node.inner, slope, found);
  } else if (node.kind === 'unary') {
    const own = { negate: 0, exp: magnitude(node.value), ln: -magnitude(node.operand.value) }[node.operator];
    sensitivities(node.operand, slope + own, found);
  } else if (node.kind === 'binary') {
    const [left, right] = slopes(node);
    sensitivities(node.left, slope + left, found);
    sensitivities(node.right, slope + right, found);
  }
  return found;
}
