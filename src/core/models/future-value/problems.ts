import { between, moved, times } from '../../practice/draws.ts';
import { SAVERS } from '../../practice/scenes/savers.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(SAVERS, {
  section: 'future-value#once-a-month',
  tell: '{He} puts {pv} into an account for {years}. It pays {rate} a year, compounded {n}.',
  ask: 'How much is in the account at the end?',
  meaning: {
    ask: 'Find the future value.',
    right: 'It is the balance after {years}: the deposit and all its interest.',
    wrong: [
      'It is the interest that {he} earns in {years}.',
      'It is the amount that {he} must deposit today.',
    ],
  },
  side: {
    ask: 'How much interest does {he} earn in all?',
    work: { interest: sum('Interest in all', 'answer - pv') },
  },
  offers: {
    draws: { rate2: moved('rate', -0.25, -0.5, -0.75), extra: times('pv', between(0.01, 0.05, 0.01), 10) },
    tell: '{He} has {pv} to save for {years}. Bank A pays {rate} a year. Bank B pays {rate2} a year, and adds a gift of {extra} to the deposit at the start. Both compound {n}.',
    noun: 'Bank',
    ask: 'Which bank gives {him} more at the end?',
    best: 'most',
    gap: 'How much more does it give?',
    workB: { start: sum('Deposit with the gift', 'pv + extra'), balance: solve('', { pv: '{start}' }) },
  },
  change: {
    draws: { rate2: moved('rate', -1.5, -1, 1, 1.5), years2: between(2, 5) },
    tell: '{He} puts {pv} into an account that pays {rate} a year, compounded {n}. After {years} the rate changes to {rate2} a year, still compounded {n}.',
    ask: 'How much is in the account {years2} after the change?',
    work: {
      before: solve('Until the change'),
      after: solve('After the change', { pv: '{before}', rate: '{rate2}', years: '{years2}' }),
    },
  },
});
