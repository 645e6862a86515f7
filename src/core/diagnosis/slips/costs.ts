import { futureValue } from '../../models/future-value.ts';
import { type Decimal, ONE } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';
import type { Problem } from '../problem.ts';
import { mainSteps } from '../rework.ts';
import { asText, scaled, type Slip } from '../slip.ts';

/** The balance with nothing taken out, unrounded. */
function untouched({ solveWith, exact }: Problem): Decimal {
  const solution = solveWith({}, futureValue);
  return (solution && mainSteps(solution).at(-1)?.value) ?? exact;
}

const percentOf = ({ given }: Problem, name: string): Decimal => given(name).times(100);
const isTaxedYearly = ({ asks }: Problem): boolean => asks === 'taxed';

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

/** Many books go by way of the real rate, which is not among the steps to the answer. */
export const roundedRealRates: Slip[] = [1, 2, 3, 4].map((places) => ({
  id: 'rounded-early',
  subtle: true,
  applies: ({ asks, solution }) => asks === 'real' && 'realRate' in solution.results,
  work({ solveWith, wrong, solution }) {
    const rate = solution.results.realRate?.toFixed(places) ?? '0';
    return [wrong(solveWith({ rate, n: '1', inflation: '0' })?.answer, 'inflation')];
  },
  explain: ({ solution: { results, style } }) =>
    `That grows the money at the real rate, which is sound, but with that rate rounded to ${formatValue(results.realRate ?? ONE, 'percent', style, places)}. Keep all its digits.`,
}));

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

export const taxedAtTheEnd: Slip = {
  id: 'taxed-at-the-end',
  applies: isTaxedYearly,
  work(problem) {
    const [all, { given }] = [untouched(problem), problem];
    return [problem.wrong(all.minus(all.minus(given('pv')).times(given('tax'))), 'tax')];
  },
  explain: () =>
    'You taxed the whole gain once, at the end. Here tax leaves every year, and what has left earns nothing afterwards.',
};

export const taxedTheBalance: Slip = {
  id: 'taxed-the-balance',
  applies: isTaxedYearly,
  work: (problem) => [problem.wrong(untouched(problem).times(ONE.minus(problem.given('tax'))), 'tax')],
  explain: ({ shown }) =>
    `You took ${shown('tax')} of the whole balance. The tax falls only on each year’s interest.`,
};

export const taxedEachPeriod: Slip = {
  id: 'taxed-each-period',
  applies: (problem) => isTaxedYearly(problem) && problem.solution.texts.n !== '1',
  work(problem) {
    const net = scaled(problem, ['rate'], (rate) => rate.times(ONE.minus(problem.given('tax'))));
    return [problem.wrong(problem.solveWith({ ...net, tax: '0' })?.answer, 'tax')];
  },
  explain: () =>
    'You took tax each time interest was added. Here the interest compounds all year, and is taxed at the year’s end.',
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

export const taxedTwice: Slip = {
  id: 'taxed-twice',
  applies: ({ asks }) => asks === 'deferred',
  work: ({ wrong, exact, given }) => [wrong(exact.times(ONE.minus(given('tax'))))],
  explain: () =>
    'You took tax on the way in and again on the way out. A deferred account is taxed only on the way out.',
};

export const feeOnce: Slip = {
  id: 'fee-once',
  applies: ({ asks, takes }) => asks === 'cost' && takes('fee'),
  work: (problem) => [problem.wrong(untouched(problem).times(problem.given('fee')), 'fee')],
  explain: ({ shown }) =>
    `You took ${shown('fee')} once, from the final balance. The fee comes off the rate in every year.`,
};

export const feeOnTheStart: Slip = {
  id: 'simple-interest',
  applies: ({ asks, takes, pays }) => asks === 'cost' && takes('fee') && !pays,
  work: ({ wrong, given }) => [wrong(given('pv').times(given('fee')).times(given('years')), 'fee')],
  explain: () =>
    'You charged the fee on the starting amount only. It falls on the growing balance, and what it takes stops growing too.',
};
