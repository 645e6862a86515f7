import { between, repaying, times, worked } from '../../practice/draws.ts';
import { CARD_HOLDERS, SHOPPERS } from '../../practice/scenes/borrowers.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

const LAST = 'The last payment may be smaller. Count it too.';

export const problems: Setting[] = inScenes([...CARD_HOLDERS, ...SHOPPERS.slice(1, 3)], {
  section: 'loans#when-you-choose-the-payment',
  draws: { pmt: repaying({ years: between(2.5, 4.5, 0.5) }, 5) },
  tell: '{He} owes {pv} at {rate} a year, compounded {n}. {He} borrows no more, and pays {pmt} at the end of each month.',
  ask: `How many payments clear the debt? ${LAST}`,
  meaning: {
    ask: `Find the number of payments. ${LAST}`,
    right: 'After this many months, the debt and all its interest have been paid.',
    wrong: [
      'After this many months, the payments first add up to {pv}.',
      'After this many months, only the interest is left to pay.',
    ],
  },
  side: {
    ask: 'By how much does the first payment reduce the debt?',
    work: {
      interest: sum('Interest in the first month', 'pv * rate / 12'),
      repaid: sum('The rest of the payment', 'pmt - interest'),
    },
  },
  offers: {
    draws: {
      factor: between(0.3, 0.7, 0.1),
      rate2: worked('100 * rate * factor', 0.6),
      pmt2: times('pmt', between(0.75, 0.95, 0.05), 5),
    },
    tell: '{He} owes {pv}. Under plan A, the rate is {rate} a year and {he} pays {pmt} at the end of each month. Under plan B, the rate is {rate2} a year and {he} pays {pmt2}. Interest is compounded {n}.',
    noun: 'Plan',
    ask: 'Which plan repays the debt sooner?',
    best: 'least',
    gap: `How many fewer payments does it need? ${LAST}`,
  },
  change: {
    draws: { pmt2: times('pmt', between(1.2, 1.6, 0.1), 10) },
    tell: '{He} owes {pv} at {rate} a year, compounded {n}. {He} was going to pay {pmt} at the end of each month, but decides to pay {pmt2}.',
    ask: `How many fewer payments does {he} make? ${LAST}`,
    work: {
      slow: solve('Paying {pmt}'),
      fast: solve('Paying {pmt2}', { pmt: '{pmt2}' }),
      saved: sum('Payments saved', 'slow - fast', 'count'),
    },
  },
});
