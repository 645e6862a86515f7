import { add, divide, type Expression, multiply, negate, power } from '../../expression/tree.ts';
import { futureFactor, presentFactor } from '../../finance/annuity-factor.ts';
import type { Problem } from '../problem.ts';
import { periodCount, periodRate, type Slip } from '../slip.ts';
import { isDebt } from './payments.ts';

/** The factors that a book's formulas are made of, on this problem's numbers. */
type Factors = Record<'rate' | 'count' | 'growth' | 'future' | 'present', Expression>;

const known = new WeakMap<Problem, Factors>();

export const hasFactors = ({ given, takes }: Problem): boolean =>
  takes('n') && !given('rate').isZero() && given('years').gt(0);

export function factorsOf(problem: Problem): Factors {
  let factors = known.get(problem);
  if (!factors) {
    const [rate, count] = [periodRate(problem), periodCount(problem)];
    const growth = power(add(1, rate), count);
    const present = presentFactor(power(add(1, rate), negate(count)), rate);
    known.set(problem, (factors = { rate, count, growth, future: futureFactor(growth, rate), present }));
  }
  return factors;
}

/** What the right formula is for, by the result that it finds. */
function purpose({ asks, pays, given }: Problem): string {
  if (asks === 'pmt') return given('pv').gt(0) ? 'the payment on a loan' : 'the deposit that reaches a goal';
  return `the ${asks === 'pv' ? 'present' : 'future'} value of ${pays ? 'regular payments' : 'one amount'}`;
}

type Formula = [
  what: string,
  work: (amount: Expression, factors: Factors) => Expression,
  only?: 'pmt' | 'given',
];

const FORMULAS: Formula[] = [
  ['used the formula for the future value of one amount', (amount, { growth }) => multiply(amount, growth)],
  ['used the formula for the present value of one amount', (amount, { growth }) => divide(amount, growth)],
  [
    'used the formula for the future value of regular payments',
    (amount, { future }) => multiply(amount, future),
  ],
  [
    'used the formula for the present value of regular payments',
    (amount, { present }) => multiply(amount, present),
  ],
  ['used the formula for the deposit that reaches a goal', (amount, { future }) => divide(amount, future)],
  ['used the formula for the payment on a loan', (amount, { present }) => divide(amount, present)],
  ['used the formula for payments that never end', (amount, { rate }) => divide(amount, rate), 'given'],
  [
    'grew the whole amount to the end, and then divided by the number of payments',
    (amount, { growth, count }) => divide(multiply(amount, growth), count),
    'pmt',
  ],
  [
    'discounted the whole amount to today, and then divided by the number of payments',
    (amount, { growth, count }) => divide(divide(amount, growth), count),
    'pmt',
  ],
  [
    'added up the payments, and then grew the total for the whole time',
    (amount, { growth, count }) => multiply(multiply(amount, count), growth),
    'given',
  ],
  [
    'added up the payments, and then discounted the total for the whole time',
    (amount, { growth, count }) => divide(multiply(amount, count), growth),
    'given',
  ],
];

const isPlainMoney = (problem: Problem): boolean =>
  ['pv', 'fv', 'pmt'].includes(problem.asks) &&
  problem.solution.model.timeValue !== undefined &&
  hasFactors(problem);

/** The problem's amount, put into each of the other formulas of the chapter. */
export function neighbouringFormulas(problem: Problem): Slip[] {
  const { asks, given, input, pays } = problem;
  if (!isPlainMoney(problem)) return [];
  const amounts = ['pv', 'fv', 'pmt'].filter((name) => !given(name).isZero());
  const [name = ''] = amounts;
  const payments = asks === 'pmt' ? 'pmt' : pays && 'given';
  return FORMULAS.filter(([, , only = payments]) => amounts.length === 1 && only === payments).map(
    ([what, work]) => ({
      id: 'wrong-formula',
      rarity: 'usual',
      work: (on) => [on === problem && on.wrong(work(input(name), factorsOf(on)))],
      explain: () => `You ${what}. Use the formula for ${purpose(problem)}.`,
    }),
  );
}

export const oneYearOnALoan: Slip = {
  id: 'one-year-of-interest',
  rarity: 'usual',
  applies: (problem) => isPlainMoney(problem) && problem.asks === 'pmt' && isDebt(problem),
  work: (problem) => [
    problem.wrong(divide(multiply(problem.input('pv'), add(1, problem.input('rate'))), periodCount(problem))),
  ],
  explain: () =>
    'You added the rate to the loan once, and divided by the number of payments. Interest is charged in every period, so use the loan formula.',
};

export const interestOnAllDeposits: Slip = {
  id: 'interest-on-all-deposits',
  applies: (problem) => isPlainMoney(problem) && problem.asks !== 'pv' && problem.pays,
  work(problem) {
    const { wrong, input, given, asks, exact } = problem;
    const { count } = factorsOf(problem);
    const simple = add(1, given('years').eq(1) ? input('rate') : multiply(input('rate'), input('years')));
    if (asks === 'fv')
      return [given('pv').isZero() && wrong(multiply(multiply(input('pmt'), count), simple))];
    return [exact.gt(0) && given('pv').isZero() && wrong(divide(divide(input('fv'), simple), count))];
  },
  explain: () =>
    'You gave every deposit interest for the whole time. A deposit earns interest only from the day that it is made, so use the formula for regular payments.',
};
