import { SYMBOLS } from '../expression/symbols.ts';
import {
  add,
  divide,
  type Expression,
  inPercent,
  ln,
  multiply,
  power,
  subtract,
} from '../expression/tree.ts';
import { growthRate } from '../inputs/amounts.ts';
import { type Frequency, periodName } from '../inputs/frequencies.ts';
import { compounding } from '../inputs/usual.ts';
import type { Decimal } from '../numbers/decimal.ts';
import { defineModel, percentResult } from '../working/model.ts';
import { inline, type WriteStep } from '../working/step.ts';
import { frequencyTable } from './pieces/frequency-table.ts';
import { isYearly } from './pieces/growth.ts';

function nominalRate(step: WriteStep, apy: Expression, n: Frequency): Expression {
  if (isYearly(n)) return apy;
  const yearly = step('Growth in one year', add(1, apy));
  if (n === 'continuous') return ln(yearly);
  const growth = step(`Growth in one ${periodName(n)}`, power(yearly, divide(1, n)));
  return multiply(n, step(`Rate for one ${periodName(n)}`, subtract(growth, 1)));
}

function inWords(n: Frequency): string {
  if (n === 'continuous')
    return 'The natural logarithm undoes e: it finds the rate that gives a year’s growth.';
  if (isYearly(n)) return 'With one compounding a year, the yearly rate and the APY are the same.';
  return `Split a year’s growth into equal ${periodName(n)}s, keep the gain of one, and count it for each.`;
}

export const apr = defineModel({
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
