import { moved, oneOf, worked } from '../../practice/draws.ts';
import { QUOTED_BORROWERS, QUOTED_SAVERS, type RateScene } from '../../practice/scenes/rates.ts';
import { type FirstStep, inScenes, type Setting, sum } from '../../practice/setting.ts';

const first: FirstStep = {
  gives: 'rate',
  draws: { rateEach: worked('100 * rate / n') },
  tell: '{It} {pays} {rateEach} a {period}, compounded {n}.',
  ask: 'What is the nominal yearly rate?',
  move: sum('Nominal yearly rate', 'rateEach * n', 'percent'),
};

const group = (scenes: RateScene[], best: 'most' | 'least', noun: string): Setting[] =>
  inScenes(
    scenes.map((scene) => ({ ...scene, first })),
    {
      section: 'compounding-frequency#one-number-for-a-years-growth',
      tell: '{It} {pays} {rate} a year, compounded {n}.',
      ask: 'What is the APY?',
      meaning: {
        ask: 'Find the effective yearly rate (APY).',
        right: 'A balance that is left alone grows by this percentage in one year.',
        wrong: [
          'This percentage is added to the balance each {period}.',
          'It is the yearly rate before interest on interest is counted.',
        ],
      },
      side: {
        ask: 'How much interest is added in one year to a balance of {pv} that is left alone?',
        work: { interest: sum('Interest for one year', 'pv * answer') },
      },
      offers: {
        draws: {
          gain: oneOf(0.2, 0.4, 1.6, 2, 2.4),
          rate2: worked('100 * (rate + 50 * gain * rate^2)', 0.05),
          n2: '1',
        },
        tell: `${noun} A {pays} {rate} a year, compounded {n}. ${noun} B {pays} {rate2} a year, compounded yearly.`,
        noun,
        ask: 'Compare the APYs. Which is better for {him}?',
        best,
        gap: 'By how many percentage points do the APYs differ?',
      },
      change: {
        draws: { rate2: moved('rate', 1.2, 2.4) },
        tell: '{It} {pays} {rate} a year for the first six months, and {rate2} a year for the next six. Interest is compounded {n}.',
        ask: 'By what percentage does a balance that is left alone grow in that year?',
        work: {
          growth: sum(
            'Growth in the year',
            '(1 + rate / n)^(n / 2) * (1 + rate2 / n)^(n / 2) - 1',
            'percent',
          ),
        },
      },
    },
  );

export const problems: Setting[] = [
  ...group(QUOTED_SAVERS, 'most', 'Bank'),
  ...group(QUOTED_BORROWERS, 'least', 'Lender'),
];
