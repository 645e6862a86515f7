import { between, moved, worked } from '../../practice/draws.ts';
import { lessAShare, twoTogether, whatIsLeft } from '../../practice/scenes/steps.ts';
import { type FirstStep, inScenes, type Scene, type Setting, solve, sum } from '../../practice/setting.ts';

const PAID = { ask: 'How much does {he} pay?', label: 'Price paid', called: 'the lower price' };
const sale = (): FirstStep =>
  lessAShare('pv', [20], { tell: 'It is priced at {price}, but the seller takes {share} off.', ...PAID });

const OWNERS: Scene[] = [
  {
    scene: '{who} buys a new phone.',
    draws: {
      pv: between(480, 1200, 40),
      rate: between(22, 32),
      years: between(2, 3),
      pmtPlan: between(15, 35, 5),
    },
    spare: '{His} calls and data cost {pmtPlan} a month.',
    first: sale(),
  },
  {
    scene: '{who} buys {his} first car.',
    draws: {
      pv: between(8000, 18000, 500),
      rate: between(11, 17),
      years: between(3, 6),
      costYear: between(700, 1200, 100),
    },
    spare: 'Insurance costs {costYear} a year.',
    first: whatIsLeft('pv', 250, {
      tell: 'It is priced at {price}, but the dealer takes {cost} off.',
      ...PAID,
    }),
  },
  {
    scene: '{who} buys a games console.',
    draws: { pv: between(320, 600, 20), rate: between(15, 24), years: between(3, 4), games: between(2, 5) },
    spare: 'It comes with {games} games.',
    first: sale(),
  },
  {
    scene: '{who} buys a camera for {his} video business.',
    draws: {
      pv: between(1200, 3200, 100),
      rate: between(12, 19),
      years: between(3, 5),
      payDay: between(150, 300, 25),
    },
    spare: '{He} charges {payDay} for a day’s work.',
    first: twoTogether('pv', 50, {
      tell: 'The body costs {price}, and the lens costs {extra}.',
      ...PAID,
      called: 'that total',
    }),
  },
  {
    scene: '{who} buys a scooter to deliver food.',
    draws: {
      pv: between(2000, 4400, 200),
      rate: between(14, 19),
      years: between(3, 5),
      hours: between(12, 20),
    },
    spare: '{He} rides it for {hours} hours a week.',
    first: sale(),
  },
];

export const problems: Setting[] = inScenes(OWNERS, {
  section: 'depreciation#the-reducing-balance-formula',
  tell: '{He} pays {pv} for it, and keeps it for {years}. Each year it loses {rate} of the value that it had at the start of that year.',
  ask: 'What is it worth at the end?',
  meaning: {
    ask: 'Find its value on a reducing balance.',
    right: 'It is about what {he} could sell it for after {years}.',
    wrong: ['It is the value that it loses in {years}.', 'It is the value that it loses in the last year.'],
  },
  side: { ask: 'How much value does it lose in all?', work: { lost: sum('Value lost', 'pv - answer') } },
  offers: {
    draws: { factor: between(0.6, 0.95, 0.05), cost: worked('pv * rate * factor', 10) },
    tell: '{He} pays {pv} for it. Estimate A says that its value falls by {rate} a year, on a reducing balance. Estimate B says that its value falls by {cost} a year, in a straight line.',
    noun: 'Estimate',
    ask: 'Which estimate gives the higher value after {years}?',
    best: 'most',
    gap: 'How much higher is it?',
    workB: { value: sum('Straight line', 'pv - cost * years') },
  },
  change: {
    draws: { loss: moved('rate', 8, 10, 12) },
    tell: '{He} pays {pv} for it. It loses {loss} of its value in the first year. After that, its value falls by {rate} a year, on a reducing balance.',
    ask: 'What is it worth {years} after the end of the first year?',
    work: {
      early: sum('Value after one year', 'pv * (1 - loss)'),
      later: solve('After that', { pv: '{early}' }),
    },
  },
});
