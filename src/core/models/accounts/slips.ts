import type { Slip } from '../../diagnosis/slip.ts';
import { multiply, subtract } from '../../expression/tree.ts';

const taxedTwice: Slip = {
  id: 'taxed-twice',
  work: ({ wrong, answer, input }) => [wrong(multiply(answer, subtract(1, input('tax'))))],
  explain: () =>
    'You took tax when the money went in, and again when it came out. For a deferred account, take it only when the money comes out.',
};

export const slips: Slip[] = [taxedTwice];
