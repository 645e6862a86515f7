import { between, moved } from '../../practice/draws.ts';
import { SAVERS } from '../../practice/scenes/savers.ts';
import { inScenes, type Setting, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(SAVERS, {
  section: 'simple-vs-compound#bea-multiplies',
  draws: { years: between(5, 12) },
  tell: '{He} can put {pv} into one of two accounts for {years}. Both pay {rate} a year. One pays simple interest, and the other is compounded yearly.',
  ask: 'How much more would {he} have with compound interest?',
  meaning: {
    ask: 'Find the difference between the two final balances.',
    right: 'It is the interest that is earned on earlier interest.',
    wrong: [
      'It is all the interest that the compound account pays.',
      'It is how much more the compound account pays each year.',
    ],
  },
  side: {
    ask: 'How much interest would the compound account pay in all?',
    work: {
      balance: sum('Compound balance', 'pv * (1 + rate)^years'),
      interest: sum('Interest in all', 'balance - pv'),
    },
  },
  offers: {
    draws: { rateSimple: moved('rate', 0.25, 0.5, 0.75, 1, 1.25) },
    tell: '{He} has {pv} to save for {years}. Account A pays {rate} a year, compounded yearly. Account B pays {rateSimple} a year simple interest.',
    noun: 'Account',
    ask: 'Which account gives {him} more at the end?',
    best: 'most',
    gap: 'How much more does it give?',
    work: { balance: sum('Compound balance', 'pv * (1 + rate)^years') },
    workB: { balance: sum('Simple balance', 'pv + pv * rateSimple * years') },
  },
  change: {
    draws: { yearsFirst: between(2, 4) },
    tell: '{He} puts {pv} into an account that pays {rate} a year simple interest. After {yearsFirst}, {he} moves the whole balance to an account that pays the same rate, compounded yearly.',
    ask: 'How much does {he} have after another {years}?',
    work: {
      moved: sum('Balance that is moved', 'pv + pv * rate * yearsFirst'),
      balance: sum('Final balance', 'moved * (1 + rate)^years'),
    },
  },
});
