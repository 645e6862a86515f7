import { between, times } from '../../practice/draws.ts';
import { SAVERS } from '../../practice/scenes/savers.ts';
import { inScenes, type Setting, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(SAVERS, {
  section: 'risk#when-the-returns-are-uneven',
  draws: { gainFirst: between(14, 28), loss: between(8, 24), gainLast: between(3, 11) },
  tell: '{He} invests {pv} in a fund. It gains {gainFirst} in the first year, loses {loss} in the second, and gains {gainLast} in the third.',
  inputs: { returns: '{gainFirst}_-{loss}_{gainLast}' },
  ask: 'What is {his} investment worth after the three years?',
  meaning: {
    ask: 'Find the final balance.',
    right: 'The same three returns, in any order, would give this balance.',
    wrong: [
      'The balance would be higher than this if the loss came first.',
      'Earning the average of the three returns every year would give this balance.',
    ],
  },
  side: {
    ask: 'How much money does {he} lose in the second year?',
    work: {
      before: sum('Balance after one year', 'pv * (1 + gainFirst)'),
      lost: sum('Lost in the second year', 'before * loss'),
    },
  },
  offers: {
    draws: { rateSafe: between(1, 4, 0.5) },
    tell: '{He} has {pv} to invest for three years. Suppose that fund A gains {gainFirst}, then loses {loss}, and then gains {gainLast}. Fund B gains {rateSafe} every year.',
    noun: 'Fund',
    ask: 'Which fund ends with more?',
    best: 'most',
    gap: 'How much more does it end with?',
    workB: { balance: sum('Final balance', 'pv * (1 + rateSafe)^3') },
  },
  change: {
    draws: { cash: times('pv', between(0.2, 0.4, 0.1), 50) },
    tell: '{He} invests {pv} in a fund. It gains {gainFirst} in the first year, and loses {loss} in the second. Then {he} takes out {cash}. In the third year the fund gains {gainLast}.',
    ask: 'What is {his} investment worth after the three years?',
    work: {
      before: sum('Balance after two years', 'pv * (1 + gainFirst) * (1 - loss)'),
      after: sum('Final balance', '(before - cash) * (1 + gainLast)'),
    },
  },
});
