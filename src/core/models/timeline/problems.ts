import { between, moved, times, worked } from '../../practice/draws.ts';
import { SAVERS } from '../../practice/scenes/savers.ts';
import { twoTogether, whatIsLeft } from '../../practice/scenes/steps.ts';
import { inScenes, type Scene, type Setting, solve, sum } from '../../practice/setting.ts';
import { returns } from './problems-irr.ts';
import { deferred } from './problems-later.ts';
import { projects } from './problems-npv.ts';

const OWED = { ask: 'How much must {he} pay in 1 year, under the old plan?', label: 'First debt' };

const deposits = inScenes(SAVERS.slice(0, 3), {
  section: 'timelines#move-each-amount-then-add',
  draws: {
    extraLater: times('pv', between(0.4, 0.8, 0.1), 50),
    yearsIn: between(1, 2),
    yearsEnd: between(4, 6),
  },
  tell: '{He} deposits {pv} today, and {extraLater} in {yearsIn}. The account pays {rate} a year, compounded yearly.',
  inputs: { flows: '{pv}at0_{extraLater}at{yearsIn}', rates: '{rate}', at: '{yearsEnd}' },
  ask: 'What is the balance {yearsEnd} from today?',
  meaning: {
    ask: 'Find the value of the two deposits {yearsEnd} from today.',
    right: 'It is the balance on that date, when each deposit has grown for its own time.',
    wrong: [
      'It is the balance on that date, when both deposits have grown for {yearsEnd}.',
      'It is the single deposit today that would be as good as the two.',
    ],
  },
  side: {
    ask: 'How much interest has {he} earned by {yearsEnd} from today?',
    work: { interest: sum('Interest in all', 'answer - pv - extraLater') },
  },
  offers: {
    draws: { factor: between(0.9, 1.1, 0.05), cash: worked('(pv + extraLater) * factor * (1 + rate)', 50) },
    tell: '{His} account pays {rate} a year, compounded yearly. Plan A is to deposit {pv} today and {extraLater} in {yearsIn}. Plan B is to make one deposit of {cash} in 2 years.',
    noun: 'Plan',
    ask: 'Which plan gives the higher balance {yearsEnd} from today?',
    best: 'most',
    gap: 'How much higher is it?',
    workB: { balance: solve('', { flows: '{cash}at2' }) },
  },
  change: {
    draws: { rate2: moved('rate', -1.5, -1, 1, 1.5) },
    tell: '{He} deposits {pv} today, and {extraLater} in {yearsIn}. The account pays {rate} a year for 3 years, and {rate2} a year after that, compounded yearly.',
    ask: 'What is the balance {yearsEnd} from today?',
    work: { balance: solve('', { rates: '{rate}_{rate2}from3' }) },
  },
});

const DEBTORS: Scene[] = [
  {
    scene: '{who} borrowed from {his} uncle to pay for driving lessons and a car.',
    draws: { fv: between(800, 2000, 100), lessons: between(20, 40, 5) },
    spare: '{He} took {lessons} lessons.',
    first: whatIsLeft('fv', 50, {
      tell: 'The lessons cost {price}, but {his} uncle cancels {cost} of that.',
      ...OWED,
    }),
  },
  {
    scene: '{who} owes a supplier for the machines in {his} print shop.',
    draws: { fv: between(3000, 8000, 250), workers: between(2, 5) },
    spare: 'The shop has {workers} workers.',
    first: twoTogether('fv', 50, { tell: 'One bill is {price} for a printer and {extra} for ink.', ...OWED }),
  },
];

const debts = inScenes(DEBTORS, {
  section: 'timelines#finding-an-unknown-payment',
  draws: {
    rate: between(4, 9, 0.5),
    fvLater: times('fv', between(1.2, 2, 0.2), 100),
    yearsLater: between(4, 6),
    yearsNew: between(2, 3),
  },
  tell: '{He} must pay {fv} in 1 year, and {fvLater} in {yearsLater}. {He} and the lender agree to replace both with one payment in {yearsNew}, using {rate} a year, compounded yearly.',
  inputs: { flows: '{fv}at1_{fvLater}at{yearsLater}', rates: '{rate}', at: '{yearsNew}' },
  ask: 'How much is the new payment?',
  meaning: {
    ask: 'Find the equivalent payment.',
    right: 'At this rate, it is worth the same as the two debts on any date.',
    wrong: [
      'It is worth the same as the two debts on the day it is paid, but on no other day.',
      'It is the two debts added together.',
    ],
  },
  side: {
    ask: 'What is the new payment worth today?',
    work: { today: sum('Value today', 'answer / (1 + rate)^yearsNew') },
  },
  offers: {
    draws: { factor: between(0.9, 1.06, 0.04), cash: worked('(fv + fvLater) * factor', 100) },
    tell: 'Under plan A, {he} pays {fv} in 1 year and {fvLater} in {yearsLater}. Under plan B, {he} pays {cash} in {yearsNew}. Use {rate} a year, compounded yearly.',
    noun: 'Plan',
    ask: 'Which plan has the lower present value?',
    best: 'least',
    gap: 'How much lower is it?',
    work: { today: solve('', { at: '0' }) },
    workB: { today: solve('', { flows: '{cash}at{yearsNew}', at: '0' }) },
  },
  change: {
    draws: { cash: times('fv', between(0.4, 0.8, 0.2), 100) },
    tell: '{He} must pay {fv} in 1 year, and {fvLater} in {yearsLater}. {He} and the lender agree on a new plan: {he} pays {cash} today, and the rest in {yearsNew}. They use {rate} a year, compounded yearly.',
    ask: 'How much is the second payment?',
    work: { payment: solve('', { flows: '-{cash}at0_{fv}at1_{fvLater}at{yearsLater}' }) },
  },
});

export const problems: Setting[] = [...deposits, ...debts, ...deferred, ...projects, ...returns];
