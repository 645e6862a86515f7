import { type Decimal, settle } from '../numbers/decimal.ts';
import { raise } from '../numbers/power.ts';

export type BinaryOperator = '+' | '-' | '*' | '/' | '^';
export type UnaryOperator = 'negate' | 'exp' | 'ln';

const METHODS = {
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'div',
  negate: 'neg',
  exp: 'exp',
  ln: 'ln',
} as const;

export function applyBinary(operator: BinaryOperator, left: Decimal, right: Decimal): Decimal {
  return settle(operator === '^' ? raise(left, right) : left[METHODS[operator]](right));
}

export function applyUnary(operator: UnaryOperator, operand: Decimal): Decimal {
  return settle(operand[METHODS[operator]]());
}
