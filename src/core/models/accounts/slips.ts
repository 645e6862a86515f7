import type { Slip } from '../../diagnosis/slip.ts';
import { ONE } from '../../numbers/decimal.ts';

const taxedTwice: Slip = {
  id: 'taxed-twice',
  work: ({ wrong, exact, given }) => [wrong(exact.times(ONE.minus(given('tax'))))],
  explain: () =>
    'You took tax on the way in and again on the way out. A deferred account is taxed only on the way out.',
};

export const slips: Slip[] = [taxedTwice];
