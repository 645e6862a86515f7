import { between, moved } from '../../practice/draws.ts';
import { SHOPPERS } from '../../practice/scenes/borrowers.ts';
import { inScenes, type Setting, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(SHOPPERS, {
  section: 'simple-vs-compound#ada-adds',
  draws: { rate: between(3, 7, 0.5) },
  tell: '{He} borrows {pv} from {his} aunt, at {rate} a year simple interest. {He} repays it all in one payment after {years}.',
  ask: 'How much does {he} repay?',
  meaning: {
    ask: 'Find the future value of the loan.',
    right: 'It is the amount borrowed and all the interest, added together.',
    wrong: [
      'It is the interest that {his} aunt earns on the loan.',
      'It is the amount that {he} must pay each year.',
    ],
  },
  side: {
    ask: 'How much interest does {he} pay in all?',
    work: { interest: sum('Interest in all', 'pv * rate * years') },
  },
  offers: {
    draws: { rate2: moved('rate', -1.5, -1, -0.5), years2: moved('years', 1) },
    tell: '{He} needs to borrow {pv} at simple interest, and will repay it in one payment. Loan A is at {rate} a year for {years}. Loan B is at {rate2} a year for {years2}.',
    noun: 'Loan',
    ask: 'Which loan costs less in all?',
    best: 'least',
    gap: 'How much less does it cost?',
  },
  change: {
    draws: { rate2: moved('rate', 1, 1.5, 2), years2: between(1, 2) },
    tell: '{He} borrows {pv} from {his} aunt at simple interest. The rate is {rate} a year for {years}, and then {rate2} a year for another {years2}.',
    ask: 'How much does {he} owe at the end?',
    work: {
      early: sum('Interest at the first rate', 'pv * rate * years'),
      late: sum('Interest at the second rate', 'pv * rate2 * years2'),
      owed: sum('Owed at the end', 'pv + early + late'),
    },
  },
});
