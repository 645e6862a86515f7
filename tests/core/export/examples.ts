import * as fc from 'fast-check';
import { formOf } from '../../../src/core/export/forms.ts';
import { readInputs } from '../../../src/core/working/read-inputs.ts';
import { findModel, MODELS } from '../../../src/core/models/index.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { attempt } from '../../../src/core/refusal.ts';
import { type Solution, workOut } from '../../../src/core/working/solution.ts';
import { spreadsheetOf } from '../../../src/components/export/spreadsheets.ts';
import { spreadsheetFormula } from '../../../src/core/export/formula.ts';
import { workbookRows } from '../../../src/core/export/workbook.ts';

export function worked(id, inputs, style = numberStyle()): Solution {
  const model = findModel(id);
  return workOut(model, readInputs(model, inputs, numberStyle()), style);
}

/** A topic that lays out its own workbook has its own tests. */
export const WITH_FORMS = MODELS.filter(
  (model) => formOf(model, spreadsheetOf(model)) && !spreadsheetOf(model).rows,
);

export const formulaOf = (solution) => spreadsheetFormula(solution, spreadsheetOf(solution.model));
export const workbookOf = (solution) => workbookRows(solution, spreadsheetOf(solution.model)) ?? [];

const amount = fc.oneof(fc.constant('0'), {
  weight: 4,
  arbitrary: fc.nat(5e6).map((cents) => String(cents / 100)),
});
const percent = (min, max) =>
  fc.oneof(fc.constant('0'), { weight: 8, arbitrary: fc.integer({ min, max }).map((n) => String(n / 8)) });
const INPUTS = {
  pv: amount,
  fv: fc.oneof(amount, fc.nat(500_000).map(String)),
  pmt: fc.oneof(fc.constant('0'), {
    weight: 3,
    arbitrary: fc.nat(200_000).map((cents) => String(cents / 100)),
  }),
  rate: percent(-40, 160),
  apy: percent(-40, 160),
  inflation: percent(-20, 80),
  fee: percent(0, 24),
  tax: percent(0, 400),
  taxLater: percent(0, 400),
  years: fc.oneof(
    fc.integer({ min: 1, max: 30 }).map(String),
    fc.constantFrom('2.5', '7m', '40m', '90d', '0.3'),
  ),
  n: fc.constantFrom('1', '4', '12', '365', 'continuous'),
  m: fc.constantFrom('same', 'same', '1', '12', '26'),
  nTo: fc.constantFrom('1', '2', '12', 'continuous'),
  from: fc.constantFrom('1', '2', '7'),
  to: fc.constantFrom('7', '12'),
  minimum: fc.constantFrom('0', '2.5', '3', '10', '100'),
  floor: fc.constantFrom('5', '25', '900'),
  timing: fc.constantFrom('end', 'begin'),
};

/** Checks everyday problems of one model that have an answer, part periods and zero and negative rates among them. */
export function forEveryProblem(model, check: (solution: Solution) => void, numRuns = 60) {
  const inputs = fc.record(
    Object.fromEntries(
      Object.entries(model.inputs).map(([name, { choices, sample }]) => [
        name,
        INPUTS[name] ?? fc.constantFrom(...(choices ?? [sample])),
      ]),
    ),
  );
  const property = fc.property(inputs, (given) => {
    const outcome = attempt(() => worked(model.id, given));
    fc.pre(outcome.ok);
    const { answer } = outcome.value;
    fc.pre(outcome.value.asked.unit === 'percent' ? answer.gt(-90) && answer.lt(500) : answer.lt(1e8));
    // With nothing to do there is no time to solve for, and other tools report an error.
    fc.pre(!(model.results.years && answer.isZero()));
    check(outcome.value);
  });
  return fc.assert(property, { numRuns, endOnFailure: true });
}
