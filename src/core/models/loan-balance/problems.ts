import { between, moved, repaying, times, worked } from '../../practice/draws.ts';
import { BORROWERS } from '../../practice/scenes/borrowers.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(BORROWERS, {
  section: 'loans#what-you-still-owe',
  draws: { pmt: repaying({}, 5), yearsPaid: worked('years * 0.3', 1) },
  tell: '{He} borrows {pv} at {rate} a year, compounded {n}. {He} pays {pmt} at the end of each month for {yearsPaid}.',
  inputs: { years: '{yearsPaid}' },
  ask: 'How much does {he} still owe then?',
  meaning: {
    ask: 'Find the outstanding balance.',
    right: 'One payment of this size would clear the loan on that day.',
    wrong: [
      'It is the total of all the payments that are still to come.',
      'It is the amount borrowed, less the payments made so far.',
    ],
  },
  side: {
    ask: 'How much interest has {he} paid by then?',
    work: {
      paid: sum('Paid so far', 'pmt * 12 * yearsPaid'),
      repaid: sum('Fall in the debt', 'pv - answer'),
      interest: sum('Interest so far', 'paid - repaid'),
    },
  },
  offers: {
    draws: {
      rate2: moved('rate', 0.6, 1.2, 2.4),
      factor: between(0.4, 1.8, 0.2),
      pmt2: worked('pmt + factor * pv * (rate2 - rate) / 12', 1),
    },
    tell: '{He} borrows {pv}. With loan A, the rate is {rate} a year and {he} pays {pmt} at the end of each month. With loan B, the rate is {rate2} a year and {he} pays {pmt2}. Both are compounded {n}.',
    noun: 'Loan',
    ask: 'With which loan does {he} owe less after {yearsPaid}?',
    best: 'least',
    gap: 'How much less does {he} owe?',
  },
  change: {
    draws: { pmt2: times('pmt', between(0.6, 0.8, 0.1), 5) },
    tell: '{He} borrows {pv} at {rate} a year, compounded {n}. {He} pays {pmt} at the end of each month for {yearsPaid}. Then the lender lets {him} pay {pmt2} a month for one year.',
    ask: 'How much does {he} owe at the end of that year?',
    work: {
      before: solve('Until the change'),
      after: solve('After the change', { pv: '{before}', pmt: '{pmt2}', years: '1' }),
    },
  },
});
