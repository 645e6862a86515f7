import { between, moved, times, worked } from '../../practice/draws.ts';
import { equalShare, lessAShare, twoTogether, whatIsLeft } from '../../practice/scenes/steps.ts';
import { inScenes, type Scene, type Setting, solve, sum } from '../../practice/setting.ts';

const rate = between(3, 7, 0.25);
const LEFT = { ask: 'How much is each payment that {he} gets?', label: 'Each payment' };
const [MONTHLY, YEARLY] = [
  { n: '12', period: 'month' },
  { n: '1', period: 'year' },
];

const PAID: Scene[] = [
  {
    scene: '{who} wins a scholarship.',
    draws: {
      pmt: between(200, 600, 25),
      rate,
      years: between(3, 4),
      ...MONTHLY,
      students: between(200, 900, 50),
    },
    spare: 'There were {students} applications for it.',
    first: twoTogether('pmt', 5, {
      tell: 'Each month it pays {price} for living costs and {extra} for books.',
      ...LEFT,
    }),
  },
  {
    scene: '{who} wins a prize in a lottery.',
    draws: {
      pmt: between(4000, 20000, 2000),
      rate,
      years: between(10, 20, 5),
      ...YEARLY,
      priceTicket: between(2, 5),
    },
    spare: 'The ticket cost {priceTicket}.',
    first: lessAShare('pmt', [20], {
      tell: 'It is {price} a year, but {share} of that is taken as tax.',
      ...LEFT,
    }),
  },
  {
    scene: '{who} helps to write a song that is used in a game.',
    draws: {
      pmt: between(300, 1200, 50),
      rate,
      years: between(4, 8),
      n: '4',
      period: 'quarter',
      minutes: between(3, 5),
    },
    spare: 'The song is {minutes} minutes long.',
    first: equalShare('pmt', { tell: 'Each quarter, its {people} writers share {price} equally.', ...LEFT }),
  },
  {
    scene: '{who} lets a friend use {his} garage.',
    draws: { pmt: between(60, 160, 10), rate, years: between(2, 5), ...MONTHLY, yearsOld: between(15, 30) },
    spare: 'The garage is {yearsOld} old.',
    first: whatIsLeft('pmt', 5, {
      tell: 'The rent is {price} a month, but {cost} of that pays for electricity.',
      ...LEFT,
    }),
  },
  {
    scene: '{who} is about to retire with a pension.',
    draws: {
      pmt: between(800, 2400, 200),
      rate,
      years: between(15, 25, 5),
      ...MONTHLY,
      age: between(63, 68),
    },
    spare: '{He} is {age} years old.',
    first: lessAShare('pmt', [20], {
      tell: 'It is {price} a month, but {share} of that is taken as tax.',
      ...LEFT,
    }),
  },
];

export const problems: Setting[] = inScenes(PAID, {
  section: 'annuities#what-is-a-stream-worth-today',
  tell: '{He} will get {pmt} at the end of each {period} for {years}. {He} can invest at {rate} a year, compounded {n}.',
  ask: 'What are the payments worth today?',
  meaning: {
    ask: 'Find the present value of the annuity.',
    right: 'This much, invested today, could make all the payments and leave nothing.',
    wrong: [
      'It is the total of all the payments.',
      'It is what {he} would have at the end if {he} invested every payment.',
    ],
  },
  side: {
    ask: 'By how much is the total of the payments more than their present value?',
    work: {
      total: sum('Total of the payments', 'pmt * n * years'),
      more: sum('The difference', 'total - answer'),
    },
  },
  offers: {
    draws: {
      rateB: moved('rate', -2, -1, 1, 2),
      cash: worked('pmt * (1 - (1 + rateB / n)^(0 - n * years)) / (rateB / n)', 100),
    },
    tell: 'Option A is {pmt} at the end of each {period} for {years}. Option B is one payment of {cash} today. {He} can invest at {rate} a year, compounded {n}.',
    noun: 'Option',
    ask: 'Which option has the higher present value?',
    best: 'most',
    gap: 'How much higher is it?',
    workB: { today: sum('Paid today', 'cash') },
  },
  change: {
    draws: { extra: times('pmt', between(0.1, 0.3, 0.1), 10), pmtFirst: worked('pmt + extra') },
    tell: '{He} will get a payment at the end of each {period} for {years}. For the first year it is {pmtFirst}, and after that it is {pmt}. {He} can invest at {rate} a year, compounded {n}.',
    ask: 'What are the payments worth today?',
    work: {
      level: solve('{pmt} for the whole time'),
      more: sum('Extra in each of the first payments', 'pmtFirst - pmt'),
      early: solve('The extra in the first year', { pmt: '{more}', years: '1' }),
      total: sum('Both together', 'level + early'),
    },
  },
});
