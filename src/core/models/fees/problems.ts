import { between, moved, oneOf } from '../../practice/draws.ts';
import { SAVERS } from '../../practice/scenes/savers.ts';
import { inScenes, type Setting, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(SAVERS, {
  section: 'fees#from-the-pattern-to-the-formula',
  draws: { rate: between(6, 8, 0.25), years: between(15, 40, 5), fee: between(0.75, 1.75, 0.25) },
  tell: '{He} invests {pv} in a fund for {years}. It earns {rate} a year, compounded yearly, but a fee of {fee} a year comes off that rate.',
  ask: 'How much less does {he} have at the end than with no fee?',
  meaning: {
    ask: 'Find the cost of the fee.',
    right: 'It is the fees that {he} pays, and the growth that they would have earned.',
    wrong: ['It is only the total of the fees that {he} pays.', 'It is {fee} of the final balance.'],
  },
  side: {
    ask: 'How much does {he} gain in all, after the fee?',
    work: {
      balance: sum('With the fee', 'pv * (1 + rate - fee)^years'),
      gained: sum('The gain', 'balance - pv'),
    },
  },
  offers: {
    draws: { feeLow: moved('fee', -0.1, -0.2, -0.3), share: between(3, 6) },
    tell: '{He} has {pv} to invest for {years}. Two funds both earn {rate} a year, compounded yearly. Fund A takes {fee} a year off that rate. Fund B takes only {feeLow} a year, but also takes {share} of the money at the start.',
    noun: 'Fund',
    ask: 'Which fund gives {him} more at the end?',
    best: 'most',
    gap: 'How much more does it give?',
    work: { balance: sum('Final balance', 'pv * (1 + rate - fee)^years') },
    workB: { balance: sum('Final balance', 'pv * (1 - share) * (1 + rate - feeLow)^years') },
  },
  change: {
    draws: { fee2: oneOf(0.1, 0.2, 0.3), yearsFirst: between(5, 10) },
    tell: '{He} invests {pv} in a fund that earns {rate} a year, compounded yearly. A fee of {fee} a year comes off that rate. After {yearsFirst}, the fee is cut to {fee2} a year.',
    ask: 'How much does {he} have after another {years}?',
    work: {
      before: sum('Balance at the change', 'pv * (1 + rate - fee)^yearsFirst'),
      after: sum('Final balance', 'before * (1 + rate - fee2)^years'),
    },
  },
});
