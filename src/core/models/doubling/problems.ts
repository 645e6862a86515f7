import { between, moved, oneOf, worked } from '../../practice/draws.ts';
import { type FirstStep, inScenes, type Scene, type Setting, solve, sum } from '../../practice/setting.ts';

const first: FirstStep = {
  gives: 'rate',
  draws: { fv: worked('pv * (1 + rate)') },
  tell: 'In one year, {what} rises from {pv} to {fv}. Suppose that it keeps rising by the same percentage each year.',
  ask: 'By what percentage does it rise in a year?',
  move: sum('Rise in one year', '(fv - pv) / pv', 'percent'),
};

const RISING: Omit<Scene, 'first'>[] = [
  {
    scene: '{who} rents a room near {his} college.',
    draws: {
      what: 'the rent',
      pv: between(400, 800, 100),
      rate: between(3, 6.5, 0.25),
      people: between(2, 5),
    },
    spare: '{He} shares the kitchen with {people} other students.',
  },
  {
    scene: '{who} earns money from a video channel.',
    draws: {
      what: '{his} income',
      pv: between(1000, 4000, 200),
      rate: between(13, 30, 0.5),
      videos: between(40, 120, 10),
    },
    spare: '{He} has made {videos} videos.',
  },
  {
    scene: '{who} goes to the same music festival every summer.',
    draws: {
      what: 'the price of a ticket',
      pv: oneOf(100, 150, 200),
      rate: between(3, 7, 0.5),
      days: between(2, 4),
    },
    spare: 'It lasts {days} days.',
  },
  {
    scene: '{who} has a debt that {he} is not repaying.',
    draws: {
      what: 'the debt',
      pv: between(400, 1200, 100),
      rate: between(16, 29, 0.5),
      age: between(19, 25),
    },
    spare: '{He} is {age} years old.',
  },
  {
    scene: '{who} leaves {his} savings in the bank.',
    draws: {
      what: 'the balance',
      pv: between(1000, 5000, 200),
      rate: between(3, 6.5, 0.25),
      age: between(15, 19),
    },
    spare: '{He} is {age} years old.',
  },
];

export const problems: Setting[] = inScenes(
  RISING.map((scene) => ({ ...scene, first })),
  {
    section: 'doubling-and-growth-rates#the-exact-time',
    tell: 'Suppose that {what} rises by {rate} every year.',
    ask: 'Use logarithms to find how long it takes to double.',
    meaning: {
      ask: 'Use logarithms to find the doubling time.',
      right: 'In twice this time, {what} becomes four times as large.',
      wrong: [
        'In twice this time, {what} becomes three times as large.',
        'In half this time, {what} rises by exactly a half.',
      ],
    },
    side: {
      ask: 'How long does it take to become eight times as large?',
      work: { time: sum('Three doublings', '3 * answer', 'years') },
    },
    offers: {
      draws: { factor: oneOf(0.8, 0.9, 1.1, 1.2), yearsB: worked('factor * 0.7 / rate', 1) },
      tell: 'Forecast A says that {what} will rise by {rate} every year. Forecast B says that it will double in {yearsB}.',
      noun: 'Forecast',
      ask: 'Under which forecast does it double sooner?',
      best: 'least',
      gap: 'How much sooner does it double?',
      workB: { time: sum('Time to double', 'yearsB', 'years') },
    },
    change: {
      draws: { rate2: moved('rate', -1, 1, 2) },
      tell: 'Suppose that {what} rises by {rate} every year until it has doubled. After that, it rises by {rate2} every year.',
      ask: 'How long in all does it take to become four times as large?',
      work: {
        once: solve('The first doubling'),
        twice: solve('The second doubling', { rate: '{rate2}' }),
        time: sum('Time in all', 'once + twice', 'years'),
      },
    },
  },
);
