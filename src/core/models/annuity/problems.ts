import { between, worked } from '../../practice/draws.ts';
import { DEPOSITORS } from '../../practice/scenes/depositors.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(DEPOSITORS, {
  section: 'annuities#a-little-every-month',
  tell: '{He} saves {pmt} at the end of each {period} for {years}. {His} account pays {rate} a year, compounded {n}.',
  ask: 'How much does {he} have just after the last deposit?',
  meaning: {
    ask: 'Find the future value of the annuity.',
    right: 'It is all the deposits and all their interest, at the end of {years}.',
    wrong: [
      'It is the total that {he} pays in.',
      'It is the single deposit today that would give the same result.',
    ],
  },
  side: {
    ask: 'How much of the final balance is interest?',
    work: {
      paid: sum('Total of the deposits', 'pmt * n * years'),
      interest: sum('Interest in all', 'answer - paid'),
    },
  },
  offers: {
    draws: {
      factor: between(1.1, 1.7, 0.1),
      pmt2: worked('pmt * factor', 5),
      years2: worked('years * 0.66', 1),
    },
    tell: '{His} account pays {rate} a year, compounded {n}. Under plan A, {he} saves {pmt} at the end of each {period} for {years}. Under plan B, {he} starts later and saves {pmt2} at the end of each {period} for {years2}. Both plans end on the same day.',
    noun: 'Plan',
    ask: 'Which plan gives {him} more at the end?',
    best: 'most',
    gap: 'How much more does it give?',
  },
  change: {
    draws: { years2: between(2, 5) },
    tell: '{He} saves {pmt} at the end of each {period} for {years}, at {rate} a year, compounded {n}. Then {he} stops saving, and leaves the money in the account.',
    ask: 'How much is there {years2} after the last deposit?',
    work: {
      saved: solve('While {he} saves'),
      later: sum('Left to grow', 'saved * (1 + rate / n)^(n * years2)'),
    },
  },
});
