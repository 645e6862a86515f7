import type { Problem } from '../../diagnosis/problem.ts';
import type { Slip } from '../../diagnosis/slip.ts';
import type { Decimal } from '../../numbers/decimal.ts';
import { factorTable } from '../../finance/annuity-factor.ts';

const countOf = ({ given }: Problem): Decimal => given('m').times(given('years')).round();

const usedLoanFormula: Slip = {
  id: 'reducing-balance',
  work(problem) {
    const { given, wrong } = problem;
    const { present } = factorTable(given('rate').div(given('m')));
    return [wrong(given('pv').div(present(countOf(problem).toNumber())), 'rate')];
  },
  explain: () =>
    'You used the usual loan formula, which charges interest on what is still owed. A flat rate is charged on the whole loan for the whole time.',
};

const oneYearsInterest: Slip = {
  id: 'one-year-of-interest',
  work(problem) {
    const { given, wrong } = problem;
    return [wrong(given('pv').times(given('rate').plus(1)).div(countOf(problem)), 'years')];
  },
  explain: ({ shown }) =>
    `You added the interest for only one year. It is charged for all ${shown('years')}.`,
};

const leftOutTheLoan: Slip = {
  id: 'interest-only',
  work: (problem) => [problem.wrong(problem.solution.results.interest?.div(countOf(problem)))],
  explain: () => 'That pays only the interest. Add the loan to the interest before you divide.',
};

const gaveTheTotal: Slip = {
  id: 'other-result',
  work: ({ wrong, solution }) => [wrong(solution.results.total)],
  explain: () => 'That is the total to repay. Divide it by the number of payments.',
};

export const slips: Slip[] = [usedLoanFormula, oneYearsInterest, leftOutTheLoan, gaveTheTotal];
