import { Decimal } from '../numbers/decimal.ts';
import type { Unit } from '../numbers/format.ts';
import { applyBinary, applyUnary, type BinaryOperator, type UnaryOperator } from './operators.ts';
import type { MathSymbol } from './symbols.ts';

/** A formula, written once. Every node carries its unrounded value. */
export type Expression = Literal | Named | Step | Unary | Binary;

/** A number printed in full. */
export interface Literal {
  kind: 'literal';
  value: Decimal;
  unit?: Unit;
  /** The step that this is the rounded figure of. */
  source?: Step;
}

/** An input: its symbol in a formula, its number in a step. */
export interface Named {
  kind: 'named';
  value: Decimal;
  symbol: MathSymbol;
  inner: Expression;
}

/** One line of working. Later lines print its value, to as many digits as they need. */
export interface Step {
  kind: 'step';
  value: Decimal;
  label: string;
  unit: Unit;
  /** Absent where the value was found by a search, a schedule or counting; `note` then says how. */
  inner?: Expression;
  symbol?: MathSymbol;
  note?: string;
  /** A side result, shown after the answer. */
  aside?: boolean;
}

export interface Unary {
  kind: 'unary';
  value: Decimal;
  operator: UnaryOperator;
  operand: Expression;
}

export interface Binary {
  kind: 'binary';
  value: Decimal;
  operator: BinaryOperator;
  left: Expression;
  right: Expression;
}

/** A plain `number` is for a formula's own constants, such as the 1 in 1 + r. */
export type Operand = Expression | number;

export function literal(value: Decimal | number, unit?: Unit): Literal {
  return { kind: 'literal', value: typeof value === 'number' ? new Decimal(value) : value, unit };
}

export function named(symbol: MathSymbol, inner: Expression): Named {
  return { kind: 'named', value: inner.value, symbol, inner };
}

/** The factor that changes nothing. Multiplying or dividing by it leaves no trace in the working. */
export const UNCHANGED: Expression = literal(1);

/** 100%, which turns a decimal into a percentage. Formulas leave it out. */
export const HUNDRED_PERCENT: Expression = literal(100, 'percent');

const lift = (operand: Operand): Expression => (typeof operand === 'number' ? literal(operand) : operand);

function binary(operator: BinaryOperator, a: Operand, b: Operand): Binary {
  const [left, right] = [lift(a), lift(b)];
  return { kind: 'binary', operator, left, right, value: applyBinary(operator, left.value, right.value) };
}

function unary(operator: UnaryOperator, a: Operand): Unary {
  const operand = lift(a);
  return { kind: 'unary', operator, operand, value: applyUnary(operator, operand.value) };
}

export const add = (a: Operand, b: Operand): Expression => binary('+', a, b);
export const subtract = (a: Operand, b: Operand): Expression => binary('-', a, b);
export const power = (a: Operand, b: Operand): Expression => binary('^', a, b);
export const negate = (a: Operand): Expression => unary('negate', a);
export const exp = (a: Operand): Expression => unary('exp', a);
export const ln = (a: Operand): Expression => unary('ln', a);
export const inPercent = (a: Operand): Expression => binary('*', a, HUNDRED_PERCENT);

export function multiply(a: Operand, b: Operand): Expression {
  if (a === UNCHANGED || b === UNCHANGED) return lift(a === UNCHANGED ? b : a);
  return binary('*', a, b);
}

export function divide(a: Operand, b: Operand): Expression {
  return b === UNCHANGED ? lift(a) : binary('/', a, b);
}
