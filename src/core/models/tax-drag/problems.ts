import { between, moved, oneOf } from '../../practice/draws.ts';
import { SAVERS } from '../../practice/scenes/savers.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(SAVERS, {
  section: 'taxes#the-rate-after-tax',
  draws: { rate: between(4, 7, 0.25), years: between(8, 20), tax: oneOf(15, 20, 22, 25, 30) },
  tell: '{He} invests {pv} for {years} at {rate} a year, compounded yearly. Each year, {tax} of that year’s interest is taken from the account as tax.',
  ask: 'How much does {he} have at the end?',
  meaning: {
    ask: 'Find the future value after tax.',
    right: 'It is what {he} keeps, with no more tax to pay on the interest.',
    wrong: ['It is the balance from which {tax} must still be taken.', 'It is the total tax that {he} pays.'],
  },
  side: {
    ask: 'How much more would {he} have at the end with no tax?',
    work: { untaxed: sum('With no tax', 'pv * (1 + rate)^years'), drag: sum('Tax drag', 'untaxed - answer') },
  },
  offers: {
    draws: { rateFree: moved('rate', -0.5, -0.75, -1.5, -2) },
    tell: '{He} has {pv} to invest for {years}. Account A pays {rate} a year, and {tax} of each year’s interest is taken as tax. Account B pays {rateFree} a year, with no tax. Both compound yearly.',
    noun: 'Account',
    ask: 'Which account gives {him} more at the end?',
    best: 'most',
    gap: 'How much more does it give?',
    workB: { balance: sum('With no tax', 'pv * (1 + rateFree)^years') },
  },
  change: {
    draws: { tax2: moved('tax', 5, 10), years2: between(3, 7) },
    tell: '{He} invests {pv} at {rate} a year, compounded yearly. Tax is taken from each year’s interest: {tax} for {years}, and then {tax2} for another {years2}.',
    ask: 'How much does {he} have at the end?',
    work: {
      before: solve('Until the change'),
      after: solve('After the change', { pv: '{before}', tax: '{tax2}', years: '{years2}' }),
    },
  },
});
