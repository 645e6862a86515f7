import type { Problem } from '../../diagnosis/problem.ts';
import type { Slip } from '../../diagnosis/slip.ts';
import { add, divide, type Expression, multiply, negate, power } from '../../expression/tree.ts';
import { presentFactor } from '../../finance/annuity-factor.ts';

const countOf = ({ input }: Problem): Expression => multiply(input('m'), input('years'));

/** The payment that shares `total` equally. */
const shared = (problem: Problem, total: Expression): Expression => divide(total, countOf(problem));

const usedLoanFormula: Slip = {
  id: 'reducing-balance',
  applies: ({ given }) => !given('rate').isZero(),
  work(problem) {
    const { input, wrong } = problem;
    const i = divide(input('rate'), input('m'));
    return [wrong(divide(input('pv'), presentFactor(power(add(1, i), negate(countOf(problem))), i)), 'rate')];
  },
  explain: () =>
    'You used the usual loan formula, which charges interest on what is still owed. Charge a flat rate on the whole loan for the whole time.',
};

const oneYearsInterest: Slip = {
  id: 'one-year-of-interest',
  work(problem) {
    const { input, wrong } = problem;
    return [wrong(shared(problem, multiply(input('pv'), add(1, input('rate')))), 'years')];
  },
  explain: ({ shown }) => `You added the interest for one year. Add it for ${shown('years')}.`,
};

const compounded: Slip = {
  id: 'compound-interest',
  work(problem) {
    const { input, wrong } = problem;
    return [
      wrong(shared(problem, multiply(input('pv'), power(add(1, input('rate')), input('years')))), 'rate'),
    ];
  },
  explain: () =>
    'You compounded the interest. A flat rate is simple interest: multiply the loan by the rate and the time.',
};

const leftOutTheLoan: Slip = {
  id: 'interest-only',
  work(problem) {
    const { input, wrong } = problem;
    return [wrong(shared(problem, multiply(multiply(input('pv'), input('rate')), input('years'))))];
  },
  explain: () => 'That pays only the interest. Add the loan to the interest before you divide.',
};

export const slips: Slip[] = [usedLoanFormula, oneYearsInterest, compounded, leftOutTheLoan];
