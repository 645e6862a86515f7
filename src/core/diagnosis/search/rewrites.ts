import type { BinaryOperator } from '../../expression/operators.ts';
import { lostBrackets, movedBrackets, noBrackets } from './brackets.ts';
import { isMoney, written } from './misreads.ts';
import type { Rule, Setting } from './rule.ts';
import { binary, figure, isBinary, isE, isFrequency, nodesOf, replace, type Sum, unary } from './sum.ts';

const quantityOf = (node: Sum): string | undefined => node.input?.symbol.quantity;

type Change = (left: Sum, right: Sum, operator: BinaryOperator, setting: Setting) => (Sum | false)[];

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
    change: (node, setting) =>
      isBinary(node) &&
      operators.includes(node.operator) &&
      change(node.parts[0], node.parts[1], node.operator, setting),
    explain: typeof explain === 'string' ? () => explain : explain,
  };
}

const OPPOSITE = { '+': '-', '-': '+', '*': '/', '/': '*', '^': '*' } as const;
const DID = { '+': 'added', '-': 'subtracted', '*': 'multiplied', '/': 'divided', '^': 'raised to a power' };
const DO = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide', '^': 'raise to the power of' };
const operatorOf = (node: Sum): BinaryOperator => node.operator as BinaryOperator;

const isRoot = ({ operator, parts }: Sum): boolean => operator === '/' && parts[0]?.value === 1;
const countOf = (exponent: Sum): Sum => (isRoot(exponent) ? (exponent.parts[1] as Sum) : exponent);
const periodsIn = ({ parts: [, exponent] }: Sum): number => Math.abs(exponent ? countOf(exponent).value : 0);

function offBy(exponent: Sum, by: number): Sum {
  const count = figure(countOf(exponent).value + by);
  return isRoot(exponent) ? binary(figure(1), '/', count) : count;
}

/** a ÷ (1 + i)^N → a × (1 − i)^N, and likewise for a negative power. */
const shrink: Change = (left, right, operator) => {
  const [growth, count] = operator === '^' ? [left, right] : right.operator === '^' ? right.parts : [];
  if (
    !growth ||
    !count ||
    !isBinary(growth) ||
    growth.operator !== '+' ||
    count.value < 0 !== (operator === '^')
  )
    return [];
  const kept = binary(binary(growth.parts[0], '-', growth.parts[1]), '^', figure(Math.abs(count.value)));
  return [operator === '^' ? kept : binary(left, '*', kept)];
};

const leftOut: Rule['explain'] = (before, after, { problem }) => {
  const missing = before.parts.find((part) => part !== after) ?? before;
  const amounts = nodesOf(missing).filter(isMoney);
  if (amounts.length === 1 && '+-'.includes(before.operator))
    return `You did not ${missing === before.parts[0] ? 'include' : DO[operatorOf(before)]} ${missing.input ? '' : 'the part for '}the ${written(amounts[0] as Sum, problem)}. Put it into your sum.`;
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
    (base, count) => (isE(base) ? [] : [1, -1].map((by) => binary(base, '^', offBy(count, by)))),
    (before, after) =>
      `You counted one period too ${periodsIn(after) > periodsIn(before) ? 'many' : 'few'}. Mark the start, the end and each payment on a line, and count again.`,
  ),
  rewrite(
    'count-off-by-one',
    6,
    '^',
    (base, count, _operator, { inputs }) =>
      inputs
        .filter(isFrequency)
        .slice(0, 1)
        .flatMap(({ value }) => [value, -value].map((by) => binary(base, '^', offBy(count, by)))),
    'You moved an amount by one year too many or too few. Mark each date on a line, and count again.',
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
    (base, count) => [binary(base, '^', isRoot(count) ? countOf(count) : binary(figure(1), '/', count))],
    'You mixed up a power and a root. A power of 1 ÷ N is a root, and it undoes a power of N.',
  ),
  rewrite(
    'subtracted-rate',
    4,
    '/^',
    shrink,
    'You multiplied by 1 minus the rate. To undo growth, divide by 1 plus the rate.',
  ),
  noBrackets,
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
