import type { BinaryOperator } from '../../expression/operators.ts';
import type { Named, Step } from '../../expression/tree.ts';
import type { Decimal } from '../../numbers/decimal.ts';

/**
 * An expression in floats, so that thousands of wrong workings can be screened. It never gives an answer:
 * the one that fits is worked again in decimals. e^x is a power of the figure e.
 */
export interface Sum {
  operator: BinaryOperator | 'negate' | 'ln' | 'round' | 'figure';
  parts: Sum[];
  value: number;
  size: number;
  /** The input or the step that it stands for. */
  input?: Named;
  step?: Step;
  /** A figure's own digits, and what it was rounded from. */
  exact?: Decimal;
  was?: Sum;
}

export const roundTo = (value: number, places: number): number =>
  (Math.sign(value) * Math.round(Math.abs(value) * 10 ** places * (1 + 1e-14))) / 10 ** places;

export const isClose = (a: number, b: number): boolean => Math.abs(a - b) <= Math.abs(a) * 1e-11;

function calculate(operator: Sum['operator'], a: number, b: number): number {
  if (operator === '*') return a * b;
  if (operator === '/') return a / b;
  if (operator === '+') return a + b;
  if (operator === '-') return a - b;
  if (operator === '^') return a ** b;
  if (operator === 'round') return roundTo(a, b);
  return operator === 'ln' ? Math.log(a) : -a;
}

function made(operator: Sum['operator'], parts: Sum[], value: number, like: Partial<Sum> = {}): Sum {
  const size = 1 + (parts[0]?.size ?? 0) + (parts[1]?.size ?? 0);
  return {
    operator,
    parts,
    value,
    size,
    input: like.input,
    step: like.step,
    exact: like.exact,
    was: like.was,
  };
}

export const figure = (value: number, like?: Partial<Sum>): Sum => made('figure', [], value, like);

export const unary = (operator: 'negate' | 'ln', part: Sum): Sum =>
  made(operator, [part], calculate(operator, part.value, 0));

export const binary = (left: Sum, operator: BinaryOperator | 'round', right: Sum): Sum =>
  made(operator, [left, right], calculate(operator, left.value, right.value));

export const isBinary = (sum: Sum): sum is Sum & { operator: BinaryOperator; parts: [Sum, Sum] } =>
  sum.parts.length === 2 && sum.operator !== 'round';

export const isFrequency = ({ input }: Sum): boolean =>
  input?.symbol.quantity === 'n' || input?.symbol.quantity === 'm';

export const isE = ({ value }: Sum): boolean => value === Math.E;

/** The same node on other operands. */
export function withParts(sum: Sum, parts: Sum[]): Sum {
  const [first, second] = parts;
  return made(
    sum.operator,
    parts,
    first ? calculate(sum.operator, first.value, second?.value ?? 0) : sum.value,
    sum,
  );
}

/** Every node, innermost first. The places of a rounding are not one. */
export function nodesOf(sum: Sum, found: Sum[] = []): Sum[] {
  for (const part of sum.operator === 'round' ? sum.parts.slice(0, 1) : sum.parts) nodesOf(part, found);
  found.push(sum);
  return found;
}

export const isSame = (a: Sum, b: Sum): boolean =>
  a.value === b.value && a.operator === b.operator && a.input?.symbol === b.input?.symbol;

export const distinct = (sum: Sum): Sum[] =>
  nodesOf(sum).filter((node, index, all) => all.findIndex((other) => isSame(node, other)) === index);

/** Whether it rests on a search or a schedule, which a change to an input does not reach. */
export const isSearched = (sum: Sum): boolean =>
  nodesOf(sum).some(
    ({ step, parts, input }) => step && !input && parts.length === 0 && step.unit !== 'count',
  ) || sum.size === 1;

/** What the sum comes to with another value at one node, or `everywhere` that node is repeated. */
export function valueWith(sum: Sum, at: Sum, value: number, everywhere: boolean): number {
  if (everywhere ? isSame(sum, at) : sum === at) return value;
  if (sum.size <= at.size) return sum.value;
  const [left, right] = sum.parts as [Sum, Sum?];
  const a = valueWith(left, at, value, everywhere);
  const b = right ? valueWith(right, at, value, everywhere) : 0;
  return a === left.value && b === (right?.value ?? 0) ? sum.value : calculate(sum.operator, a, b);
}

/** Rebuilds a sum from the outside in. What `change` gives is not looked into. */
export const replace = (sum: Sum, change: (node: Sum) => Sum | false | undefined): Sum =>
  change(sum) ||
  withParts(
    sum,
    sum.parts.map((part) => replace(part, change)),
  );

export const copy = (sum: Sum): Sum => replace(sum, () => false);
