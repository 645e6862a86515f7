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
    return 'Add 1 to the APY to get one year’s growth. Its natural logarithm is the rate.';
  if (isYearly(n)) return 'With one compounding a year, the yearly rate and the APY are the same.';
  return `Take a root of one year’s growth to get one ${periodName(n)}’s growth. Subtract 1, and multiply by the number of ${periodName(n)}s in a year.`;
}

export const model = defineModel({
  id: 'apr',
  title: 'Yearly rate from an APY',
  summary: 'Which quoted yearly rate (APR) gives an advertised APY?',
  lesson: 'compounding-frequency',
  inputs: {
    apy: growthRate({ label: 'APY', sample: '5', symbol: SYMBOLS.apy, range: [0, 30, 0.1] }),
    n: compounding({ fallback: undefined }),
  },
  results: { rate: percentResult('Yearly rate (APR)', 'rate') },
  finds: { rate: 'The quoted rate that gives an APY' },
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
