import { SYMBOLS } from '../../expression/symbols.ts';
import { type Expression, inPercent, subtract } from '../../expression/tree.ts';
import type { Frequency } from '../../inputs/frequencies.ts';
import { compounding, yearlyRate } from '../../inputs/usual.ts';
import type { Decimal } from '../../numbers/decimal.ts';
import { defineModel, percentResult } from '../../working/model.ts';
import { inline, type WriteStep } from '../../working/step.ts';
import { frequencyTable } from '../../finance/frequency-table.ts';
import { yearlyGrowth } from '../../finance/growth.ts';
import { oneUnit } from '../../finance/wording.ts';

export const model = defineModel({
  id: 'apy',
  title: 'APY from a yearly rate',
  summary: 'How much does a quoted yearly rate add in one year, with compounding included?',
  lesson: 'compounding-frequency',
  inputs: { rate: yearlyRate({ range: [0, 30, 0.1] }), n: compounding({ fallback: undefined }) },
  results: { apy: percentResult('APY', 'apy') },
  finds: { rate: 'What a quoted rate adds in one year (APY, AER or effective rate)' },
  work({ rate, n }, { step, style }) {
    const gain = (write: WriteStep, often: Frequency): Expression =>
      inPercent(subtract(yearlyGrowth(write, rate, often), 1));
    const answer = step('Subtract 1 to leave the gain', gain(step, n), {
      unit: 'percent',
      symbol: SYMBOLS.apy,
    });
    const apyAt = (often: Frequency): Decimal => gain(inline, often).value;
    return {
      results: { apy: answer },
      words: `Find what ${oneUnit(style)} grows to in one year. Then subtract the ${oneUnit(style)} that you started with.`,
      tables: [
        frequencyTable(style, [{ label: 'APY', unit: 'percent', quantity: 'apy', places: 4 }], (row) => [
          apyAt(row),
        ]),
      ],
      detail: { apyAt },
    };
  },
});
