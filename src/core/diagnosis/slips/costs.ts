import type { Decimal } from '../../numbers/decimal.ts';
import type { Problem } from '../problem.ts';
import { asText, scaled, type Slip } from '../slip.ts';

const percentOf = ({ given }: Problem, name: string): Decimal => given(name).times(100);

export const subtractedInflation: Slip = {
  id: 'subtracted-inflation',
  applies: ({ takes }) => takes('inflation') && takes('rate'),
  work(problem) {
    const net = scaled(problem, ['rate'], (rate) => rate.minus(percentOf(problem, 'inflation')));
    const hasGrowth = problem.given('rate').minus(problem.given('inflation')).gt(-1);
    return [hasGrowth && problem.wrong(problem.solveWith({ ...net, inflation: '0' })?.answer, 'inflation')];
  },
  explain: ({ shown }) =>
    `You took ${shown('inflation')} from ${shown('rate')}. That shortcut is close but not exact: grow the money, then divide by the growth of prices.`,
};

export const ignoredInflation: Slip = {
  id: 'ignored-inflation',
  applies: ({ takes }) => takes('inflation'),
  work: ({ wrong, solveWith }) => [wrong(solveWith({ inflation: '0' })?.answer, 'inflation')],
  explain: () => 'That is the balance itself. To see what it buys, divide by how much prices have grown.',
};

export const ignoredTax: Slip = {
  id: 'ignored-tax',
  applies: ({ takes }) => takes('tax'),
  work: ({ wrong, solveWith, takes }) => [
    wrong(solveWith({ tax: '0', taxLater: '0' })?.answer, takes('taxLater') ? 'taxLater' : 'tax'),
  ],
  explain: () => 'That is the balance with no tax taken at all.',
};

export const keptTheTax: Slip = {
  id: 'kept-the-tax',
  applies: ({ takes }) => takes('tax'),
  work(problem) {
    const name = problem.takes('taxLater') ? 'taxLater' : 'tax';
    return [
      problem.wrong(
        problem.solveWith({ [name]: asText(percentOf(problem, name).neg().plus(100)) })?.answer,
        name,
      ),
    ];
  },
  explain: () =>
    'You multiplied by the tax rate, which is the share that goes. What stays is 1 minus the tax rate.',
};
