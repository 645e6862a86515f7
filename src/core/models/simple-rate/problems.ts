import { between, moved, worked } from '../../practice/draws.ts';
import { SAVERS } from '../../practice/scenes/savers.ts';
import { inScenes, type Setting, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(SAVERS, {
  section: 'simple-vs-compound#finding-the-rate-the-time-or-the-principal',
  draws: { rate: between(3, 7, 0.5), fv: worked('pv * (1 + rate * years)') },
  tell: '{He} puts {pv} into an account that pays simple interest. After {years}, the balance is {fv}.',
  ask: 'What yearly rate does the account pay?',
  meaning: {
    ask: 'Find the rate of simple interest.',
    right: 'Each year’s interest is this percentage of the first deposit.',
    wrong: [
      'Each year’s interest is this percentage of the latest balance.',
      'Over the whole time, the balance grows by this percentage.',
    ],
  },
  side: {
    ask: 'How much interest does it pay each year?',
    work: { each: sum('Interest for one year', '(fv - pv) / years') },
  },
  offers: {
    draws: {
      years2: moved('years', 1, 2),
      rateB: moved('rate', -0.5, 0.5, 1),
      fv2: worked('pv * (1 + rateB * years2)'),
    },
    tell: '{He} has {pv} to save at simple interest. Account A would turn it into {fv} in {years}. Account B would turn it into {fv2} in {years2}.',
    noun: 'Account',
    ask: 'Which account pays the higher yearly rate?',
    best: 'most',
    gap: 'By how many percentage points is it higher?',
  },
  change: {
    draws: {
      rate2: moved('rate', -1, 1, 1.5),
      years2: between(2, 4),
      fv2: worked('fv + pv * rate2 * years2'),
    },
    tell: '{He} puts {pv} into an account that pays {rate} a year simple interest. After {years} the rate changes. After another {years2}, the balance is {fv2}.',
    ask: 'What is the new yearly rate?',
    work: {
      before: sum('Balance when the rate changes', 'pv + pv * rate * years'),
      later: sum('Interest after that', 'fv2 - before'),
      found: sum('New yearly rate', 'later / years2 / pv', 'percent'),
    },
  },
});
