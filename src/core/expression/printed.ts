import { Decimal } from '../numbers/decimal.ts';
import { applyBinary, applyUnary, type BinaryOperator, type UnaryOperator } from './operators.ts';
import type { MathSymbol, Quantity } from './symbols.ts';

/** An expression as it stands on the page: with rounded figures in a step, with symbols in a formula. */
export type Printed = Part & {
  /** Picked out as the part that differs from another sum. */
  marked?: boolean;
};

type Part =
  | Figure
  | { kind: 'symbol'; symbol: MathSymbol }
  | { kind: 'unary'; operator: UnaryOperator; operand: Printed }
  | { kind: 'binary'; operator: BinaryOperator; left: Printed; right: Printed }
  | Call;

/** A function that only a reader's own calculation holds, such as log or FV. The constant e has no arguments. */
export interface Call {
  kind: 'call';
  name: string;
  args: Printed[];
  value: Decimal;
}

export interface Figure {
  kind: 'figure';
  digits: string;
  quantity?: Quantity;
  percent?: boolean;
}

/** Terms joined by one relation: "FV = PV(1 + r)^t", or "10,000 × 2.158925 ≈ 21,589.25". */
export interface Equation {
  /** Stands first, with a plain "=", where the formula calls this step by a symbol. */
  name?: MathSymbol;
  left?: Printed;
  relation: '=' | '≈';
  right: Printed;
}

/** The working to write before the value. A figure that is only carried over needs none: not "500 = 500.00". */
export function workingOf({ left, right }: Equation): Printed | undefined {
  const repeats =
    left?.kind === 'figure' &&
    right.kind === 'figure' &&
    left.percent === right.percent &&
    evaluate(left).eq(right.digits);
  return repeats ? undefined : left;
}

/** What a reader gets by keying in the printed figures. */
export function evaluate(node: Printed): Decimal {
  switch (node.kind) {
    case 'figure':
      return new Decimal(node.digits);
    case 'unary':
      return applyUnary(node.operator, evaluate(node.operand));
    case 'binary':
      return applyBinary(node.operator, evaluate(node.left), evaluate(node.right));
    case 'call':
      return node.value;
    case 'symbol':
      throw new Error(`The symbol ${node.symbol.text} has no printed value.`);
  }
}

const BINDING = { '+': 1, '-': 1, '*': 2, '/': 2, '^': 3 };

function opensWithMinus(node: Printed): boolean {
  if (node.kind === 'binary') return BINDING[node.operator] === 1 && opensWithMinus(node.left);
  return node.kind === 'figure'
    ? node.digits.startsWith('-')
    : node.kind === 'unary' && node.operator === 'negate';
}

/** Whether `child` needs brackets on that side of `operator`, when written on one line. */
export function needsBrackets(child: Printed, operator: BinaryOperator, side: 'left' | 'right'): boolean {
  const startsSum = side === 'left' && BINDING[operator] === 1;
  if (child.kind === 'figure') return child.digits.startsWith('-') && !startsSum;
  if (child.kind === 'unary') return child.operator === 'negate' && !startsSum;
  if (child.kind === 'symbol' || child.kind === 'call') return false;
  const tighter = BINDING[child.operator] - BINDING[operator];
  if (tighter !== 0) return tighter < 0;
  if (operator === '+') return side === 'right' && opensWithMinus(child);
  return operator === '^' || (side === 'right' && operator !== '*');
}

/** Whether `child` needs brackets after a minus sign. */
export function needsBracketsWhenNegated(child: Printed): boolean {
  return needsBrackets(child, '-', 'right');
}
