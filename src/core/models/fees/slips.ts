import { plainBalance, type Slip } from '../../diagnosis/slip.ts';

const feeOnTheStart: Slip = {
  id: 'simple-interest',
  applies: ({ pays }) => !pays,
  work: ({ wrong, given }) => [wrong(given('pv').times(given('fee')).times(given('years')), 'fee')],
  explain: () =>
    'You charged the fee on the starting amount only. It falls on the growing balance, and what it takes stops growing too.',
};

const feeOnce: Slip = {
  id: 'fee-once',
  work: (problem) => [problem.wrong(plainBalance(problem).times(problem.given('fee')), 'fee')],
  explain: ({ shown }) =>
    `You took ${shown('fee')} once, from the final balance. The fee comes off the rate in every year.`,
};

export const slips: Slip[] = [feeOnTheStart, feeOnce];
