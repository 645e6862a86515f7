import { moved, worked } from '../../practice/draws.ts';
import { BORROWERS } from '../../practice/scenes/borrowers.ts';
import { inScenes, type Setting, sum } from '../../practice/setting.ts';

const ROUND = 'Round each amount of money as you go, as a lender does.';
const PAYMENT = sum('Each payment', 'pv * (rate / 12) / (1 - (1 + rate / 12)^(-(12 * years)))');

// Only the first rows of the schedule are needed, so it can be worked by hand.
export const problems: Setting[] = inScenes(BORROWERS, {
  section: 'loans#the-interest-in-part-of-a-loan',
  tell: '{He} borrows {pv} at {rate} a year, compounded {n}. {He} repays it with equal payments at the end of each month for {years}.',
  inputs: { from: '1', to: '2' },
  ask: `How much interest is in the first two payments together? ${ROUND}`,
  meaning: {
    ask: `Find the total of the interest column in the first two rows of the amortization schedule. ${ROUND}`,
    right: 'It is the part of those payments that does not reduce the debt.',
    wrong: [
      'It is the amount by which those payments reduce the debt.',
      'Every later pair of payments holds the same interest.',
    ],
  },
  side: {
    ask: 'How much does {he} still owe after two payments?',
    work: { payment: PAYMENT, owed: sum('Still owed', 'pv + answer - 2 * payment') },
  },
  offers: {
    draws: { rate2: moved('rate', -1.2, -0.6, 0.6, 1.2), years2: worked('years * 1.2', 1) },
    tell: '{He} needs to borrow {pv}. Loan A is at {rate} a year for {years}. Loan B is at {rate2} a year for {years2}. Both are compounded {n}, with equal payments at the end of each month.',
    noun: 'Loan',
    ask: 'Which loan has less interest in its first two payments?',
    best: 'least',
    gap: `How much less does it have? ${ROUND}`,
  },
  change: {
    draws: { rate2: moved('rate', 1.2, 2.4) },
    tell: '{He} borrows {pv} at {rate} a year, compounded {n}, to be repaid at the end of each month for {years}. Just after the first payment, the rate rises to {rate2} a year.',
    ask: `How much interest is charged in the second month? ${ROUND}`,
    work: {
      payment: PAYMENT,
      early: sum('Interest in the first month', 'pv * rate / 12'),
      owed: sum('Owed after the first payment', 'pv + early - payment'),
      late: sum('Interest in the second month', 'owed * rate2 / 12'),
    },
  },
});
