import type { Problem } from '../../diagnosis/problem.ts';
import type { Slip } from '../../diagnosis/slip.ts';
import type { Decimal } from '../../numbers/decimal.ts';
import type { SolutionOf } from '../../working/solution.ts';
import type { model } from './model.ts';

const chosenCount = ({ given }: Problem): Decimal => given('to').minus(given('from')).plus(1);

const onTheWholeLoan: Slip = {
  id: 'simple-interest',
  work: (problem) => [
    problem.wrong(problem.solveWith({ from: '1', to: '1' })?.answer.times(chosenCount(problem))),
  ],
  explain: () =>
    'You charged interest on the whole loan each time. The debt falls with every payment, so the interest falls too.',
};

const spreadEvenly: Slip = {
  id: 'spread-evenly',
  work(problem) {
    const { count, paid, owed } = (problem.solution as unknown as SolutionOf<typeof model>).detail.repayment;
    return [problem.wrong(paid(count).minus(owed(0)).times(chosenCount(problem)).div(count))];
  },
  explain: () =>
    'You shared the loan’s interest equally among its payments. Early payments hold more interest than late ones.',
};

const missedOne: Slip = {
  id: 'count-off-by-one',
  applies: ({ given }) => given('to').gt(given('from')),
  work: ({ redo, given }) => [
    redo({ from: given('from').plus(1).toFixed() }),
    redo({ to: given('to').minus(1).toFixed() }),
  ],
  explain: ({ shown }) =>
    `You left out one payment. Count both payment ${shown('from')} and payment ${shown('to')}.`,
};

const gaveThePayments: Slip = {
  id: 'other-result',
  work: ({ wrong, exact, solution }) => [wrong(solution.results.principal?.plus(exact))],
  explain: () => 'That is the total of the payments. Subtract the part that repaid the debt.',
};

export const slips: Slip[] = [onTheWholeLoan, spreadEvenly, missedOne, gaveThePayments];
