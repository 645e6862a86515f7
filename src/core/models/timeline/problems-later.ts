import { between, moved, oneOf, times } from '../../practice/draws.ts';
import { twoTogether, whatIsLeft } from '../../practice/scenes/steps.ts';
import { inScenes, type Scene, type Setting, solve, sum } from '../../practice/setting.ts';

const EACH = { ask: 'How much will each payment be?', label: 'Each payment' };

const FAMILIES: Scene[] = [
  {
    scene: '{who} wants to help {his} younger sister through college.',
    draws: {
      pmt: between(1500, 4000, 250),
      yearsWait: between(3, 6),
      count: between(3, 4),
      age: between(24, 29),
    },
    spare: '{who} is {age} years old.',
    first: twoTogether('pmt', 50, {
      tell: 'Each year, {he} will pay {price} of the fees and {extra} for books.',
      ...EACH,
    }),
  },
  {
    scene: '{who} is planning a pension.',
    draws: {
      pmt: between(8000, 20000, 1000),
      yearsWait: between(15, 30, 5),
      count: oneOf(15, 20),
      yearsWorked: between(6, 12),
    },
    spare: '{He} has worked for {yearsWorked}.',
    first: whatIsLeft('pmt', 500, {
      tell: '{He} will spend {price} a year, and the state will pay {cost} of that.',
      ...EACH,
    }),
  },
];

const NEED = '{He} will need {pmt} once a year, {count} times in all, starting in {yearsWait}.';

export const deferred: Setting[] = inScenes(FAMILIES, {
  section: 'timelines#payments-that-start-later',
  draws: { rate: between(4, 7, 0.25) },
  tell: `${NEED} {He} can invest at {rate} a year, compounded yearly.`,
  inputs: { flows: '{pmt}at{yearsWait}count{count}', rates: '{rate}' },
  ask: 'What single deposit today would provide all the payments?',
  meaning: {
    ask: 'Find the present value of this deferred annuity.',
    right: 'This much, invested today, could make all the payments and leave nothing.',
    wrong: [
      'It is what {he} must have on the day of the first payment.',
      'It is the total of all the payments.',
    ],
  },
  side: {
    ask: 'How much must {he} have just before the first payment?',
    work: { then: sum('Value on that day', 'answer * (1 + rate)^yearsWait') },
  },
  offers: {
    draws: { yearsWait2: moved('yearsWait', 1, 2), pmt2: times('pmt', between(1.02, 1.17, 0.05), 50) },
    tell: 'Plan A has {count} yearly payments of {pmt}, starting in {yearsWait}. Plan B has {count} yearly payments of {pmt2}, starting in {yearsWait2}. {who} can invest at {rate} a year, compounded yearly.',
    noun: 'Plan',
    ask: 'Which plan needs the smaller single deposit today?',
    best: 'least',
    gap: 'How much smaller is it?',
  },
  change: {
    draws: { rateLater: moved('rate', -1, -2) },
    tell: `${NEED} {He} can invest at {rate} a year until the first payment, and at {rateLater} a year after it, compounded yearly.`,
    ask: 'What single deposit today would provide all the payments?',
    work: { today: solve('', { rates: '{rate}_{rateLater}from{yearsWait}' }) },
  },
});
