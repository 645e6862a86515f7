import { between } from '../draws.ts';
import type { Scene } from '../setting.ts';
import { equalShare, lessAShare, twoTogether, whatIsLeft } from './steps.ts';

const rate = between(3, 6.5, 0.25);
const LEFT = { ask: 'How much does {he} have left?', label: 'Money left' };

/** People with one sum, `pv`, to put away for `years` at `rate`, compounded `n`. */
export const SAVERS: Scene[] = [
  {
    scene: '{who} has a summer job in a café.',
    draws: { pv: between(600, 2400, 50), rate, years: between(3, 6), n: '12', payHour: between(11, 16) },
    spare: 'The job pays {payHour} an hour.',
    first: whatIsLeft('pv', 10, { tell: '{He} earns {price} and spends {cost}.', ...LEFT }),
  },
  {
    scene: '{who} has earned some money by babysitting.',
    draws: { pv: between(1200, 4000, 100), rate, years: between(2, 4), n: '4', age: between(16, 18) },
    spare: '{He} is {age} years old.',
    first: twoTogether('pv', 25, {
      tell: '{He} has {price}, and is given {extra} more.',
      ask: 'How much does {he} have now?',
      label: 'Money in all',
    }),
  },
  {
    scene: '{who} wins first prize in a music contest.',
    draws: {
      pv: between(800, 4000, 200),
      rate,
      years: between(4, 8),
      n: '1',
      cashNext: between(200, 500, 50),
    },
    spare: 'The second prize is {cashNext}.',
    first: lessAShare('pv', [20, 60], {
      tell: 'The prize is {price}, and {he} spends {share} of it.',
      ...LEFT,
    }),
  },
  {
    scene: '{who} inherits some money from {his} grandmother.',
    draws: { pv: between(4000, 15000, 500), rate, years: between(6, 12), n: '12', age: between(17, 21) },
    spare: '{He} is {age} years old.',
    first: equalShare('pv', {
      tell: 'A sum of {price} is shared equally among {people} grandchildren.',
      ask: 'How much is {his} share?',
      label: 'One share',
    }),
  },
  {
    scene: '{who} makes a phone game and sells it online.',
    draws: { pv: between(1400, 7000, 350), rate, years: between(3, 7), n: '2', priceGame: between(2, 5) },
    spare: 'The game costs {priceGame} to download.',
    first: lessAShare('pv', [30], {
      tell: 'Players pay {price} in all, and the app store keeps {share}.',
      ...LEFT,
    }),
  },
  {
    scene: '{who} sells {his} motorbike.',
    draws: { pv: between(1500, 5000, 100), rate, years: between(3, 6), n: '4', yearsOld: between(7, 11) },
    spare: 'It is {yearsOld} old.',
    first: whatIsLeft('pv', 50, {
      tell: '{He} gets {price} for it, and spends {cost} on a bicycle.',
      ...LEFT,
    }),
  },
];
