import { scaled, type Slip } from '../../diagnosis/slip.ts';
import { divide, multiply, power } from '../../expression/tree.ts';
import { growthFactor } from '../../finance/growth.ts';
import type { Frequency } from '../../inputs/frequencies.ts';
import { inline } from '../../working/step.ts';

const straightLine: Slip = {
  id: 'simple-interest',
  work: ({ wrong, result }) => [wrong(result('straight'), 'rate')],
  explain: ({ shown }) =>
    `You took ${shown('rate')} of the cost every year, which is the straight line method. Take each loss from the value that is left.`,
};

const grewInstead: Slip = {
  id: 'wrong-direction',
  work: (problem) => [problem.redo(scaled(problem, ['rate'], (rate) => rate.neg()))],
  explain: () => 'You added the rate to 1, which makes the value grow. For a loss, subtract the rate from 1.',
};

const discounted: Slip = {
  id: 'discounted',
  work({ wrong, input, solution }) {
    const growth = growthFactor(inline, input('rate'), solution.inputs.n as Frequency, input('years'));
    return [wrong(divide(input('pv'), growth), 'rate')];
  },
  explain: () =>
    'You divided by 1 plus the rate, as for a present value. For a loss, multiply by 1 minus the rate.',
};

const keptTheLoss: Slip = {
  id: 'kept-the-loss',
  rarity: 'usual',
  applies: ({ solution, given }) => solution.texts.n === '1' && given('rate').gt(0),
  work: ({ wrong, input }) => [wrong(multiply(input('pv'), power(input('rate'), input('years'))), 'rate')],
  explain: ({ shown }) =>
    `You multiplied by ${shown('rate')}, which is the fraction that is lost. Multiply by the fraction that is kept.`,
};

export const slips: Slip[] = [straightLine, grewInstead, discounted, keptTheLoss];
