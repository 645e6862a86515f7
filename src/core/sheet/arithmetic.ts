import { applyBinary } from '../expression/operators.ts';
import { Decimal, ONE, settle, ZERO } from '../numbers/decimal.ts';
import { isArithmetic, type Operator } from '../numbers/grammar/term.ts';
import { fail } from './errors.ts';

const LARGEST = new Decimal('1.7976931348623157e308');
const SMALLEST = new Decimal('2.2250738585072014e-308');

/** Keeps a value within what a spreadsheet's cell can hold. */
export function inRange(value: Decimal): Decimal {
  if (!value.abs().lte(LARGEST))
    fail('#NUM!', 'That number is too large: a spreadsheet stops a little above 10^308.');
  return value.abs().lt(SMALLEST) ? ZERO : settle(value);
}

/** A comparison gives 1 or 0, which is what TRUE and FALSE count as in arithmetic. */
export function operate(operator: Operator, left: Decimal, right: Decimal): Decimal {
  if (!isArithmetic(operator)) return operator.includes('<=>'.charAt(left.cmp(right) + 1)) ? ONE : ZERO;
  if (operator === '/' && right.isZero())
    fail('#DIV/0!', 'The formula divides by zero. An empty cell counts as zero.');
  if (operator === '^') {
    if (left.isZero() && right.isZero()) fail('#NUM!', 'Zero to the power zero has no value.');
    if (left.isZero() && right.lt(0)) fail('#DIV/0!', 'Zero to a negative power divides by zero.');
    if (left.lt(0) && !right.isInt()) fail('#NUM!', 'A negative number has no fractional power.');
  }
  return inRange(applyBinary(operator, left, right));
}

/** Digits enough that 1 + `rate` still holds the whole of a tiny rate. */
export function precisionAround(rate: Decimal): number {
  return Decimal.precision + Math.min(320, Math.max(0, -rate.e - 5));
}
