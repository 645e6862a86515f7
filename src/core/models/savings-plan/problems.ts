import { between, moved, oneOf } from '../../practice/draws.ts';
import { SAVERS } from '../../practice/scenes/savers.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

const TERMS =
  'It earns {rate} a year, compounded yearly. A fee of {fee} a year comes off that rate, and then {tax} of each year’s gain is taken as tax.';

export const problems: Setting[] = inScenes(SAVERS, {
  section: 'fees#fees-tax-and-inflation-on-one-plan',
  draws: {
    rate: between(6, 8, 0.25),
    years: between(10, 30, 5),
    fee: between(0.5, 1.5, 0.25),
    tax: oneOf(15, 20, 25),
  },
  tell: `{He} invests {pv} in a fund for {years}. ${TERMS}`,
  ask: 'What is the final balance?',
  meaning: {
    ask: 'Find the future value after the fee and the tax.',
    right: 'It is the balance that {he} will see, before allowing for inflation.',
    wrong: [
      'It is what the balance will be worth in today’s money.',
      'It is the total cost of the fee and the tax.',
    ],
  },
  side: {
    draws: { inflationLater: between(2, 3.5, 0.5) },
    ask: 'Prices rise by {inflationLater} a year. What is the final balance worth in today’s money?',
    work: { real: sum('In today’s money', 'answer / (1 + inflationLater)^years') },
  },
  offers: {
    draws: { fee2: moved('fee', 0.5, 1, 1.5, 2), tax2: '0' },
    tell: '{He} has {pv} to invest for {years}. Two funds both earn {rate} a year, compounded yearly. Fund A takes a fee of {fee} a year off that rate, and then {tax} of each year’s gain goes in tax. Fund B is free of tax, but its fee is {fee2} a year.',
    noun: 'Fund',
    ask: 'Which fund gives {him} more at the end?',
    best: 'most',
    gap: 'How much more does it give?',
  },
  change: {
    draws: { yearsFirst: between(3, 8) },
    tell: `{He} invests {pv} in a fund. ${TERMS} After {yearsFirst}, {he} moves the fund into an account that is free of tax. The fee stays the same.`,
    ask: 'What is the balance after another {years}?',
    work: {
      before: solve('Until the change', { years: '{yearsFirst}' }),
      after: solve('After the change', { pv: '{before}', tax: '0' }),
    },
  },
});
