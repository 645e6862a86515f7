import type { Problem } from '../../diagnosis/problem.ts';
import type { Slip } from '../../diagnosis/slip.ts';
import type { Decimal } from '../../numbers/decimal.ts';

const afterMonths = ({ given }: Problem, kept: Decimal): Decimal =>
  given('pv').times(kept.pow(given('years').times(12).floor()));

const leftOutInterest: Slip = {
  id: 'deposits-only',
  work: (problem) => [problem.wrong(afterMonths(problem, problem.given('minimum').neg().plus(1)), 'rate')],
  explain: () => 'You left out the interest. Each month it is added to the debt before you pay.',
};

const subtractedThePercents: Slip = {
  id: 'subtracted-percents',
  work(problem) {
    const kept = problem.given('rate').div(12).plus(1).minus(problem.given('minimum'));
    return [problem.wrong(afterMonths(problem, kept), 'minimum')];
  },
  explain: () =>
    'You subtracted the minimum from the monthly rate. The minimum is a percent of the debt after interest, so multiply the two factors.',
};

const keptThePayment: Slip = {
  id: 'fixed-payment',
  work({ wrong, solveWith, solution }) {
    const owed = solveWith({ floor: solution.results.first?.toFixed() ?? '0', minimum: '0' })?.answer;
    return [owed?.gt(0) && wrong(owed, 'minimum')];
  },
  explain: () => 'You used the first payment for every month. The minimum falls as the debt falls.',
};

export const slips: Slip[] = [leftOutInterest, subtractedThePercents, keptThePayment];
