import { plainBalance, scaled, type Slip } from '../../diagnosis/slip.ts';
import { ONE } from '../../numbers/decimal.ts';

const taxedAtTheEnd: Slip = {
  id: 'taxed-at-the-end',
  work(problem) {
    const [all, { given }] = [plainBalance(problem), problem];
    return [problem.wrong(all.minus(all.minus(given('pv')).times(given('tax'))), 'tax')];
  },
  explain: () =>
    'You taxed the whole gain once, at the end. Here tax leaves every year, and what has left earns nothing afterwards.',
};

const taxedTheBalance: Slip = {
  id: 'taxed-the-balance',
  work: (problem) => [problem.wrong(plainBalance(problem).times(ONE.minus(problem.given('tax'))), 'tax')],
  explain: ({ shown }) =>
    `You took ${shown('tax')} of the whole balance. The tax falls only on each year’s interest.`,
};

const taxedEachPeriod: Slip = {
  id: 'taxed-each-period',
  applies: (problem) => problem.solution.texts.n !== '1',
  work(problem) {
    const net = scaled(problem, ['rate'], (rate) => rate.times(ONE.minus(problem.given('tax'))));
    return [problem.wrong(problem.solveWith({ ...net, tax: '0' })?.answer, 'tax')];
  },
  explain: () =>
    'You took tax each time interest was added. Here the interest compounds all year, and is taxed at the year’s end.',
};

export const slips: Slip[] = [taxedAtTheEnd, taxedTheBalance, taxedEachPeriod];
