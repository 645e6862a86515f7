import { expect, test } from 'vitest';
import { spreadsheetFormula } from '../../../src/core/export/formula.ts';
import { workbookRows } from '../../../src/core/export/workbook.ts';
import { forEveryProblem, WITH_FORMS, worked } from './examples.ts';

test.each(WITH_FORMS)(
  'the workbook of $id holds our results, and a value for every formula',
  async (model) => {
    await forEveryProblem(
      model,
      (solution) => {
        if (spreadsheetFormula(solution)?.differs) return;
        const rows = workbookRows(solution) ?? [];
        expect(rows.flat().filter((cell) => cell.formula && !cell.value)).toEqual([]);
        expect(rows.filter((row) => row[1]?.role === 'answer')).toHaveLength(1);
        for (const [name, { label, unit }] of Object.entries(model.results)) {
          const cell = rows.find((row) => row[0]?.text === label && row[1]?.role !== 'input')?.[1];
          const value = cell?.value?.times(unit === 'percent' ? 100 : 1);
          if (value) expect(value.toNumber(), name).toBeCloseTo(Number(solution.results[name]), 6);
        }
      },
      25,
    );
  },
);

test('a workbook whose answer is not ours says so', () => {
  const rows = workbookRows(worked('growth-rate', { pmt: 1000, fv: 2202.5, years: 2.5 })) ?? [];
  expect(rows.at(-1)?.[0].text).toContain('part-way through a period');
});

test('a loan’s schedule settles the rest with its last payment', () => {
  const rows = workbookRows(worked('loan', { pv: 1000, rate: 12, years: '3m' })) ?? [];
  expect(rows.slice(-3).map((row) => row.map((cell) => Number(cell.value)))).toEqual([
    [1, 10, 340.02, 330.02, 669.98],
    [2, 6.7, 340.02, 333.32, 336.66],
    [3, 3.37, 340.03, 336.66, 0],
  ]);
});
