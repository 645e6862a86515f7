import { SYMBOLS } from '../../expression/symbols.ts';
import {
  add,
  divide,
  type Expression,
  inPercent,
  literal,
  ln,
  multiply,
  negate,
  power,
  subtract,
} from '../../expression/tree.ts';
import type { Problem } from '../problem.ts';
import { dependsOn, rework, type Rewrite } from '../rework.ts';
import { periodCount, type Slip, termGrowth } from '../slip.ts';
import { isDebt } from './payments.ts';

const isPower = (node: Expression): boolean =>
  (node.kind === 'binary' && node.operator === '^') || (node.kind === 'unary' && node.operator === 'exp');

const aboutPrices = (node: Expression): boolean =>
  dependsOn(node, SYMBOLS.inflation) && !dependsOn(node, SYMBOLS.rate);

/** The i of 1 + i. */
function gainOf(growth: Expression): Expression {
  const sum = growth.kind === 'step' ? (growth.inner ?? growth) : growth;
  return sum.kind === 'binary' && sum.operator === '+' && sum.left.value.eq(1)
    ? sum.right
    : subtract(growth, 1);
}

const withoutMinus = (node: Expression): Expression =>
  node.kind === 'unary' && node.operator === 'negate' ? node.operand : literal(node.value.neg());

/** (1 + i)^N → 1 + iN, e^x → 1 + x and ln x → x − 1: every curve becomes its straight line. */
const straighten: Rewrite = (node) => {
  if (node.kind === 'unary')
    return node.operator === 'ln' ? gainOf(node.operand) : isPower(node) && add(1, node.operand);
  if (node.kind !== 'binary' || !isPower(node)) return undefined;
  const isDiscount = node.right.value.isNeg();
  const line = add(1, multiply(gainOf(node.left), isDiscount ? withoutMinus(node.right) : node.right));
  return isDiscount ? divide(1, line) : line;
};

/** Deposits that each earn simple interest from the day they are made. */
function simpleDeposits(problem: Problem): Expression {
  const { input, given, perYear, solution } = problem;
  const count = periodCount(problem);
  const periodsHeld = divide(
    multiply(count, (solution.texts.timing === 'begin' ? add : subtract)(count, 1)),
    2,
  );
  const interest = multiply(
    periodsHeld,
    perYear.eq(1) ? input('rate') : divide(input('rate'), literal(perYear)),
  );
  const deposits = multiply(input('pmt'), add(count, interest));
  const start = multiply(input('pv'), add(1, multiply(input('rate'), input('years'))));
  return given('pv').isZero() ? deposits : add(start, deposits);
}

const isWithinOnePeriod = ({ given }: Problem): boolean =>
  given('n').gt(0) && given('years').gt(0) && given('years').times(given('n')).lte(1);

export const simpleInterest: Slip = {
  id: 'simple-interest',
  applies: ({ takes, unit }) => takes('years') || unit === 'years',
  work(problem) {
    const { answer, wrong, pays, asks, takes, given, input } = problem;
    // Straightened, a row of deposits earns nothing at all, and that slip has its own name.
    if (pays && asks === 'fv' && !isDebt(problem))
      return [simpleDeposits(problem), given('pv').gt(0) && rework(answer, straighten)].map((each) =>
        wrong(each, 'rate'),
      );
    if (pays && !isDebt(problem)) return [];
    const yearly = multiply(input('rate'), input('years'));
    if (pays && given('fv').isZero() && (asks === 'pmt' || asks === 'interest')) {
      const total = multiply(input('pv'), asks === 'pmt' ? add(1, yearly) : yearly);
      return [wrong(asks === 'pmt' ? divide(total, periodCount(problem)) : total, 'rate')];
    }
    // r ÷ n × n × t is written r × t.
    const plainly = (sum?: Expression): Expression | undefined =>
      sum &&
      (rework(
        sum,
        (node) => node.kind === 'binary' && node.operator === '*' && node.value.eq(yearly.value) && yearly,
      ) ??
        sum);
    return [
      rework(answer, (node) => !(isPower(node) && aboutPrices(node)) && straighten(node)),
      takes('inflation') ? rework(answer, straighten) : undefined,
    ].map((each) => wrong(plainly(each), 'years'));
  },
  convention: isWithinOnePeriod,
  explain: (problem) =>
    isWithinOnePeriod(problem)
      ? 'That uses simple interest for part of a period, as many banks and some calculators do. Here that part is compounded too.'
      : 'That is what simple interest gives. Here the interest also earns interest, so use the compound formula.',
};

