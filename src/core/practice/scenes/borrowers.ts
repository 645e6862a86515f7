import { between, oneOf } from '../draws.ts';
import type { Scene } from '../setting.ts';
import { lessAShare, twoTogether, whatIsLeft } from './steps.ts';

const BORROWED = { ask: 'How much does {he} borrow?', label: 'Amount borrowed' };
const n = '12';

/** People who borrow `pv` for a few `years`, at `rate`, compounded `n`. */
export const SHOPPERS: Scene[] = [
  {
    scene: '{who} needs a laptop for college.',
    draws: {
      pv: between(600, 1400, 50),
      rate: between(12, 21, 1.5),
      years: between(2, 3),
      n,
      months: oneOf(6, 18),
    },
    spare: 'It comes with a guarantee for {months} months.',
    first: whatIsLeft('pv', 50, { tell: 'It costs {price}, and {he} pays {cost} at once.', ...BORROWED }),
  },
  {
    scene: '{who} buys an electric bicycle to get to work.',
    draws: {
      pv: between(1000, 2400, 50),
      rate: between(9, 15, 0.6),
      years: between(2, 3),
      n,
      cashBus: between(50, 80, 5),
    },
    spare: 'The bus used to cost {him} {cashBus} a month.',
    first: twoTogether('pv', 10, {
      tell: 'It costs {price}, and a helmet and lock cost {extra} more.',
      ...BORROWED,
    }),
  },
  {
    scene: '{who} buys a used car.',
    draws: {
      pv: between(4800, 14000, 400),
      rate: between(6, 10.8, 0.3),
      years: between(3, 5),
      n,
      yearsOld: between(6, 9),
    },
    spare: 'The car is {yearsOld} old.',
    first: lessAShare('pv', [20], {
      tell: 'It costs {price}, and {he} makes a down payment of {share}.',
      ...BORROWED,
    }),
  },
  {
    scene: '{who} buys a new drum kit.',
    draws: {
      pv: between(800, 2000, 50),
      rate: between(10.5, 18, 1.5),
      years: between(2, 4),
      n,
      yearsPlayed: between(5, 8),
    },
    spare: '{He} has played the drums for {yearsPlayed}.',
    first: whatIsLeft('pv', 25, {
      tell: 'It costs {price}, and the shop gives {him} {cost} for {his} old one.',
      ...BORROWED,
    }),
  },
  {
    scene: '{who} is starting a business with a food truck.',
    draws: {
      pv: between(15000, 36000, 1000),
      rate: between(7.2, 12, 0.6),
      years: between(4, 6),
      n,
      cashDay: between(300, 600, 50),
    },
    spare: '{He} hopes to sell {cashDay} of food a day.',
    first: twoTogether('pv', 500, {
      tell: 'The truck costs {price}, and its kitchen costs {extra} more.',
      ...BORROWED,
    }),
  },
];

export const HOME_BUYER: Scene = {
  scene: '{who} buys an apartment with a mortgage.',
  draws: {
    pv: between(126000, 288000, 9000),
    rate: between(4.2, 7.2, 0.3),
    years: oneOf(20, 25),
    n,
    age: between(28, 35),
  },
  spare: '{He} is {age} years old.',
  first: lessAShare('pv', [10], {
    tell: 'It costs {price}, and {he} makes a down payment of {share}.',
    ...BORROWED,
  }),
};

export const BORROWERS: Scene[] = [...SHOPPERS, HOME_BUYER];

const OWED = { ask: 'How much does {he} owe?', label: 'Amount owed' };
const rate = between(18, 27, 1.5);

/** People who owe `pv` on a card, at `rate`, compounded `n`. */
export const CARD_HOLDERS: Scene[] = [
  {
    scene: '{who} pays for a trip with a credit card.',
    draws: { pv: between(1600, 3000, 50), rate, n, days: between(8, 14) },
    spare: 'The trip lasts {days} days.',
    first: twoTogether('pv', 10, {
      tell: 'The flights and hotel cost {price}, and meals cost {extra}.',
      ...OWED,
    }),
  },
  {
    scene: '{who} buys a gaming computer with a store card.',
    draws: { pv: between(1600, 2800, 40), rate, n, cashLimit: oneOf(4000, 5000) },
    spare: 'The card has a limit of {cashLimit}.',
    first: lessAShare('pv', [20], {
      tell: 'It is priced at {price}, but the shop takes {share} off.',
      ...OWED,
    }),
  },
  {
    scene: '{who} uses a credit card to pay for car repairs.',
    draws: { pv: between(1600, 3200, 100), rate, n, yearsOld: between(8, 12) },
    spare: 'The car is {yearsOld} old.',
    first: whatIsLeft('pv', 50, {
      tell: 'The bill is {price}, and {he} pays {cost} of it in cash.',
      ...OWED,
    }),
  },
];
