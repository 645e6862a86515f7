import type { Printed } from '../../expression/printed.ts';
import { type Expression, HUNDRED_PERCENT } from '../../expression/tree.ts';
import { Decimal } from '../../numbers/decimal.ts';
import type { NumberStyle } from '../../numbers/style.ts';
import { operandsOf } from '../rework.ts';
import { binary, figure, isE, type Sum, unary } from './sum.ts';

const LARGEST = 300;

function convert(node: Expression, depth: number, cents: number): Sum {
  const inner = (each: Expression): Sum => convert(each, depth - (node.kind === 'step' ? 1 : 0), cents);
  const plain = (): Sum => figure(node.value.toNumber(), { exact: node.value });
  if (node.kind === 'binary') return binary(inner(node.left), node.operator, inner(node.right));
  if (node.kind === 'unary')
    return node.operator === 'exp'
      ? binary(figure(Math.E), '^', inner(node.operand))
      : unary(node.operator, inner(node.operand));
  if (node.kind === 'literal')
    return node.source ? binary(inner(node.source), 'round', figure(cents)) : plain();
  const sum = node.inner && (depth > 0 || node.kind === 'named') ? inner(node.inner) : plain();
  return Object.assign(sum, node.kind === 'named' ? { input: node } : { step: node });
}

/** Writes every step out in its place. In a very long working the earliest steps stay as their values. */
export function sumOf(whole: Expression, { cents }: NumberStyle): Sum {
  let [level, size, depth] = [[whole], 0, 0];
  for (; level.length > 0; depth++) {
    const later: Expression[] = [];
    const count = (node: Expression): number =>
      operandsOf(node).reduce(
        (sum, part) => sum + (part.kind === 'step' ? later.push(part) && 1 : count(part)),
        1,
      );
    size += level.reduce((sum, node) => sum + count(node), 0);
    if (size > LARGEST && depth > 0) return convert(whole, depth, cents);
    level = later;
  }
  return convert(whole, Infinity, cents);
}

interface Printing {
  digits?: number;
  marks?: Sum[];
}

export function printSum(sum: Sum, how: Printing = {}, isMultiplied = false): Printed {
  const [left = sum, right = sum] = sum.parts;
  const { operator } = sum;
  const inner = (part: Sum): Printed => printSum(part, how, operator === '*');
  const printed = (): Printed => {
    if (isE(sum)) return { kind: 'unary', operator: 'exp', operand: { kind: 'figure', digits: '1' } };
    // 1 + (x − 1) is how a matching rate becomes a growth factor again.
    if (
      operator === '+' &&
      left.value === 1 &&
      right.operator === '-' &&
      right.parts[1]?.value === 1 &&
      !how.marks?.includes(right)
    )
      return inner(right.parts[0] as Sum);
    // Rounding to the cent can go unwritten, unless the difference is then multiplied.
    if (operator === 'round' && !isMultiplied) return inner(left);
    if (operator === 'negate' || operator === 'ln') return { kind: 'unary', operator, operand: inner(left) };
    if (operator === '^' && isE(left)) return { kind: 'unary', operator: 'exp', operand: inner(right) };
    if (operator !== 'figure' && operator !== 'round')
      return { kind: 'binary', operator, left: inner(left), right: inner(right) };
    const value = (sum.exact ?? new Decimal(sum.value)).toSD(how.digits ?? (sum.exact ? 24 : 15));
    const digits = Math.abs(value.e) > 20 ? value.toExponential() : value.toFixed();
    const percent = sum.exact === HUNDRED_PERCENT.value;
    return { kind: 'figure', digits, percent, quantity: (sum.input ?? sum.step)?.symbol?.quantity };
  };
  return how.marks?.includes(sum) ? { ...printed(), marked: true } : printed();
}
