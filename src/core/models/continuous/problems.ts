import { between, moved } from '../../practice/draws.ts';
import { SAVERS } from '../../practice/scenes/savers.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(SAVERS, {
  section: 'continuous-compounding#any-rate-any-time',
  draws: { rate: between(4.5, 7.5, 0.25) },
  tell: '{He} invests {pv} for {years}. Suppose that it earns {rate} a year, compounded continuously.',
  ask: 'How much does {he} have at the end?',
  meaning: {
    ask: 'Find the future value.',
    right: 'No frequency of compounding could give more than this, at this yearly rate.',
    wrong: [
      'Daily compounding would give more than this, at this yearly rate.',
      'It is the interest that {he} earns in {years}.',
    ],
  },
  side: {
    ask: 'How much more does {he} have at the end than yearly compounding would give?',
    work: {
      yearly: sum('Compounded yearly', 'pv * (1 + rate)^years'),
      more: sum('The difference', 'answer - yearly'),
    },
  },
  offers: {
    draws: { rateYearly: moved('rate', 0.05, 0.1, 0.2, 0.3, 0.4) },
    tell: '{He} has {pv} to invest for {years}. Suppose that Bank A pays {rate} a year, compounded continuously. Bank B pays {rateYearly} a year, compounded yearly.',
    noun: 'Bank',
    ask: 'Which bank gives {him} more at the end?',
    best: 'most',
    gap: 'How much more does it give?',
    workB: { balance: sum('Compounded yearly', 'pv * (1 + rateYearly)^years') },
  },
  change: {
    draws: { rate2: moved('rate', -2, -1, 1), years2: between(2, 5) },
    tell: '{He} invests {pv}. Suppose that it earns {rate} a year for {years}, and then {rate2} a year for another {years2}. Both rates are compounded continuously.',
    ask: 'How much does {he} have at the end?',
    work: {
      before: solve('Until the change'),
      after: solve('After the change', { pv: '{before}', rate: '{rate2}', years: '{years2}' }),
    },
  },
});
