import { SYMBOLS } from '../expression/symbols.ts';
import { multiply } from '../expression/tree.ts';
import type { Frequency } from '../inputs/frequencies.ts';
import { compounding, startingAmount, time, yearlyRate } from '../inputs/usual.ts';
import type { Decimal } from '../numbers/decimal.ts';
import { defineModel, moneyResult, quiet } from '../working/model.ts';
import { inline } from '../working/step.ts';
import { type Column, moneyColumn } from '../working/table.ts';
import { growthCurve } from './pieces/account.ts';
import { frequencyOf, frequencyTable } from './pieces/frequency-table.ts';
import { growthFactor, growthInWords, yearlyGrowth } from './pieces/growth.ts';

const COLUMNS: Column[] = [
  { label: 'Rate per period', unit: 'percent', quantity: 'rate', places: 4 },
  { label: 'Periods', unit: 'number' },
  { label: 'APY', unit: 'percent', quantity: 'apy', places: 4 },
  moneyColumn('Balance', 'fv'),
  moneyColumn('Gain over yearly'),
];

export const frequency = defineModel({
  id: 'frequency',
  title: 'Compounding frequency',
  summary: 'How much does it matter whether interest is added yearly, monthly or daily?',
  lesson: 'compounding-frequency',
  inputs: {
    pv: startingAmount(),
    rate: yearlyRate(),
    years: time(),
    n: compounding({ fallback: '12', stepped: true }),
  },
  results: {
    fv: moneyResult('Future value', 'fv'),
    yearly: moneyResult('If yearly'),
    gain: moneyResult('Gain over yearly', 'n'),
    halfYearly: quiet(moneyResult('Half-yearly')),
    quarterly: quiet(moneyResult('Quarterly')),
    monthly: quiet(moneyResult('Monthly')),
    weekly: quiet(moneyResult('Weekly')),
    daily: quiet(moneyResult('Daily')),
    continuous: quiet(moneyResult('Continuously')),
  },
  work({ pv, rate, years, n }, { step, cents, style }) {
    const fv = step('Apply it to the start', multiply(pv, growthFactor(step, rate, n, years)), {
      unit: 'money',
      symbol: SYMBOLS.fv,
    });
    const balanceAt = (row: Frequency): Decimal =>
      cents(multiply(pv, growthFactor(inline, rate, row, years)).value);
    const balance = (row: string): Decimal => balanceAt(frequencyOf(row));
    const yearly = balance('1');

    const table = frequencyTable(style, COLUMNS, (row) => {
      const periods =
        row === 'continuous'
          ? ['—', '—']
          : [rate.value.times(100).div(row.value), years.value.times(row.value)];
      const apy = yearlyGrowth(inline, rate, row).value.minus(1).times(100);
      const reached = balanceAt(row);
      return [...periods, apy, reached, reached.minus(yearly)];
    });
    return {
      results: {
        fv,
        yearly,
        gain: cents(fv.value).minus(yearly),
        halfYearly: balance('2'),
        quarterly: balance('4'),
        monthly: balance('12'),
        weekly: balance('52'),
        daily: balance('365'),
        continuous: balance('continuous'),
      },
      words: `Start with the amount, and ${growthInWords(rate, n)}.`,
      tables: [table],
      detail: { growth: growthCurve(rate, n), yearlyGrowth: growthCurve(rate, frequencyOf('1')) },
    };
  },
});
