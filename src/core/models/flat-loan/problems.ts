import { between, worked } from '../../practice/draws.ts';
import { SHOPPERS } from '../../practice/scenes/borrowers.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

const INTEREST = sum('Interest in all', 'pv * rate * years');

export const problems: Setting[] = inScenes(SHOPPERS, {
  section: 'everyday-credit#a-phone-at-a-flat-rate',
  draws: { rate: between(6, 12, 0.5) },
  tell: '{He} borrows {pv} at a flat rate of {rate} a year. {He} repays it in equal monthly payments over {years}.',
  ask: 'How much is each payment?',
  meaning: {
    ask: 'Find the monthly instalment.',
    right: 'It includes interest on the whole loan, even after much of the loan is repaid.',
    wrong: [
      'It includes interest only on what {he} still owes.',
      'It is what a reducing-balance loan at {rate} would cost each month.',
    ],
  },
  side: {
    ask: 'How much does {he} repay in all, before any rounding of the payments?',
    work: { interest: INTEREST, total: sum('Total to repay', 'pv + interest') },
  },
  offers: {
    draws: { factor: between(1.3, 2.3, 0.1), rateB: worked('100 * rate * factor', 0.6) },
    tell: '{He} needs to borrow {pv}, and will pay at the end of each month for {years}. Loan A has a flat rate of {rate} a year. Loan B charges {rateB} a year, compounded monthly, on what is still owed.',
    noun: 'Loan',
    ask: 'Which loan has the smaller monthly payment?',
    best: 'least',
    gap: 'How much smaller is it?',
    workB: { payment: sum('Each payment', 'pv * (rateB / 12) / (1 - (1 + rateB / 12)^(-(12 * years)))') },
  },
  change: {
    draws: { made: between(8, 16), cost: between(20, 50, 10) },
    tell: '{He} borrows {pv} at a flat rate of {rate} a year, to be repaid in equal monthly payments over {years}. After {made} payments, {he} ends the loan early. {He} must pay all the remaining payments, and a fee of {cost}.',
    ask: 'How much does {he} pay to end it?',
    work: {
      payment: solve('Each payment'),
      owed: sum('To end the loan', '(12 * years - made) * payment + cost'),
    },
  },
});
