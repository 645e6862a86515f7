import { SYMBOLS } from '../../expression/symbols.ts';
import { multiply, power } from '../../expression/tree.ts';
import { compounding, startingAmount, time, yearlyRate } from '../../inputs/usual.ts';
import { type Decimal, ONE, ZERO } from '../../numbers/decimal.ts';
import { defineModel, moneyResult, quiet } from '../../working/model.ts';
import { inline } from '../../working/step.ts';
import { type Column, moneyColumn } from '../../working/table.ts';
import { growthCurve } from '../../finance/account.ts';
import { frequencyOf, frequencyTable, USUAL_FREQUENCIES } from '../../finance/frequency-table.ts';
import { growthFactor, growthInWords, yearlyGrowth } from '../../finance/growth.ts';
import { remarkOnPartPeriod } from '../../finance/part-period.ts';

const COLUMNS: Column[] = [
  { label: 'Rate per period', unit: 'percent', quantity: 'rate', places: 4 },
  { label: 'Periods', unit: 'number' },
  { label: 'APY', unit: 'percent', quantity: 'apy', places: 4 },
  moneyColumn('Balance', 'fv'),
  moneyColumn('Gain over yearly'),
];

export const model = defineModel({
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
    yearly: moneyResult('If compounded yearly'),
    gain: moneyResult('Gain over yearly', 'n'),
    halfYearly: quiet(moneyResult('Half-yearly')),
    quarterly: quiet(moneyResult('Quarterly')),
    monthly: quiet(moneyResult('Monthly')),
    weekly: quiet(moneyResult('Weekly')),
    daily: quiet(moneyResult('Daily')),
    continuous: quiet(moneyResult('Continuously')),
  },
  timeValue: { unknown: 'fv', side: 'saving' },
  finds: { compound: 'What changes if interest is added more often' },
  work(inputs, board) {
    const { pv, rate, years, n } = inputs;
    const { step, cents, style } = board;
    remarkOnPartPeriod(board, inputs);
    const fv = step('Multiply by the starting amount', multiply(pv, growthFactor(step, rate, n, years)), {
      unit: 'money',
      symbol: SYMBOLS.fv,
    });
    // Each frequency is worked once, for both its result and its row.
    const rows = new Map(
      USUAL_FREQUENCIES.map((text) => {
        const growth = yearlyGrowth(inline, rate, frequencyOf(text));
        return [text, { growth: growth.value, balance: cents(multiply(pv, power(growth, years)).value) }];
      }),
    );
    const balance = (text: string): Decimal => rows.get(text)?.balance ?? ZERO;
    const yearly = balance('1');

    const table = frequencyTable(style, COLUMNS, (row, text) => {
      const periods =
        row === 'continuous'
          ? ['—', '—']
          : [rate.value.times(100).div(row.value), years.value.times(row.value)];
      const apy = (rows.get(text)?.growth ?? ONE).minus(1).times(100);
      return [...periods, apy, balance(text), balance(text).minus(yearly)];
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
