import { expect, test } from 'vitest';
import { forEveryProblem, formulaOf, WITH_FORMS, workbookOf, worked } from './examples.ts';

/** The side results that a workbook does not state. It must hold every other. */
const NOT_IN_WORKBOOK = {
  frequency: 'halfYearly quarterly monthly weekly daily continuous',
  doubling: 'rule72',
  loan: 'count last interest',
  'loan-rate': 'payments interest',
  'loan-amount': 'interest',
  'loan-balance': 'payments interest',
  payoff: 'years last interest',
  fees: 'share',
  'minimum-payment': 'time interest first fixedTime fixedInterest saved',
};

// Its results seldom match a lender’s to the cent, so it has a test of its own below.
test.each(WITH_FORMS.filter(({ id }) => id !== 'loan-part'))(
  'the workbook of $id holds our results, and a value for every formula',
  async (model) => {
    const left = NOT_IN_WORKBOOK[model.id]?.split(' ') ?? [];
    let compared = 0;
    await forEveryProblem(
      model,
      (solution) => {
        const cells = workbookOf(solution).flat();
        const stated = cells.filter((cell) => cell.result);
        expect(stated.map((cell) => cell.result).sort()).toEqual(
          Object.keys(model.results)
            .filter((name) => !left.includes(name))
            .sort(),
        );
        expect(cells.filter((cell) => cell.formula && !cell.value)).toEqual([]);
        expect(stated.filter((cell) => cell.role === 'answer').map((cell) => cell.result)).toEqual([
          solution.asked.name,
        ]);
        // formula.test.ts holds these cases to the figure that their reason leads to.
        if (formulaOf(solution)?.differs) return;
        compared++;
        for (const { result, value, unit } of stated)
          expect(Number(value?.times(unit === 'percent' ? 100 : 1)), result).toBeCloseTo(
            Number(solution.results[result]),
            6,
          );
      },
      25,
    );
    expect(compared).toBeGreaterThan(12);
  },
);

test('a workbook whose answer is not ours says so', () => {
  const rows = workbookOf(worked('growth-rate', { pmt: 1000, fv: 2202.5, years: 2.5 }));
  expect(rows.at(-1)?.[0].text).toContain('part-way through a period');
});

test('a loan’s schedule settles the rest with its last payment', () => {
  const rows = workbookOf(worked('loan', { pv: 1000, rate: 12, years: '3m' }));
  expect(rows.slice(-3).map((row) => row.map((cell) => Number(cell.value)))).toEqual([
    [1, 10, 340.02, 330.02, 669.98],
    [2, 6.7, 340.02, 333.32, 336.66],
    [3, 3.37, 340.03, 336.66, 0],
  ]);
});

test('payments in advance start with no interest, and a lump sum follows them', () => {
  const rows = workbookOf(worked('loan', { pv: 1000, rate: 12, years: '2m', fv: 500, timing: 'begin' }));
  expect(rows.slice(-3).map((row) => row.map((cell) => Number(cell.value)))).toEqual([
    [1, 0, 256.19, 256.19, 743.81],
    [2, 7.44, 256.19, 248.75, 495.06],
    [3, 4.95, 500.01, 495.06, 0],
  ]);
});

test('part of a loan is worked unrounded, says so, and has the lender’s schedule beneath', () => {
  const rows = workbookOf(worked('loan-part', { pv: 1000, rate: 12, years: '3m', from: 2, to: 3 }));
  const stated = rows.flat().filter(({ result }) => result);
  expect(Object.fromEntries(stated.map(({ result, value }) => [result, Number(value)]))).toEqual({
    pmt: 340.02,
    interest: 10.07,
    principal: 669.98,
    balance: 0,
  });
  expect(rows.at(-1)?.map((cell) => Number(cell.value))).toEqual([3, 3.37, 340.03, 336.66, 0]);
  const long = workbookOf(worked('loan-part', { pv: 200000, rate: 6, years: 30, from: 1, to: 360 }));
  expect(long.flat().map(({ text }) => text)).toContainEqual(expect.stringContaining('as a lender does'));
});
