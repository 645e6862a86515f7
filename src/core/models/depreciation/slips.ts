import { scaled, type Slip } from '../../diagnosis/slip.ts';

const straightLine: Slip = {
  id: 'simple-interest',
  work: ({ wrong, solution }) => [wrong(solution.results.straight, 'rate')],
  explain: ({ shown }) =>
    `You took ${shown('rate')} of the cost every year, which is the straight line method. Here each loss is a percent of the value that is left.`,
};

const grewInstead: Slip = {
  id: 'wrong-direction',
  work: (problem) => [problem.redo(scaled(problem, ['rate'], (rate) => rate.neg()))],
  explain: () => 'You added the rate to 1, which makes the value grow. For a loss, subtract the rate from 1.',
};

const discounted: Slip = {
  id: 'discounted',
  work(problem) {
    const grown = problem.solveWith(scaled(problem, ['rate'], (rate) => rate.neg()));
    const growth = grown?.steps.findLast((step) => step.unit === 'number')?.value;
    return [problem.wrong(growth && problem.given('pv').div(growth), 'rate')];
  },
  explain: () =>
    'You divided by 1 plus the rate, as for a present value. For a loss, multiply by 1 minus the rate.',
};

const keptTheLoss: Slip = {
  id: 'kept-the-loss',
  applies: ({ solution }) => solution.texts.n === '1',
  work: (problem) => [problem.redo(scaled(problem, ['rate'], (rate) => rate.neg().plus(100)))],
  explain: ({ shown }) =>
    `You multiplied by ${shown('rate')}, which is the share that is lost. Multiply by the share that is kept.`,
};

const gaveTheLoss: Slip = {
  id: 'other-result',
  work: ({ wrong, solution }) => [wrong(solution.results.lost)],
  explain: () => 'That is the value that was lost. Subtract it from the cost to find the value that is left.',
};

export const slips: Slip[] = [straightLine, grewInstead, discounted, keptTheLoss, gaveTheLoss];
