import { SYMBOLS } from '../../expression/symbols.ts';
import type { Expression } from '../../expression/tree.ts';
import { ONE } from '../../numbers/decimal.ts';
import type { Problem } from '../problem.ts';
import { dependsOn, rework, type Rewrite, type Wrong } from '../rework.ts';
import type { Slip } from '../slip.ts';
import { isDebt } from './payments.ts';

const isPower = (node: Expression): boolean =>
  (node.kind === 'binary' && node.operator === '^') || (node.kind === 'unary' && node.operator === 'exp');

const aboutPrices = (node: Expression): boolean =>
  dependsOn(node, SYMBOLS.inflation) && !dependsOn(node, SYMBOLS.rate);

/** (1 + i)^N → 1 + iN, e^x → 1 + x and ln x → x − 1: every curve becomes its straight line. */
const straighten: Rewrite = (node, _value, [first = ONE, second = ONE]) => {
  if (node.kind === 'unary' && node.operator === 'ln') return first.minus(1);
  if (!isPower(node)) return undefined;
  const [gain, times] = node.kind === 'unary' ? [first, ONE] : [first.minus(1), second];
  const line = gain.times(times.abs()).plus(1);
  return times.isNeg() ? ONE.div(line) : line;
};

/** Deposits that each earn simple interest from the day they are made. */
function simpleDeposits(problem: Problem): Wrong | undefined {
  const { given, perYear, solution } = problem;
  const count = given('years').times(perYear);
  const periodsHeld = count.times(count.plus(solution.texts.timing === 'begin' ? 1 : -1)).div(2);
  const deposits = given('pmt').times(count.plus(periodsHeld.times(given('rate')).div(perYear)));
  return problem.wrong(deposits.plus(given('pv').times(given('rate').times(given('years')).plus(1))), 'rate');
}

export const simpleInterest: Slip = {
  id: 'simple-interest',
  applies: ({ takes, unit }) => takes('years') || unit === 'years',
  work(problem) {
    const { solution, pays, asks, takes } = problem;
    // Straightened, a row of deposits earns nothing at all, and that slip has its own name.
    if (pays && asks === 'fv')
      return [simpleDeposits(problem), problem.given('pv').gt(0) && rework(solution, straighten)];
    if (pays && !(asks === 'pmt' && isDebt(problem))) return [];
    return [
      rework(solution, (node, ...rest) => (aboutPrices(node) ? undefined : straighten(node, ...rest))),
      takes('inflation') && rework(solution, straighten),
    ];
  },
  explain: () =>
    'That is what simple interest gives, with the same interest every year. Here the interest earns interest too, so the growth multiplies.',
};

/** Turns round the growth over the term, but not the growth within one period. */
function reversed({ solution }: Problem, prices: boolean): Wrong | undefined {
  const overTerm = (node: Expression): boolean =>
    dependsOn(node, SYMBOLS.years) || dependsOn(node, SYMBOLS.count);
  return rework(solution, (node, value) =>
    isPower(node) && overTerm(node) && aboutPrices(node) === prices ? ONE.div(value) : undefined,
  );
}

function directionInWords(problem: Problem): string {
  const { asks, pays, takes, unit } = problem;
  if (unit === 'percent') return 'You divided the start by the end. Growth is the end divided by the start.';
  if (takes('inflation'))
    return 'You multiplied where you should divide. The rate makes the balance grow; rising prices shrink what it buys.';
  if (asks === 'pmt')
    return !isDebt(problem)
      ? 'You used the loan formula, which pays off a sum you have today. These deposits build up to a sum in the future.'
      : 'You used the savings formula, which builds up to a sum in the future. A loan is a sum you have today.';
  if (asks === 'pv')
    return `You grew the ${pays ? 'payments' : 'amount'} forwards. To come back to today, divide by the growth.`;
  return `You brought the ${pays ? 'deposits' : 'amount'} back to today. To go forwards in time, multiply by the growth.`;
}

export const wrongDirection: Slip = {
  id: 'wrong-direction',
  applies: ({ takes, pays, asks }) =>
    takes('years') &&
    ['fv', 'pv', 'pmt', 'real', 'taxed', 'deferred', 'rate'].includes(asks) &&
    !(pays && asks === 'rate'),
  work: (problem) =>
    [reversed(problem, false), reversed(problem, true)].map(
      (wrong) => wrong && (problem.pays ? { ...wrong, value: wrong.value.abs() } : wrong),
    ),
  explain: directionInWords,
};

export const simpleBackwards: Slip = {
  id: 'wrong-direction',
  applies: ({ takes, asks, pays }) => !takes('n') && !pays && (asks === 'fv' || asks === 'pv'),
  work: ({ wrong, given, asks, exact }) => [
    wrong(
      given(asks === 'fv' ? 'pv' : 'fv')
        .pow(2)
        .div(exact),
    ),
  ],
  explain: directionInWords,
};
