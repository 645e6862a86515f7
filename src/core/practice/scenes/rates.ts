import { between } from '../draws.ts';
import type { Scene } from '../setting.ts';

export type RateScene = Omit<Scene, 'first'>;

const saving = { it: 'The account', pays: 'pays', balance: 'savings' };
const owing = { pays: 'charges', balance: 'debt' };

/** People who are quoted a `rate`, compounded `n` times a year, once each `period`, on about `pv`. */
export const QUOTED_SAVERS: RateScene[] = [
  {
    scene: '{who} opens {his} first savings account.',
    draws: {
      ...saving,
      rate: between(4.2, 7.2, 0.12),
      n: '12',
      period: 'month',
      pv: between(500, 2000, 100),
      age: between(15, 18),
    },
    spare: '{He} is {age} years old.',
  },
  {
    scene: '{who} looks after the savings of a school sports club.',
    draws: {
      ...saving,
      rate: between(4.4, 7.6, 0.08),
      n: '4',
      period: 'quarter',
      pv: between(2000, 6000, 250),
      members: between(40, 90),
    },
    spare: 'The club has {members} members.',
  },
  {
    scene: '{who} sees a savings account in a banking app.',
    draws: {
      ...saving,
      rate: between(4.2, 7.2, 0.12),
      n: '12',
      period: 'month',
      pv: between(1000, 4000, 100),
      cashLeast: between(25, 100, 25),
    },
    spare: 'The smallest deposit allowed is {cashLeast}.',
  },
];

export const QUOTED_BORROWERS: RateScene[] = [
  {
    scene: '{who} is offered a student credit card.',
    draws: {
      ...owing,
      it: 'The card',
      rate: between(16.8, 28.8, 0.6),
      n: '12',
      period: 'month',
      pv: between(300, 900, 50),
      cashLimit: between(1000, 2000, 500),
    },
    spare: 'It has a limit of {cashLimit}.',
  },
  {
    scene: '{who} needs a loan to start a market stall.',
    draws: {
      ...owing,
      it: 'The lender',
      rate: between(9, 17, 0.2),
      n: '4',
      period: 'quarter',
      pv: between(1500, 5000, 250),
      days: between(2, 5),
    },
    spare: 'The market is open {days} days a week.',
  },
];
