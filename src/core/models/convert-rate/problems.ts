import { moved, oneOf, worked } from '../../practice/draws.ts';
import { QUOTED_BORROWERS, QUOTED_SAVERS, type RateScene } from '../../practice/scenes/rates.ts';
import { type FirstStep, inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

const first: FirstStep = {
  gives: 'rate',
  draws: { rateEach: worked('100 * rate / n') },
  tell: '{It} {pays} {rateEach} a {period}, compounded {n}. Another offer is compounded {nTo}.',
  ask: 'What is the first offer’s nominal yearly rate?',
  move: sum('Nominal yearly rate', 'rateEach * n', 'percent'),
};

const group = (scenes: RateScene[], best: 'most' | 'least', noun: string): Setting[] =>
  inScenes(
    scenes.map((scene) => ({ ...scene, first })),
    {
      section: 'compounding-frequency#equivalent-rates',
      draws: { nTo: '2' },
      tell: '{It} {pays} {rate} a year, compounded {n}. Another offer is compounded {nTo}.',
      ask: 'What nominal yearly rate would make the other offer equally good?',
      meaning: {
        ask: 'Find the equivalent nominal rate for the other offer.',
        right: 'At this rate, the two offers have the same APY.',
        wrong: [
          'This is the APY of both offers.',
          'At this rate, the two offers add the same interest each time they compound.',
        ],
      },
      side: {
        ask: 'The two offers are equally good. What rate does the other one use for each half-year?',
        work: { each: sum('Rate for one half-year', 'answer / 2', 'percent') },
      },
      offers: {
        draws: {
          rateB: worked('200 * ((1 + rate / n)^(n / 2) - 1)', 0.05),
          rateQuoted: moved('rateB', -0.15, -0.1, 0.05, 0.1),
        },
        tell: `${noun} A {pays} {rate} a year, compounded {n}. ${noun} B {pays} {rateQuoted} a year, compounded {nTo}.`,
        noun,
        ask: 'Change A’s rate to one that is compounded {nTo}. Which is better for {him}?',
        best,
        gap: 'By how many percentage points do those two rates differ?',
        workB: { quoted: sum('Nominal yearly rate', 'rateQuoted', 'percent') },
      },
      change: {
        draws: { points: oneOf(0.5, 1.5, 2) },
        tell: '{It} {pays} {rate} a year, compounded {n}. Next year it will compound {nTo}, and its APY will be {points} percentage points higher.',
        ask: 'What will its nominal yearly rate be then?',
        work: {
          now: sum('APY now', '(1 + rate / n)^n - 1', 'percent'),
          later: sum('APY next year', 'now + points / 100', 'percent'),
          nominal: solve('Next year', { rate: '{later}', n: '1' }),
        },
      },
    },
  );

export const problems: Setting[] = [
  ...group(QUOTED_SAVERS, 'most', 'Bank'),
  ...group(QUOTED_BORROWERS, 'least', 'Lender'),
];
