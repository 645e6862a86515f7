import type { Slip } from '../../diagnosis/slip.ts';

const ruleOf72: Slip = {
  id: 'rule-of-72',
  work: ({ wrong, solution }) => [wrong(solution.results.rule72)],
  explain: () => 'That is the Rule of 72, which is only an estimate. The exact time takes a logarithm.',
};

export const slips: Slip[] = [ruleOf72];
