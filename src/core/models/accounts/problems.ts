import { between, moved, oneOf } from '../../practice/draws.ts';
import { lessAShare, twoTogether, whatIsLeft } from '../../practice/scenes/steps.ts';
import { inScenes, type Scene, type Setting, sum } from '../../practice/setting.ts';

const PUT_IN = { ask: 'How much pay does {he} put in?', label: 'Pay put in' };

const EARNERS: Scene[] = [
  {
    scene: '{who} gets a bonus in {his} first job.',
    draws: { pv: between(800, 3000, 200), age: between(20, 24) },
    spare: '{He} is {age} years old.',
    first: lessAShare('pv', [20, 60], {
      tell: 'It is {price} before tax, and {he} takes {share} of it in cash.',
      ...PUT_IN,
    }),
  },
  {
    scene: '{who} works extra hours as an apprentice.',
    draws: { pv: between(1000, 2500, 100), payHour: between(14, 20) },
    spare: '{He} is paid {payHour} an hour.',
    first: whatIsLeft('pv', 50, {
      tell: '{He} earns an extra {price} before tax, and takes {cost} of it in cash.',
      ...PUT_IN,
    }),
  },
  {
    scene: '{who} joins the pension plan at work.',
    draws: { pv: between(2000, 5000, 250), workers: between(40, 200, 10) },
    spare: 'The company has {workers} workers.',
    first: twoTogether('pv', 50, {
      tell: '{He} sets aside {price} of salary and {extra} of overtime pay.',
      ...PUT_IN,
    }),
  },
];

export const problems: Setting[] = inScenes(EARNERS, {
  section: 'taxes#three-kinds-of-account',
  draws: {
    rate: between(5, 7.5, 0.25),
    years: between(30, 40, 5),
    tax: oneOf(12, 22, 24, 32),
    taxLater: oneOf(10, 15, 20, 25, 30),
  },
  tell: '{He} puts {pv}, before tax, into a tax-deferred account for {years}. It grows by {rate} a year. {His} tax rate is {tax} now, and will be {taxLater} when {he} takes the money out.',
  ask: 'How much does {he} keep after tax?',
  meaning: {
    ask: 'Find the value of the account after tax.',
    right: 'It is what {he} can spend, after paying tax once, at the end.',
    wrong: [
      'It is what {he} can spend, after paying tax both now and at the end.',
      'It is the balance of the account just before {he} takes the money out.',
    ],
  },
  side: {
    ask: 'How much tax does {he} pay when {he} takes the money out?',
    work: {
      balance: sum('Balance before tax', 'pv * (1 + rate)^years'),
      due: sum('Tax on the way out', 'balance * taxLater'),
    },
  },
  offers: {
    draws: {},
    tell: '{He} can invest {pv} of pay, before tax, for {years} at {rate} a year, compounded yearly. Account A is tax-deferred: {taxLater} is taken on the way out. Account B is tax-free: {tax} is taken on the way in.',
    noun: 'Account',
    ask: 'Which account leaves {him} more to spend?',
    best: 'most',
    gap: 'How much more does it leave?',
    work: { kept: sum('Taxed on the way out', 'pv * (1 + rate)^years * (1 - taxLater)') },
    workB: { kept: sum('Taxed on the way in', 'pv * (1 - tax) * (1 + rate)^years') },
  },
  change: {
    draws: { rate2: moved('rate', -2, -3), years2: between(3, 6) },
    tell: '{He} puts {pv}, before tax, into a tax-deferred account. It grows by {rate} a year for {years}, and then by {rate2} a year for another {years2}. Then {he} takes it all out, and pays {taxLater} tax.',
    ask: 'How much does {he} keep?',
    work: {
      before: sum('Balance at the change', 'pv * (1 + rate)^years'),
      after: sum('Final balance', 'before * (1 + rate2)^years2'),
      kept: sum('After tax', 'after * (1 - taxLater)'),
    },
  },
});
