import { SYMBOLS } from '../../expression/symbols.ts';
import { inPercent, named, subtract } from '../../expression/tree.ts';
import type { Frequency } from '../../inputs/frequencies.ts';
import type { Input } from '../../inputs/input.ts';
import { compounding, yearlyRate } from '../../inputs/usual.ts';
import type { Decimal } from '../../numbers/decimal.ts';
import { defineModel, percentResult } from '../../working/model.ts';
import { inline, type WriteStep } from '../../working/step.ts';
import { frequencyTable } from '../../finance/frequency-table.ts';
import { yearlyGrowth } from '../../finance/growth.ts';
import { rateFromYearlyGrowth } from '../../finance/nominal-rate.ts';
import { oneUnit } from '../../finance/wording.ts';

const NEW_RATE = { tex: 'r_{\\text{new}}', text: 'new rate', quantity: 'rate' } as const;

/** A second compounding, with a letter of its own. */
function newCompounding(): Input<Frequency> {
  const input = compounding({ label: 'Convert to', sample: '4', fallback: undefined, symbol: SYMBOLS.m });
  return {
    ...input,
    value(text, all) {
      const n = input.value(text, all);
      return n === 'continuous' ? n : named(SYMBOLS.m, n.inner);
    },
  };
}

export const model = defineModel({
  id: 'convert-rate',
  title: 'Equivalent rate',
  summary: 'Which yearly rate gives the same growth when it is compounded more often, or less often?',
  lesson: 'compounding-frequency',
  inputs: {
    rate: yearlyRate({ sample: '18', range: [0, 30, 0.1] }),
    n: compounding({ fallback: undefined }),
    nTo: newCompounding(),
  },
  results: {
    equivalent: { ...percentResult('Equivalent rate', 'rate'), places: 4 },
    apy: { ...percentResult('APY of both', 'apy'), places: 4 },
  },
  finds: { rate: 'The equal rate for another compounding' },
  work({ rate, n, nTo }, { step, style }) {
    const yearly = yearlyGrowth(step, rate, n);
    const renamed: WriteStep = (label, ...rest) =>
      step(`New ${label.charAt(0).toLowerCase()}${label.slice(1)}`, ...rest);
    const equivalent = step('Equivalent yearly rate', inPercent(rateFromYearlyGrowth(renamed, yearly, nTo)), {
      unit: 'percent',
      symbol: NEW_RATE,
    });
    const apy = step('APY of both', inPercent(subtract(yearly, 1)), { unit: 'percent', aside: true });
    const rateAt = (often: Frequency): Decimal =>
      rateFromYearlyGrowth(inline, yearly, often).value.times(100);
    const column = { label: 'Equivalent rate', unit: 'percent', quantity: 'rate', places: 4 } as const;
    const table = frequencyTable(style, [column], (row) => [rateAt(row)]);
    return {
      results: { equivalent, apy },
      words: `Find what ${oneUnit(style)} grows to in a year. Then find the rate that gives the same growth with the new compounding.`,
      tables: [{ ...table, chooses: table.chooses && { ...table.chooses, input: 'nTo' } }],
      detail: { rateAt, yearly: yearly.value },
    };
  },
});
