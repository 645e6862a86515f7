import { between, moved, worked } from '../../practice/draws.ts';
import { GOALS } from '../../practice/scenes/goals.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(GOALS, {
  section: 'present-value#the-same-formula-run-backwards',
  tell: '{He} will need {fv} in {years}. {His} account pays {rate} a year, compounded {n}.',
  ask: 'What single deposit today would be just enough?',
  meaning: {
    ask: 'Find the present value.',
    right: 'This much today would grow to {fv} in {years}.',
    wrong: [
      '{fv} today would grow to this much in {years}.',
      '{He} must deposit this much every year for {years}.',
    ],
  },
  side: {
    ask: '{He} makes one deposit today that will just reach the goal. How much interest does it earn?',
    work: { interest: sum('Interest in all', 'fv - answer') },
  },
  offers: {
    draws: { rateB: moved('rate', -1.5, -1, 1, 1.5), cash: worked('fv / (1 + rateB)^years', 50) },
    tell: 'A relative offers to help. Offer A is {fv} in {years}. Offer B is {cash} today. {who} can invest at {rate} a year, compounded {n}.',
    noun: 'Offer',
    ask: 'Which offer has the higher present value?',
    best: 'most',
    gap: 'How much higher is it?',
    workB: { today: sum('Paid today', 'cash') },
  },
  change: {
    draws: { rate2: moved('rate', -1, -0.5, 1, 1.5), yearsFirst: between(1, 2) },
    tell: '{His} account pays {rate2} a year for {yearsFirst}, and then {rate} a year for another {years}, both compounded {n}. {He} will need {fv} at the end of that time.',
    ask: 'What single deposit today would be just enough?',
    work: {
      middle: solve('Back to the change of rate'),
      today: solve('Back to today', { fv: '{middle}', rate: '{rate2}', years: '{yearsFirst}' }),
    },
  },
});
