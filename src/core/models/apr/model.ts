import { SYMBOLS } from '../../expression/symbols.ts';
import { inPercent } from '../../expression/tree.ts';
import { growthRate } from '../../inputs/amounts.ts';
import { type Frequency, periodName } from '../../inputs/frequencies.ts';
import { compounding } from '../../inputs/usual.ts';
import type { Decimal } from '../../numbers/decimal.ts';
import { defineModel, percentResult } from '../../working/model.ts';
import { inline } from '../../working/step.ts';
import { frequencyTable } from '../../finance/frequency-table.ts';
import { isYearly } from '../../finance/growth.ts';
import { nominalRate } from '../../finance/nominal-rate.ts';

function inWords(n: Frequency): string {
  if (n === 'continuous')
    return 'The natural logarithm undoes e: it finds the rate that gives a year’s growth.';
  if (isYearly(n)) return 'With one compounding a year, the yearly rate and the APY are the same.';
  return `Split a year’s growth into equal ${periodName(n)}s, keep the gain of one, and count it for each.`;
}

export const model = defineModel({
  id: 'apr',
  title: 'Yearly rate from an APY',
  summary: 'Which quoted yearly rate (APR) lies behind an advertised APY?',
  lesson: 'compounding-frequency',
  inputs: {
    apy: growthRate({ label: 'APY', sample: '5', symbol: SYMBOLS.apy, range: [0, 30, 0.1] }),
    n: compounding({ fallback: undefined }),
  },
  results: { rate: percentResult('Yearly rate (APR)', 'rate') },
  work({ apy, n }, { step, style }) {
    const rate = step('Yearly rate', inPercent(nominalRate(step, apy, n)), {
      unit: 'percent',
      symbol: SYMBOLS.rate,
    });
    const rateAt = (often: Frequency): Decimal => nominalRate(inline, apy, often).value.times(100);
    return {
      results: { rate },
      words: inWords(n),
      tables: [
        frequencyTable(
          style,
          [{ label: 'Yearly rate', unit: 'percent', quantity: 'rate', places: 4 }],
          (row) => [rateAt(row)],
        ),
      ],
      detail: { rateAt },
    };
  },
});
