import { between, oneOf, worked } from '../../practice/draws.ts';
import { BORROWERS } from '../../practice/scenes/borrowers.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

const TOTAL = sum('Total paid', 'answer * 12 * years');

export const problems: Setting[] = inScenes(BORROWERS, {
  section: 'loans#where-the-payment-comes-from',
  tell: '{He} borrows {pv} at {rate} a year, compounded {n}. {He} repays it with equal payments at the end of each month for {years}.',
  ask: 'How much is each payment?',
  meaning: {
    ask: 'Find the payment that amortizes the loan.',
    right: 'Each month, it pays that month’s interest and also repays part of the debt.',
    wrong: [
      'Each month, the debt falls by this whole amount.',
      'It is the interest that {he} is charged each month.',
    ],
  },
  side: {
    ask: 'How much interest does {he} pay in all? Take the last payment to be the same as the others.',
    work: { total: TOTAL, interest: sum('Interest in all', 'total - pv') },
  },
  offers: {
    draws: {
      factor: between(0.6, 0.9, 0.05),
      rate2: worked('100 * rate * factor', 0.1),
      years2: worked('years * 1.2', 1),
    },
    tell: '{He} needs to borrow {pv}. Loan A is at {rate} a year for {years}. Loan B is at {rate2} a year for {years2}. Both are compounded {n}, with equal payments at the end of each month.',
    noun: 'Loan',
    ask: 'For which loan is the total of the payments smaller?',
    best: 'least',
    gap: 'How much smaller is it? Take each last payment to be the same as the others.',
    work: { answer: solve(''), total: TOTAL },
  },
  change: {
    draws: { months: oneOf(3, 4, 6) },
    tell: '{He} borrows {pv} at {rate} a year, compounded {n}. For {months} months {he} pays nothing, and the interest is added to the debt. Then {he} repays it with equal payments at the end of each month for {years}.',
    ask: 'How much is each payment?',
    work: {
      owed: sum('Debt after {months} months', 'pv * (1 + rate / 12)^months'),
      payment: solve('Repaying it', { pv: '{owed}' }),
    },
  },
});
