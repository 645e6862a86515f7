import { between } from '../draws.ts';
import type { Scene } from '../setting.ts';
import { equalShare, lessAShare, whatIsLeft } from './steps.ts';

const rate = between(3, 6.5, 0.25);
const MONTHLY = { n: '12', period: 'month' };
const LEFT = { ask: 'How much is left each {period}?', label: 'Left each {period}' };

/** People who can save `pmt` each `period` for `years`, at `rate`, compounded `n`. */
export const DEPOSITORS: Scene[] = [
  {
    scene: '{who} has a weekend job in a shop.',
    draws: { pmt: between(60, 200, 10), rate, years: between(3, 5), ...MONTHLY, hours: between(8, 11) },
    spare: '{He} works {hours} hours each weekend.',
    first: whatIsLeft('pmt', 5, { tell: 'Each month {he} earns {price} and spends {cost}.', ...LEFT }),
  },
  {
    scene: '{who} walks dogs after school.',
    draws: { pmt: between(40, 120, 4), rate, years: between(3, 5), ...MONTHLY, payWalk: between(8, 12) },
    spare: '{He} charges {payWalk} for a walk.',
    first: lessAShare('pmt', [20, 60], {
      tell: '{He} earns {price} a month, and spends {share} of it.',
      ...LEFT,
    }),
  },
  {
    scene: '{who} plays in a band at weddings.',
    draws: {
      pmt: between(200, 600, 25),
      rate,
      years: between(4, 8),
      n: '4',
      period: 'quarter',
      age: between(18, 24),
    },
    spare: '{He} is {age} years old.',
    first: equalShare('pmt', {
      tell: 'Each quarter, the {people} players share {price} equally.',
      ask: 'How much is {his} share?',
      label: 'One share',
    }),
  },
  {
    scene: '{who} gets a bonus at work every year.',
    draws: {
      pmt: between(800, 3000, 200),
      rate,
      years: between(6, 15),
      n: '1',
      period: 'year',
      payYear: between(32000, 48000, 1000),
    },
    spare: '{His} salary is {payYear} a year.',
    first: lessAShare('pmt', [20, 60], { tell: 'It is {price}, and {he} spends {share} of it.', ...LEFT }),
  },
  {
    scene: '{who} starts saving for retirement in {his} first job.',
    draws: { pmt: between(100, 300, 25), rate, years: between(30, 40, 5), ...MONTHLY, age: between(21, 25) },
    spare: '{He} is {age} years old.',
    first: whatIsLeft('pmt', 10, {
      tell: 'After bills, {he} has {price} a month, and spends {cost} of that.',
      ...LEFT,
    }),
  },
];
