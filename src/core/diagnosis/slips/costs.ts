import type { Decimal } from '../../numbers/decimal.ts';
import type { Problem } from '../problem.ts';
import { asText, scaled, type Slip } from '../slip.ts';

const percentOf = ({ given }: Problem, name: string): Decimal => given(name).times(100);

export const subtractedInflation: Slip = {
  id: 'subtracted-inflation',
  applies: ({ takes, given }) => takes('inflation') && given('rate').minus(given('inflation')).gt(-1),
  work(problem) {
    const net = scaled(problem, ['rate'], (rate) => rate.minus(percentOf(problem, 'inflation')));
    return [problem.wrong(problem.solveWith({ ...net, inflation: '0' }), 'inflation')];
  },
  explain: ({ shown }) =>
    `You subtracted ${shown('inflation')} from ${shown('rate')}, which is only an estimate. Grow the money at the full rate, and divide by the growth of prices to see what it buys.`,
};

export const realRate: Slip = {
  id: 'real-rate',
  rarity: 'usual',
  applies: ({ takes, pays }) => takes('inflation') && pays,
  work(problem) {
    const real = scaled(problem, ['rate'], (rate) =>
      rate.plus(100).div(problem.given('inflation').plus(1)).minus(100),
    );
    return [problem.wrong(problem.solveWith({ ...real, inflation: '0' }), 'inflation')];
  },
  explain: () =>
    'You used the real rate, which assumes that the payments rise with prices. Grow the money at the full rate, and divide by the growth of prices to see what it buys.',
};

export const ignoredInflation: Slip = {
  id: 'ignored-inflation',
  applies: ({ takes }) => takes('inflation'),
  work: ({ wrong, solveWith }) => [wrong(solveWith({ inflation: '0' }), 'inflation')],
  explain: () => 'That is the balance before inflation. To see what it buys, divide by the growth of prices.',
};

export const ignoredTax: Slip = {
  id: 'ignored-tax',
  applies: ({ takes }) => takes('tax'),
  work: ({ wrong, solveWith, takes }) => [
    wrong(solveWith({ tax: '0', taxLater: '0' }), takes('taxLater') ? 'taxLater' : 'tax'),
  ],
  explain: () => 'That is the balance with no tax. Subtract the tax too.',
};

export const keptTheTax: Slip = {
  id: 'kept-the-tax',
  applies: ({ takes }) => takes('tax'),
  work(problem) {
    const name = problem.takes('taxLater') ? 'taxLater' : 'tax';
    return [
      problem.wrong(problem.solveWith({ [name]: asText(percentOf(problem, name).neg().plus(100)) }), name),
    ];
  },
  explain: () =>
    'You multiplied by the tax rate, which gives the part that you pay. To find the part that you keep, multiply by 1 minus the tax rate.',
};
