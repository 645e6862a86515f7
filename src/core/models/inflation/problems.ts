import { between, moved, oneOf } from '../../practice/draws.ts';
import { SAVERS } from '../../practice/scenes/savers.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(SAVERS, {
  section: 'inflation#count-baskets-not-money',
  draws: { years: between(5, 15), inflation: oneOf(1.8, 2.2, 2.4, 2.8, 3.2, 3.6, 4.4, 5.2) },
  tell: '{He} saves {pv} for {years} at {rate} a year, compounded yearly. Prices rise by {inflation} a year.',
  ask: 'What is the final balance worth in today’s money?',
  meaning: {
    ask: 'Find the real value of the final balance.',
    right: 'The final balance will buy what this much buys today.',
    wrong: [
      'It is the balance that {his} bank statement will show.',
      'It is the amount that {he} loses to inflation.',
    ],
  },
  side: {
    ask: 'What is the real rate of interest?',
    work: { real: sum('Real rate', '(1 + rate) / (1 + inflation) - 1', 'percent') },
  },
  offers: {
    draws: { rateReal: between(0.5, 2.5, 0.25) },
    tell: '{He} has {pv} to save for {years}, and expects inflation of {inflation} a year. Account A pays {rate} a year. Account B follows prices, and pays a real rate of {rateReal} a year. Both compound yearly.',
    noun: 'Account',
    ask: 'Which account ends with more, in today’s money?',
    best: 'most',
    gap: 'How much more is that, in today’s money?',
    workB: { real: sum('In today’s money', 'pv * (1 + rateReal)^years') },
  },
  change: {
    draws: { inflation2: moved('inflation', 1.5, 2.5, 3.5), years2: between(2, 4) },
    tell: '{He} saves {pv} at {rate} a year, compounded yearly. Prices rise by {inflation} a year for {years}, and then by {inflation2} a year for another {years2}.',
    ask: 'What is the final balance worth in today’s money?',
    work: {
      before: solve('Until the change'),
      after: solve('After the change, still in today’s money', {
        pv: '{before}',
        inflation: '{inflation2}',
        years: '{years2}',
      }),
    },
  },
});
