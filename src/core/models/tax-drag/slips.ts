import { plainBalance, scaled, type Slip } from '../../diagnosis/slip.ts';
import { multiply, subtract } from '../../expression/tree.ts';
import { ONE } from '../../numbers/decimal.ts';

const taxedAtTheEnd: Slip = {
  id: 'taxed-at-the-end',
  work(problem) {
    const [all, { input }] = [plainBalance(problem), problem];
    return [problem.wrong(subtract(all, multiply(subtract(all, input('pv')), input('tax'))), 'tax')];
  },
  explain: () =>
    'You taxed the whole gain once, at the end. Here tax is paid every year, so grow the money at the rate after tax.',
};

const taxedTheBalance: Slip = {
  id: 'taxed-the-balance',
  work: (problem) => [
    problem.wrong(multiply(plainBalance(problem), subtract(1, problem.input('tax'))), 'tax'),
  ],
  explain: ({ shown }) =>
    `You took ${shown('tax')} of the whole balance. Take the tax only from each year’s interest.`,
};

const taxedEachPeriod: Slip = {
  id: 'taxed-each-period',
  applies: (problem) => problem.solution.texts.n !== '1',
  work(problem) {
    const net = scaled(problem, ['rate'], (rate) => rate.times(ONE.minus(problem.given('tax'))));
    return [problem.wrong(problem.solveWith({ ...net, tax: '0' }), 'tax')];
  },
  explain: () =>
    'You took tax each time interest was added. Compound for the whole year first, and then take the tax.',
};

export const slips: Slip[] = [taxedAtTheEnd, taxedTheBalance, taxedEachPeriod];
