import { between, moved, times, worked } from '../../practice/draws.ts';
import { SAVERS } from '../../practice/scenes/savers.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(SAVERS, {
  section: 'simple-vs-compound#finding-the-rate-the-time-or-the-principal',
  draws: { rate: between(3, 6), fv: worked('pv * (1 + rate * years)') },
  tell: '{He} puts {pv} into an account that pays {rate} a year simple interest. {He} wants the balance to reach {fv}.',
  ask: 'How many years will that take?',
  meaning: {
    ask: 'Find the time, in years.',
    right: 'After this time, the deposit and its interest together make {fv}.',
    wrong: ['After this time, the interest alone makes {fv}.', 'After this time, the deposit has doubled.'],
  },
  side: {
    ask: 'After one year, how much more will {he} still need?',
    work: {
      interest: sum('Interest for one year', 'pv * rate'),
      short: sum('Still needed', 'fv - pv - interest'),
    },
  },
  offers: {
    draws: { rate2: moved('rate', -1, -0.5), extra: times('pv', between(0.01, 0.06, 0.01), 10) },
    tell: '{He} has {pv}, and wants it to reach {fv}. Account A pays {rate} a year simple interest. Account B pays {rate2} a year simple interest, and adds a gift of {extra} to the deposit at the start.',
    noun: 'Account',
    ask: 'Which account reaches the goal sooner?',
    best: 'least',
    gap: 'How much sooner does it reach it?',
    workB: { start: sum('Deposit with the gift', 'pv + extra'), time: solve('', { pv: '{start}' }) },
  },
  change: {
    draws: { rate2: moved('rate', -1, 1, 2) },
    tell: '{He} puts {pv} into an account at simple interest. It pays {rate} in the first year, and {rate2} a year after that.',
    ask: 'How many years in all will the balance take to reach {fv}?',
    work: {
      needed: sum('Interest still needed after a year', 'fv - pv - pv * rate'),
      each: sum('Interest in each later year', 'pv * rate2'),
      time: sum('Time in all', '1 + needed / each', 'years'),
    },
  },
});
