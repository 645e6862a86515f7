import type { BinaryOperator } from '../../expression/operators.ts';
import { lostBrackets, movedBrackets } from './brackets.ts';
import { isMoney, written } from './misreads.ts';
import type { Rule } from './rule.ts';
import { binary, figure, isBinary, isE, isFrequency, nodesOf, replace, type Sum, unary } from './sum.ts';

const quantityOf = (node: Sum): string | undefined => node.input?.symbol.quantity;

type Change = (left: Sum, right: Sum, operator: BinaryOperator) => (Sum | false)[];

/** A rule for the nodes that have one of `operators`. */
function rewrite(
  id: string,
  cost: number,
  operators: string,
  change: Change,
  explain: string | Rule['explain'],
): Rule {
  return {
    id,
    cost,
    change: (node) =>
      isBinary(node) &&
      operators.includes(node.operator) &&
      change(node.parts[0], node.parts[1], node.operator),
    explain: typeof explain === 'string' ? () => explain : explain,
  };
}

const OPPOSITE = { '+': '-', '-': '+', '*': '/', '/': '*', '^': '*' } as const;
const DID = { '+': 'added', '-': 'subtracted', '*': 'multiplied', '/': 'divided', '^': 'raised to a power' };
const DO = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide', '^': 'raise to the power of' };
const operatorOf = (node: Sum): BinaryOperator => node.operator as BinaryOperator;

const leftOut: Rule['explain'] = (before, after, { problem }) => {
  const missing = before.parts.find((part) => part !== after) ?? before;
  const amounts = nodesOf(missing).filter(isMoney);
  if (amounts.length === 1 && '+-'.includes(before.operator))
    return `You left out the part for ${written(amounts[0] as Sum, problem)}. Every amount in the question must be in the sum.`;
  const what =
    missing.input || missing.value === 1
      ? written(missing, problem)
      : missing.step && `“${missing.step.label}”`;
  return `You left out ${what ? `the ${what}` : 'one part'} in the formula. Write the whole formula first, and then put in the numbers.`;
};

const commonLog: Rule = {
  id: 'wrong-logarithm',
  cost: 6,
  change: (node) => node.operator === 'ln' && [binary(node, '/', unary('ln', figure(10))), node.parts[0]],
  explain: (before, after) =>
    after === before.parts[0]
      ? 'You left out a logarithm. Take ln of each number before you divide.'
      : 'You used the log key where the formula has ln. Use the ln key for every logarithm.',
};

/** The commonest slips with periods, in every term of a sum that has several rates or dates. */
function everywhere(id: string, change: (node: Sum) => Sum | false | undefined, words: string): Rule {
  return {
    id,
    cost: 4,
    change: (node, { whole }) => [node === whole ? replace(whole, change) : change(node)],
    explain: () => words,
  };
}

export const REWRITES: Rule[] = [
  everywhere(
    'rate-not-divided',
    (node) =>
      isBinary(node) &&
      node.operator === '/' &&
      isFrequency(node.parts[1]) &&
      quantityOf(node.parts[0]) === 'rate' &&
      node.parts[0],
    'You used the yearly rate for one period. Divide it by the number of periods in a year, everywhere that it appears.',
  ),
  everywhere(
    'years-as-periods',
    (node) =>
      isBinary(node) &&
      node.operator === '*' &&
      isFrequency(node.parts[0]) &&
      quantityOf(node.parts[1]) === 'years' &&
      node.parts[1],
    'You used the number of years as the number of periods. Multiply the years by the periods in a year.',
  ),
  lostBrackets,
  rewrite(
    'count-off-by-one',
    5,
    '^',
    (base, count) =>
      isE(base) || Math.abs(count.value) < 1
        ? []
        : [1, -1].map((by) => binary(base, '^', figure(count.value + by))),
    (before, after) =>
      `You counted one period too ${Math.abs(after.parts[1]?.value ?? 0) > Math.abs(before.parts[1]?.value ?? 0) ? 'many' : 'few'}. Mark the start, the end and each payment on a line, and count again.`,
  ),
  rewrite(
    'times-for-power',
    5,
    '^',
    (base, count) => [binary(base, '*', count)],
    'You multiplied by the exponent. Use the power key, which is marked ^ or yˣ.',
  ),
  rewrite(
    'exponent-sign',
    6,
    '^',
    (base, count) => [
      binary(base, '^', count.operator === 'negate' ? (count.parts[0] as Sum) : unary('negate', count)),
    ],
    'You gave an exponent the wrong sign. It is negative to go back in time, and positive to go forward.',
  ),
  rewrite(
    'inverted-exponent',
    7,
    '^',
    (base, count) => [
      binary(
        base,
        '^',
        count.operator === '/' && count.parts[0]?.value === 1
          ? (count.parts[1] as Sum)
          : binary(figure(1), '/', count),
      ),
    ],
    'You mixed up a power and a root. A power of 1 ÷ N is a root, and it undoes a power of N.',
  ),
  movedBrackets,
  commonLog,
  rewrite(
    'wrong-logarithm',
    6,
    '/',
    ({ operator, parts: [over] }, { operator: other, parts: [under] }) =>
      operator === 'ln' && other === 'ln' && over && under
        ? [unary('ln', binary(over, '/', under)), binary(over, '/', under)]
        : [],
    'You divided the numbers, and not their logarithms. Take ln of each number first, and then divide.',
  ),
  rewrite(
    'left-out-part',
    7,
    '+-*/^',
    (left, right, operator) => [left, operator !== '^' && operator !== '/' && right],
    leftOut,
  ),
  rewrite(
    'wrong-operation',
    7,
    '+-*/',
    (left, right, operator) => [binary(left, OPPOSITE[operator], right)],
    (before, after) =>
      `You ${DID[operatorOf(after)]} where you should ${DO[operatorOf(before)]}. Check each sign against the formula.`,
  ),
  rewrite(
    'wrong-order',
    7,
    '-/^',
    (left, right, operator) => [binary(right, operator, left)],
    (before) => `You ${DID[operatorOf(before)]} with the two numbers in the wrong order. Swap them.`,
  ),
  rewrite(
    'wrong-operation',
    9,
    '+*',
    (left, right, operator) =>
      operator === '+' ? [binary(left, '*', right)] : [binary(left, '+', right), binary(left, '^', right)],
    (before, after) =>
      `You ${DID[operatorOf(after)]} where you should ${DO[operatorOf(before)]}. Check each sign against the formula.`,
  ),
];
