import { between, moved, repaying, times, worked } from '../../practice/draws.ts';
import { SHOPPERS } from '../../practice/scenes/borrowers.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(SHOPPERS, {
  section: 'loans#the-rate-hidden-in-a-payment-plan',
  draws: { pmt: repaying({}), n: '12' },
  tell: '{He} borrows {pv}, and repays {pmt} at the end of each month for {years}. Interest is compounded {n}.',
  ask: 'What nominal yearly rate is {he} paying?',
  meaning: {
    ask: 'Find the nominal yearly rate of the loan.',
    right: 'Each month, a twelfth of this rate is charged on what {he} still owes.',
    wrong: [
      'Each year, this rate is charged on the whole amount that {he} first borrowed.',
      'All the interest together is this percentage of the loan.',
    ],
  },
  side: {
    ask: 'How much interest does {he} pay in all?',
    work: { total: sum('Total paid', 'pmt * 12 * years'), interest: sum('Interest in all', 'total - pv') },
  },
  offers: {
    draws: {
      years2: moved('years', 1),
      rateB: moved('rate', -3, -2, 2, 3),
      pmt2: worked('pv * (rateB / 12) / (1 - (1 + rateB / 12)^(0 - 12 * years2))', 1),
    },
    tell: '{He} needs to borrow {pv}. Plan A is {pmt} at the end of each month for {years}. Plan B is {pmt2} at the end of each month for {years2}. Interest is compounded {n}.',
    noun: 'Plan',
    ask: 'Which plan has the lower nominal yearly rate?',
    best: 'least',
    gap: 'By how many percentage points is it lower?',
  },
  change: {
    draws: { cost: times('pv', between(0.02, 0.05, 0.01), 10) },
    tell: '{He} agrees to borrow {pv}, and to repay {pmt} at the end of each month for {years}. Then the lender takes a fee of {cost} out of the money that it hands over.',
    ask: 'What nominal yearly rate, compounded {n}, is {he} paying on the money that {he} gets?',
    work: {
      received: sum('Money received', 'pv - cost'),
      found: solve('With the fee', { pv: '{received}' }),
    },
  },
});
