import { between, moved, times, worked } from '../../practice/draws.ts';
import { GOALS } from '../../practice/scenes/goals.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(GOALS, {
  section: 'annuities#the-deposit-that-reaches-a-goal',
  draws: { n: '12' },
  tell: '{He} will need {fv} in {years}, and will make equal deposits at the end of each month. {His} account pays {rate} a year, compounded {n}.',
  ask: 'How much must each deposit be?',
  meaning: {
    ask: 'Find the payment of the annuity.',
    right: 'Deposits of this size, with their interest, will grow to the goal.',
    wrong: [
      'Deposits of this size add up to the goal, with no help from interest.',
      'It is the interest that {he} earns each month.',
    ],
  },
  side: {
    ask: 'The deposits just reach the goal. How much of it comes from interest?',
    work: {
      paid: sum('Total of the deposits', 'answer * 12 * years'),
      interest: sum('Interest in all', 'fv - paid'),
    },
  },
  offers: {
    draws: { rate2: moved('rate', -0.5, -1, -1.5), extra: times('fv', between(0.01, 0.1, 0.01), 50) },
    tell: '{He} will need {fv} in {years}, and will save at the end of each month. Account A pays {rate} a year. Account B pays {rate2} a year, and adds a gift of {extra} at the end. Both compound {n}.',
    noun: 'Account',
    ask: 'Which account needs the smaller monthly deposit?',
    best: 'least',
    gap: 'How much smaller is it?',
    workB: { goal: sum('Goal without the gift', 'fv - extra'), deposit: solve('', { fv: '{goal}' }) },
  },
  change: {
    draws: { pmtFirst: worked('fv / (12 * (years + 1)) * 0.5', 10) },
    tell: 'For one year, {he} saves {pmtFirst} at the end of each month, at {rate} a year, compounded {n}. Then {he} changes the deposit, so as to have {fv} after another {years}.',
    ask: 'How much must the new monthly deposit be?',
    work: {
      saved: sum('Balance after one year', 'pmtFirst * ((1 + rate / 12)^12 - 1) / (rate / 12)'),
      deposit: solve('After the change', { pv: '{saved}' }),
    },
  },
});
