import { between, moved, times } from '../../practice/draws.ts';
import { SAVERS } from '../../practice/scenes/savers.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(SAVERS, {
  section: 'doubling-and-growth-rates#the-time-to-any-goal',
  draws: { fv: times('pv', between(1.3, 1.7, 0.1), 100) },
  tell: '{He} puts {pv} into an account that pays {rate} a year, compounded {n}. {He} wants the balance to reach {fv}.',
  ask: 'How long will that take?',
  meaning: {
    ask: 'Use logarithms to find the time.',
    right: 'After this time, the deposit and its interest together make {fv}.',
    wrong: [
      'After this time, the interest alone makes {fv}.',
      'It is the number of times that interest is added.',
    ],
  },
  side: {
    draws: { fv2: times('fv', between(1.1, 1.3, 0.1), 100) },
    ask: 'How much longer would it take to reach {fv2} than to reach {fv}?',
    work: {
      higher: solve('The higher goal', { fv: '{fv2}' }),
      longer: sum('The difference', 'higher - answer', 'years'),
    },
  },
  offers: {
    draws: { rate2: moved('rate', -0.25, -0.5, -0.75), extra: times('pv', between(0.02, 0.06, 0.01), 10) },
    tell: '{He} has {pv}, and wants it to reach {fv}. Bank A pays {rate} a year. Bank B pays {rate2} a year, and adds a gift of {extra} to the deposit at the start. Both compound {n}.',
    noun: 'Bank',
    ask: 'With which bank does {he} reach the goal sooner?',
    best: 'least',
    gap: 'How much sooner does {he} reach it?',
    workB: { start: sum('Deposit with the gift', 'pv + extra'), time: solve('', { pv: '{start}' }) },
  },
  change: {
    draws: { rate2: moved('rate', -1, 1, 1.5), yearsFirst: between(2, 3) },
    tell: '{He} puts {pv} into an account that pays {rate} a year, compounded {n}. After {yearsFirst} the rate changes to {rate2} a year, still compounded {n}.',
    ask: 'How long after the change does the balance reach {fv}?',
    work: {
      before: sum('Balance at the change', 'pv * (1 + rate / n)^(n * yearsFirst)'),
      time: solve('After the change', { pv: '{before}', rate: '{rate2}' }),
    },
  },
});
