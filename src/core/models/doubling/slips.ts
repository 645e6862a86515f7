import type { Slip } from '../../diagnosis/slip.ts';

const ruleOf72: Slip = {
  id: 'rule-of-72',
  work: ({ wrong, result }) => [wrong(result('rule72'))],
  explain: () => 'That is the Rule of 72, which is only an estimate. For the exact time, use logarithms.',
};

export const slips: Slip[] = [ruleOf72];
