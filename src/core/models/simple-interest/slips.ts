import { plainBalance, type Slip } from '../../diagnosis/slip.ts';

const compounded: Slip = {
  id: 'compound-interest',
  work: (problem) => [problem.wrong(plainBalance(problem), 'years')],
  explain: () =>
    'You compounded the interest. Simple interest is paid on the starting amount alone, so every year adds the same.',
};

export const slips: Slip[] = [compounded];
