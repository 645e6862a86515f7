import { between, moved } from '../../practice/draws.ts';
import { GOALS } from '../../practice/scenes/goals.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(GOALS, {
  section: 'simple-vs-compound#finding-the-rate-the-time-or-the-principal',
  tell: '{He} will need {fv} in {years}. {His} account pays {rate} a year simple interest.',
  ask: 'How much must {he} put in now?',
  meaning: {
    ask: 'Find the principal.',
    right: 'It is the single deposit that {he} must make now.',
    wrong: [
      'It is the deposit that {he} must make every year.',
      'It is the interest that the account will pay.',
    ],
  },
  side: {
    ask: '{He} makes one deposit now that will just reach the goal. How much interest does it earn?',
    work: { interest: sum('Interest in all', 'fv - answer') },
  },
  offers: {
    draws: { rate2: moved('rate', 0.25, 0.5, 0.75), cost: between(20, 150, 10) },
    tell: '{He} will need {fv} in {years}. Account A pays {rate} a year simple interest. Account B pays {rate2} a year simple interest, but costs {cost} to open.',
    noun: 'Account',
    ask: 'Which account needs less money now?',
    best: 'least',
    gap: 'How much less does it need?',
    workB: { deposit: solve(''), total: sum('With the charge', 'deposit + cost') },
  },
  change: {
    draws: { rate2: moved('rate', -1, -0.5, 0.5, 1) },
    tell: '{He} will need {fv} in {years}. {His} account pays simple interest: {rate2} in the first year, and {rate} a year after that.',
    ask: 'How much must {he} put in now?',
    work: {
      share: sum('Interest in all, as a percentage', 'rate2 + rate * (years - 1)', 'percent'),
      deposit: sum('Deposit now', 'fv / (1 + share)'),
    },
  },
});
