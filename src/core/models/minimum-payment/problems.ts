import { between, moved, oneOf } from '../../practice/draws.ts';
import { CARD_HOLDERS } from '../../practice/scenes/borrowers.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

const RULE =
  'Each month the interest is added, and then {he} pays the minimum: {minimum} of the debt. {He} buys nothing more.';

// The minimum stays above the smallest payment for the whole time, so one power gives the answer.
export const problems: Setting[] = inScenes(CARD_HOLDERS, {
  section: 'everyday-credit#the-debt-after-many-minimum-payments',
  draws: { minimum: oneOf(3, 3.5, 4), years: between(2, 3) },
  tell: `{He} owes {pv} on the card, at {rate} a year, compounded {n}. ${RULE} This goes on for {years}.`,
  inputs: { floor: '5' },
  ask: 'How much does {he} still owe at the end?',
  meaning: {
    ask: 'Find the outstanding balance at the end.',
    right: 'It is the debt that is left, even though {he} has made every payment.',
    wrong: [
      'It is the total that {he} has paid in {years}.',
      'It is the interest that {he} has been charged in {years}.',
    ],
  },
  side: {
    ask: 'How much is the first payment?',
    work: {
      owed: sum('Debt with the first month’s interest', 'pv * (1 + rate / 12)'),
      payment: sum('First payment', 'owed * minimum'),
    },
  },
  offers: {
    draws: { rate2: moved('rate', -3, -6, -9), minimum2: moved('minimum', -0.5, -1) },
    tell: '{He} owes {pv}. Card A charges {rate} a year, and its minimum payment is {minimum} of the debt. Card B charges {rate2} a year, and its minimum is {minimum2}. Each month the interest is added, and then {he} pays the minimum.',
    noun: 'Card',
    ask: 'With which card does {he} owe less after {years}?',
    best: 'least',
    gap: 'How much less does {he} owe?',
  },
  change: {
    draws: { minimum2: moved('minimum', 2, 3, 4) },
    tell: `{He} owes {pv} on the card, at {rate} a year, compounded {n}. ${RULE} After {years}, {he} starts to pay {minimum2} of the debt each month.`,
    ask: 'How much does {he} owe one year after that?',
    work: {
      before: solve('Until the change'),
      after: solve('After the change', { pv: '{before}', minimum: '{minimum2}', years: '1' }),
    },
  },
});
