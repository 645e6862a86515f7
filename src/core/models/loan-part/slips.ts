import type { Problem } from '../../diagnosis/problem.ts';
import type { Slip } from '../../diagnosis/slip.ts';
import { add, divide, type Expression, literal, multiply, subtract } from '../../expression/tree.ts';
import { ratePerPayment } from '../../finance/growth.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { inline } from '../../working/step.ts';
import type { model } from './model.ts';
import { unroundedInterest } from './unrounded.ts';

const solutionOf = ({ solution }: Problem): SolutionOf<typeof model> =>
  solution as unknown as SolutionOf<typeof model>;
const chosenCount = ({ input }: Problem): Expression => add(subtract(input('to'), input('from')), 1);

const onTheWholeLoan: Slip = {
  id: 'simple-interest',
  work(problem) {
    const { pv, rate, n, m } = solutionOf(problem).inputs;
    return [problem.wrong(multiply(multiply(pv, ratePerPayment(inline, rate, n, m)), chosenCount(problem)))];
  },
  explain: () =>
    'You charged interest on the whole loan each time. Charge it on what is still owed, which falls with every payment.',
};

const spreadEvenly: Slip = {
  id: 'spread-evenly',
  work(problem) {
    const { count, paid } = solutionOf(problem).detail.repayment;
    const interest = subtract(literal(paid(count), 'money'), problem.input('pv'));
    return [count > 0 && problem.wrong(multiply(divide(interest, count), chosenCount(problem)))];
  },
  explain: () =>
    'You shared the loan’s interest equally among its payments, but early payments include more of it. Find how far the debt fell, and subtract that from the payments.',
};

const missedOne: Slip = {
  id: 'count-off-by-one',
  rarity: 'usual',
  applies: ({ given }) => given('to').gt(given('from')),
  work: ({ redo, given }) => [
    redo({ from: given('from').plus(1).toFixed() }),
    redo({ to: given('to').minus(1).toFixed() }),
  ],
  explain: ({ shown }) =>
    `You left out one payment. Count both payment ${shown('from')} and payment ${shown('to')}.`,
};

const roundedNothing: Slip = {
  id: 'rounded-other-way',
  subtle: true,
  convention: true,
  work: (problem) => [problem.wrong(unroundedInterest(solutionOf(problem).inputs))],
  explain: () =>
    'You rounded nothing on the way, as a spreadsheet does. This page rounds the payment and each period’s interest, as a lender does.',
};

export const slips: Slip[] = [onTheWholeLoan, spreadEvenly, missedOne, roundedNothing];
