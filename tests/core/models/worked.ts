import { expect } from 'vitest';
import { evaluate } from '../../../src/core/expression/printed.ts';
import { readInputs } from '../../../src/core/working/read-inputs.ts';
import { findModel } from '../../../src/core/models/index.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { workOut } from '../../../src/core/working/solution.ts';

export function worked(id, inputs) {
  const model = findModel(id);
  return workOut(model, readInputs(model, inputs, numberStyle()), numberStyle());
}

export const rowsOf = ({ tables: [table] }) => Array.from({ length: table.length }, (_, at) => table.row(at));

/** Keys in every printed line, and checks that the last states the answer. */
export function expectTrueLines(solution) {
  const lines = solution.lines();
  for (const { equation, step } of lines.filter((line) => line.equation.left && line.step.value.e < 21)) {
    const unit = 10 ** -(equation.right.digits.split('.')[1]?.length ?? 0);
    const miss = evaluate(equation.left).minus(equation.right.digits).abs().toNumber();
    expect(miss, step.label).toBeLessThanOrEqual(0.501 * unit);
  }
  expect(lines.findLast((line) => !line.step.aside).equation.right.digits).toBe(solution.answer.toFixed(2));
}
