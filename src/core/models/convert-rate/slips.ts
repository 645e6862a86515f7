import type { Slip } from '../../diagnosis/slip.ts';
import { divide } from '../../expression/tree.ts';

const convertedBackwards: Slip = {
  id: 'wrong-direction',
  subtle: true,
  work: ({ redo, solution: { texts } }) => [redo({ n: texts.nTo ?? '1', nTo: texts.n ?? '1' })],
  explain: ({ shown }) =>
    `You converted the wrong way. The rate that you are given is compounded ${shown('n')}, and the one that you need is compounded ${shown('nTo')}.`,
};

const stoppedAtApy: Slip = {
  id: 'other-result',
  work: ({ wrong, result }) => [wrong(result('apy'))],
  explain: ({ shown }) =>
    `That is the APY, which is the first half of the work. Now find the rate that gives this APY when it is compounded ${shown('nTo')}.`,
};

const leftPerPeriod: Slip = {
  id: 'rate-per-period',
  applies: ({ given }) => given('nTo').gt(1),
  work: ({ wrong, answer, input }) => [wrong(divide(answer, input('nTo')))],
  explain: () => 'That is the rate for one period. Multiply it by the number of periods in a year.',
};

export const slips: Slip[] = [convertedBackwards, stoppedAtApy, leftPerPeriod];
