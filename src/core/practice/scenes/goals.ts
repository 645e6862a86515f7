import { between } from '../draws.ts';
import type { Scene } from '../setting.ts';
import { equalShare, lessAShare, twoTogether, whatIsLeft } from './steps.ts';

const rate = between(3, 6.5, 0.25);
const NEEDED = { ask: 'How much will {he} need?', label: 'Money needed' };

/** People who will need `fv` in `years`, and can earn `rate`, compounded `n`. */
export const GOALS: Scene[] = [
  {
    scene: '{who} plans a long trip after leaving school.',
    draws: { fv: between(2000, 5000, 100), rate, years: between(2, 4), n: '12', weeks: between(6, 10) },
    spare: 'The trip will last {weeks} weeks.',
    first: twoTogether('fv', 50, {
      tell: 'Travel and hostels will cost {price}, and food {extra}.',
      ...NEEDED,
    }),
  },
  {
    scene: '{who} wants to take a course in film making.',
    draws: { fv: between(4000, 12000, 400), rate, years: between(3, 5), n: '4', months: between(8, 11) },
    spare: 'The course lasts {months} months.',
    first: lessAShare('fv', [20, 60], {
      tell: 'It will cost {price}, and a grant will pay {share} of that.',
      ...NEEDED,
    }),
  },
  {
    scene: '{who} wants to buy a car without borrowing.',
    draws: {
      fv: between(5000, 11000, 250),
      rate,
      years: between(3, 5),
      n: '12',
      cashBus: between(40, 70, 5),
    },
    spare: 'For now, {he} spends {cashBus} a month on bus fares.',
    first: whatIsLeft('fv', 250, {
      tell: 'It will cost {price}, and {his} parents will pay {cost}.',
      ...NEEDED,
    }),
  },
  {
    scene: '{who} and some friends plan to open a recording studio.',
    draws: { fv: between(6000, 15000, 500), rate, years: between(4, 7), n: '1', yearsBand: between(2, 3) },
    spare: 'They have played in a band for {yearsBand}.',
    first: equalShare('fv', {
      tell: 'It will cost {price}, shared equally among the {people} of them.',
      ...NEEDED,
    }),
  },
  {
    scene: '{who} is planning for the down payment on a home.',
    draws: { fv: between(20000, 45000, 1000), rate, years: between(6, 10), n: '12', age: between(21, 26) },
    spare: '{He} is {age} years old.',
    first: whatIsLeft('fv', 500, {
      tell: 'It will be {price}, and {his} uncle will give {him} {cost} then.',
      ...NEEDED,
    }),
  },
];
