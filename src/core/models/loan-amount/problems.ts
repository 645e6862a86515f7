import { between, moved, repaying, times, worked } from '../../practice/draws.ts';
import { BORROWERS } from '../../practice/scenes/borrowers.ts';
import { whatIsLeft } from '../../practice/scenes/steps.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

const first = whatIsLeft('pmt', 5, {
  tell: '{He} has {price} to spare each month, and keeps {cost} of that for surprises.',
  ask: 'How much can {he} pay each month?',
  label: 'Each payment',
});

export const problems: Setting[] = inScenes(BORROWERS, {
  section: 'loans#where-the-payment-comes-from',
  draws: { pmt: repaying({}, 10) },
  first,
  tell: '{He} can pay {pmt} at the end of each month for {years}. A loan costs {rate} a year, compounded {n}.',
  ask: 'What is the most that {he} can borrow?',
  meaning: {
    ask: 'Find the present value of the payments.',
    right: 'These payments would just repay a loan of this size, with its interest.',
    wrong: ['It is the total of all the payments.', 'It is the interest that {he} would pay on the loan.'],
  },
  side: {
    ask: '{He} borrows as much as {he} can. How much interest does {he} pay in all?',
    work: {
      total: sum('Total paid', 'pmt * 12 * years'),
      interest: sum('Interest in all', 'total - answer'),
    },
  },
  offers: {
    draws: {
      rate2: moved('rate', 0.9, 1.5, 2.4),
      years2: worked('years * 1.2', 1),
      pmt2: times('pmt', between(0.7, 0.95, 0.05), 5),
    },
    tell: 'Lender A asks for {pmt} at the end of each month for {years}, at {rate} a year. Lender B asks for {pmt2} at the end of each month for {years2}, at {rate2} a year. Both compound {n}.',
    noun: 'Lender',
    ask: 'Which lender is lending more?',
    best: 'most',
    gap: 'How much more is it lending?',
  },
  change: {
    draws: { rate2: moved('rate', 1.2, 1.8, 2.4) },
    tell: '{He} can pay {pmt} at the end of each month for {years}. Before {he} signs, the rate rises from {rate} to {rate2} a year, compounded {n}.',
    ask: 'How much less can {he} borrow now?',
    work: {
      before: solve('Before the rise'),
      after: solve('After the rise', { rate: '{rate2}' }),
      less: sum('The difference', 'before - after'),
    },
  },
});
