import { between, moved } from '../../practice/draws.ts';
import { SAVERS } from '../../practice/scenes/savers.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(
  SAVERS.map((scene, at) => ({ ...scene, draws: { ...scene.draws, n: ['365', '52', '12'][at % 3] ?? '' } })),
  {
    section: 'compounding-frequency#why-it-matters-at-all',
    draws: { rate: between(4.5, 7.5, 0.25) },
    tell: '{He} saves {pv} for {years} at a bank that pays {rate} a year, compounded {n}.',
    ask: 'What is the balance at the end?',
    meaning: {
      ask: 'Find the future value.',
      right: 'It is the final balance, which is a little more than yearly compounding would give.',
      wrong: [
        'It is the final balance, which is the same as yearly compounding would give.',
        'It is the extra interest that comes from compounding {n}.',
      ],
    },
    side: {
      ask: 'How much less would {he} have at the end if the bank compounded only yearly?',
      work: {
        yearly: solve('Compounded yearly', { n: '1' }),
        less: sum('The difference', 'answer - yearly'),
      },
    },
    offers: {
      draws: { rate2: moved('rate', 0.05, 0.1, 0.2, 0.3, 0.4), n2: '1' },
      tell: '{He} has {pv} to save for {years}. Bank A pays {rate} a year, compounded {n}. Bank B pays {rate2} a year, compounded yearly.',
      noun: 'Bank',
      ask: 'Which bank gives {him} more at the end?',
      best: 'most',
      gap: 'How much more does it give?',
    },
    change: {
      draws: { yearsFirst: between(2, 4) },
      tell: '{He} saves {pv} at a bank that pays {rate} a year, compounded yearly. After {yearsFirst}, the bank starts to compound {n}, at the same yearly rate.',
      ask: 'What is the balance after another {years}?',
      work: {
        before: solve('Until the change', { n: '1', years: '{yearsFirst}' }),
        after: solve('After the change', { pv: '{before}' }),
      },
    },
  },
);
