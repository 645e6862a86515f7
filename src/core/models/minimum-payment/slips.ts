import type { Problem } from '../../diagnosis/problem.ts';
import type { Slip } from '../../diagnosis/slip.ts';
import { add, divide, type Expression, literal, multiply, power, subtract } from '../../expression/tree.ts';

const afterMonths = ({ input, given }: Problem, kept: Expression): Expression =>
  multiply(input('pv'), power(kept, literal(given('years').times(12).floor())));

const leftOutInterest: Slip = {
  id: 'deposits-only',
  work: (problem) => [problem.wrong(afterMonths(problem, subtract(1, problem.input('minimum'))), 'rate')],
  explain: () => 'You left out the interest. Add it to the debt each month, before you pay.',
};

const subtractedThePercentages: Slip = {
  id: 'subtracted-percents',
  work(problem) {
    const kept = subtract(add(1, divide(problem.input('rate'), 12)), problem.input('minimum'));
    return [kept.value.gt(0) && problem.wrong(afterMonths(problem, kept), 'minimum')];
  },
  explain: () =>
    'You subtracted the minimum from the monthly rate. The minimum is a percentage of the debt after interest, so multiply the two factors.',
};

const keptThePayment: Slip = {
  id: 'fixed-payment',
  work({ wrong, solveWith, solution }) {
    const fixed = solveWith({ floor: solution.results.first?.toFixed() ?? '0', minimum: '0' });
    return [wrong(fixed?.answer.gt(0) && fixed, 'minimum')];
  },
  explain: () =>
    'You used the first payment for every month. Work out the minimum again each month, from the debt that is left.',
};

export const slips: Slip[] = [leftOutInterest, subtractedThePercentages, keptThePayment];