export const compounded: Slip = {
  id: 'compound-interest',
  applies: ({ solution, asks }) =>
    solution.model.calculator?.kind === 'simple' && asks === solution.asked.name,
  work(problem) {
    const { wrong, input, asks } = problem;
    if (asks === 'fv') return [wrong(multiply(input('pv'), termGrowth(problem)), 'years')];
    if (asks === 'pv') return [wrong(divide(input('fv'), termGrowth(problem)), 'years')];
    const growth = divide(input('fv'), input('pv'));
    if (asks === 'years') return [wrong(divide(ln(growth), ln(add(1, input('rate')))))];
    return [wrong(inPercent(subtract(power(growth, divide(1, input('years'))), 1)), 'years')];
  },
  explain: () =>
    'You used compound interest. Simple interest is paid only on the starting amount, so add the same interest each year.',
};

/** Turns round the growth over the term, but not the growth within one period. */
function reversed({ answer }: Problem, prices: boolean): Expression | undefined {
  const overTerm = (node: Expression): boolean =>
    dependsOn(node, SYMBOLS.years) || dependsOn(node, SYMBOLS.count);
  return rework(answer, (node) => {
    if (!isPower(node) || !overTerm(node) || aboutPrices(node) !== prices) return undefined;
    return node.kind === 'binary' && node.right.value.isNeg()
      ? power(node.left, withoutMinus(node.right))
      : divide(1, node);
  });
}

function directionInWords(problem: Problem): string {
  const { asks, pays, takes, unit } = problem;
  if (unit === 'percent')
    return 'You divided the starting amount by the final amount. Divide the final amount by the starting amount.';
  if (takes('inflation'))
    return 'You mixed up multiplying and dividing. Multiply by the growth of the money, and divide by the growth of prices.';
  if (asks === 'pmt')
    return isDebt(problem)
      ? 'You used the savings formula, which builds up to an amount in the future. A loan is an amount today, so use the loan formula.'
      : 'You used the loan formula, which repays an amount that you have today. These deposits build up to a goal, so use the savings formula.';
  if (asks === 'pv')
    return `You found the future value of the ${pays ? 'payments' : 'amount'}. For the value today, divide by the growth factor.`;
  return `You found the value of the ${pays ? 'deposits' : 'amount'} today. For the future value, multiply by the growth factor.`;
}

export const wrongDirection: Slip = {
  id: 'wrong-direction',
  applies: ({ takes, pays, asks }) =>
    takes('years') &&
    ['fv', 'pv', 'pmt', 'real', 'taxed', 'deferred', 'rate'].includes(asks) &&
    !(pays && asks === 'rate'),
  work: (problem) =>
    [reversed(problem, false), reversed(problem, true)].map((sum) =>
      problem.wrong(sum && problem.pays && sum.value.isNeg() ? negate(sum) : sum, 'years'),
    ),
  explain: directionInWords,
};

export const simpleBackwards: Slip = {
  id: 'wrong-direction',
  applies: ({ takes, asks, pays }) =>
    !takes('n') && takes('years') && !pays && (asks === 'fv' || asks === 'pv'),
  work({ wrong, input, asks }) {
    const growth = add(1, multiply(input('rate'), input('years')));
    return [wrong(asks === 'fv' ? divide(input('pv'), growth) : multiply(input('fv'), growth))];
  },
  explain: directionInWords,
};
