import { moved, worked } from '../../practice/draws.ts';
import { QUOTED_BORROWERS, QUOTED_SAVERS, type RateScene } from '../../practice/scenes/rates.ts';
import { type FirstStep, inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

const first: FirstStep = {
  gives: 'apy',
  draws: { fv: worked('pv * (1 + apy)') },
  tell: '{It} compounds {n}. A balance of {pv} that is left alone becomes {fv} in one year.',
  ask: 'What is the APY?',
  move: sum('APY', '(fv - pv) / pv', 'percent'),
};

const group = (scenes: RateScene[], best: 'most' | 'least', noun: string): Setting[] =>
  inScenes(
    scenes.map((scene) => ({ ...scene, first })),
    {
      section: 'compounding-frequency#from-apy-back-to-apr',
      draws: { apy: worked('100 * rate', 0.1) },
      tell: '{It} has an APY of {apy}, and compounds {n}.',
      ask: 'What is the nominal yearly rate?',
      meaning: {
        ask: 'Find the nominal yearly rate.',
        right: 'Divided by the number of {period}s in a year, it gives the rate for one {period}.',
        wrong: [
          'A balance that is left alone grows by this percentage in one year.',
          'This percentage is added to the balance each {period}.',
        ],
      },
      side: {
        ask: 'How much interest is added to a balance of {pv} in the first {period}?',
        work: { interest: sum('Interest for one {period}', 'pv * answer / n') },
      },
      offers: {
        draws: {
          rateB: worked('100 * n * ((1 + apy)^(1 / n) - 1)', 0.1),
          rateQuoted: moved('rateB', -0.3, -0.2, 0, 0.1),
        },
        tell: `${noun} A has an APY of {apy}. ${noun} B has a nominal rate of {rateQuoted} a year. Both compound {n}.`,
        noun,
        ask: 'Compare the nominal rates. Which is better for {him}?',
        best,
        gap: 'By how many percentage points do the nominal rates differ?',
        workB: { quoted: sum('Nominal yearly rate', 'rateQuoted', 'percent') },
      },
      change: {
        draws: { apy2: moved('apy', 0.5, 1, 1.5) },
        tell: '{It} compounds {n}. Its APY rises from {apy} to {apy2}.',
        ask: 'By how many percentage points does the nominal yearly rate rise?',
        work: {
          before: solve('Before the rise'),
          after: solve('After the rise', { apy: '{apy2}' }),
          rise: sum('The rise', 'after - before', 'percent'),
        },
      },
    },
  );

export const problems: Setting[] = [
  ...group(QUOTED_SAVERS, 'most', 'Bank'),
  ...group(QUOTED_BORROWERS, 'least', 'Lender'),
];
