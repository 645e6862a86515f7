import { between, moved, worked } from '../../practice/draws.ts';
import { lessAShare, twoTogether } from '../../practice/scenes/steps.ts';
import { inScenes, type Scene, type Setting, solve, sum } from '../../practice/setting.ts';

const PAID = { ask: 'How much does {he} pay in all?', label: 'Paid in all', called: 'that total' };

const OWNERS: Scene[] = [
  {
    scene: '{who} buys a rare trading card.',
    draws: { pv: between(120, 400, 20), years: between(4, 8), cards: between(200, 600, 50) },
    spare: '{He} already has {cards} other cards.',
    first: twoTogether('pv', 5, { tell: 'Its price is {price}, and delivery costs {extra}.', ...PAID }),
  },
  {
    scene: '{who} buys an old guitar.',
    draws: { pv: between(600, 2000, 100), years: between(6, 12), yearsOld: between(30, 45) },
    spare: 'It is {yearsOld} old.',
    first: twoTogether('pv', 10, { tell: 'Its price is {price}, and repairs cost {extra}.', ...PAID }),
  },
  {
    scene: '{who} buys a signed football shirt.',
    draws: { pv: between(200, 600, 40), years: between(5, 10), players: between(11, 18) },
    spare: 'It is signed by {players} players.',
    first: lessAShare('pv', [20], {
      tell: 'It is priced at {price}, but the seller takes {share} off.',
      ...PAID,
      called: 'the lower price',
    }),
  },
  {
    scene: '{who} buys a painting by a young artist.',
    draws: { pv: between(800, 3000, 100), years: between(8, 15), age: between(22, 28) },
    spare: 'The artist is {age} years old.',
    first: twoTogether('pv', 25, { tell: 'Its price is {price}, and the frame costs {extra}.', ...PAID }),
  },
  {
    scene: '{who} buys a first edition of a comic.',
    draws: { pv: between(160, 480, 20), years: between(5, 12), priceNew: between(2, 4) },
    spare: 'When it was new, it cost {priceNew}.',
    first: twoTogether('pv', 5, { tell: 'Its price is {price}, and the auction’s fee is {extra}.', ...PAID }),
  },
];

export const problems: Setting[] = inScenes(OWNERS, {
  section: 'doubling-and-growth-rates#how-fast-did-it-grow',
  draws: { gain: between(4, 10, 0.5), fv: worked('pv * (1 + gain)^years', 10) },
  tell: '{He} pays {pv} for it. After {years}, {he} sells it for {fv}.',
  ask: 'At what rate a year, compounded yearly, did {his} money grow?',
  meaning: {
    ask: 'Find the compound annual growth rate (CAGR).',
    right: 'Growing by this percentage every year would lead to the same final price.',
    wrong: [
      'The price must have risen by exactly this percentage in every year.',
      'The price rose by this percentage over the whole {years}.',
    ],
  },
  side: {
    draws: { yearsMore: between(2, 4) },
    ask: 'Suppose that its value goes on growing at the same compound rate. What will it be worth {yearsMore} after the sale?',
    work: { later: sum('Value then', 'fv * (fv / pv)^(yearsMore / years)') },
  },
  offers: {
    draws: {
      years2: moved('years', 2, 3),
      gainB: moved('gain', -1.5, -1, 1, 1.5),
      fv2: worked('pv * (1 + gainB)^years2', 10),
    },
    tell: '{He} pays {pv} for it. Under plan A, {he} expects to sell it for {fv} after {years}. Under plan B, {he} expects to sell it for {fv2} after {years2}.',
    noun: 'Plan',
    ask: 'Which plan has the higher compound annual growth rate?',
    best: 'most',
    gap: 'By how many percentage points is it higher?',
  },
  change: {
    draws: { loss: between(5, 15, 5) },
    tell: '{He} pays {pv} for it. After {years}, it is worth {fv}. In the next year, its value falls by {loss}.',
    ask: 'What is its compound annual growth rate over the whole time?',
    work: {
      value: sum('Value after the fall', 'fv * (1 - loss)'),
      time: sum('Time in all', 'years + 1', 'years'),
      growth: solve('Over the whole time', { fv: '{value}', years: '{time}' }),
    },
  },
});
