import { SYMBOLS, word } from '../../expression/symbols.ts';
import { type Expression, multiply, subtract } from '../../expression/tree.ts';
import { type Frequency, howOften } from '../../inputs/frequencies.ts';
import { compounding, startingAmount, time, yearlyRate } from '../../inputs/usual.ts';
import { defineModel, moneyResult } from '../../working/model.ts';
import { inline } from '../../working/step.ts';
import { type Column, moneyColumn } from '../../working/table.ts';
import { frequencyTable } from '../../finance/frequency-table.ts';
import { growthFactor, growthInWords } from '../../finance/growth.ts';

/** From once a year to every second. */
export const EVER_FASTER = ['1', '2', '4', '12', '52', '365', '8760', '525600', '31536000'];

const COLUMNS: Column[] = [
  { label: 'Growth factor', unit: 'number', places: 9 },
  moneyColumn('Balance', 'fv'),
  moneyColumn('Below the limit by'),
];

export const model = defineModel({
  id: 'continuous',
  title: 'Continuous compounding',
  summary: 'What is the most that compounding more and more often can give?',
  lesson: 'continuous-compounding',
  inputs: {
    pv: startingAmount(),
    rate: yearlyRate(),
    years: time(),
    n: compounding({ label: 'Compare with', choices: EVER_FASTER, stepped: true }),
  },
  results: {
    fv: moneyResult('Compounded continuously', 'fv'),
    periodic: moneyResult('Compounded in steps', 'n'),
    gap: moneyResult('Gap'),
  },
  timeValue: { unknown: 'fv', side: 'saving', fixed: { n: 'continuous' } },
  finds: { compound: 'The amount at the end, compounded continuously' },
  work({ pv, rate, years, n }, { step, shown, cents, style }) {
    const limit = growthFactor(step, rate, 'continuous', years);
    const fv = step('Multiply by the starting amount', multiply(pv, limit), {
      unit: 'money',
      symbol: SYMBOLS.fv,
    });
    const growthAt = (often: Frequency): Expression => growthFactor(inline, rate, often, years);
    const label = `Compounded ${howOften(n === 'continuous' ? n : n.value.toFixed(), style)}`;
    const periodic = step(label, multiply(pv, growthAt(n)), {
      unit: 'money',
      symbol: word('In steps', 'n'),
      aside: true,
    });
    const gap = step('Gap between the two', subtract(shown(fv), shown(periodic)), {
      unit: 'money',
      aside: true,
    });

    const table = frequencyTable(
      style,
      COLUMNS,
      (row) => {
        const growth = growthAt(row).value;
        const balance = cents(pv.value.times(growth));
        return [growth, balance, cents(fv.value).minus(balance)];
      },
      [...EVER_FASTER, 'continuous'],
    );
    return {
      results: { fv, periodic, gap },
      words: `Start with the amount, and ${growthInWords(rate, 'continuous')}.`,
      tables: [table],
      detail: { growthAt, limit: limit.value },
    };
  },
});
