import { plainBalance, type Slip } from '../../diagnosis/slip.ts';
import { multiply } from '../../expression/tree.ts';

const feeOnTheStart: Slip = {
  id: 'simple-interest',
  applies: ({ pays }) => !pays,
  work: ({ wrong, input }) => [wrong(multiply(multiply(input('pv'), input('fee')), input('years')), 'fee')],
  explain: () =>
    'You charged the fee on the starting amount only. It is charged on the whole balance each year, so subtract it from the rate.',
};

const feeOnce: Slip = {
  id: 'fee-once',
  work: (problem) => [problem.wrong(multiply(plainBalance(problem), problem.input('fee')), 'fee')],
  explain: ({ shown }) =>
    `You took ${shown('fee')} once, from the final balance. The fee is charged every year, so subtract it from the rate.`,
};

export const slips: Slip[] = [feeOnTheStart, feeOnce];
