import { add, literal, multiply } from '../../expression/tree.ts';
import { Decimal } from '../../numbers/decimal.ts';
import type { Problem } from '../../diagnosis/problem.ts';
import { asText, type Slip } from '../../diagnosis/slip.ts';

const percents = ({ solution }: Problem): string[] => solution.texts.returns?.split('_') ?? [];
const total = (problem: Problem): Decimal => Decimal.sum(...percents(problem));

const averagedReturns: Slip = {
  id: 'averaged-returns',
  applies: (problem) => percents(problem).length > 1,
  work(problem) {
    const years = percents(problem);
    const average = asText(total(problem).div(years.length));
    return [problem.redo({ returns: years.map(() => average).join('_') })];
  },
  explain: () =>
    'You used the average return for every year. Each return is a percentage of a different balance, so take the years one at a time.',
};

const addedReturns: Slip = {
  id: 'simple-interest',
  applies: (problem) => percents(problem).length > 1 && !problem.pays,
  work: (problem) => [problem.wrong(multiply(problem.input('pv'), add(1, literal(total(problem).div(100)))))],
  explain: () =>
    'You added the returns, which takes each as a percentage of the starting amount. Each is a percentage of the year before, so multiply their growth factors.',
};

export const slips: Slip[] = [addedReturns, averagedReturns];
