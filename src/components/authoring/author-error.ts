import { readInputs } from '../../core/working/read-inputs.ts';
import { findModel } from '../../core/models/index.ts';
import { numberStyle } from '../../core/numbers/style.ts';
import { attempt } from '../../core/refusal.ts';
import type { Model } from '../../core/working/model.ts';
import { type Solution, workOut } from '../../core/working/solution.ts';
import { valueNames } from '../../core/working/values.ts';

/** Fails the build over an author's slip, saying where it is. */
export function authorError(page: URL, what: string, message: string): never {
  throw new Error(`${what} on ${page.pathname}: ${message}`);
}

/** Works the problem that an author wrote as attributes. */
export function authoredSolution(
  page: URL,
  what: string,
  id: string,
  inputs: Record<string, unknown>,
): Solution {
  const outcome = attempt(() => {
    const model = findModel(id);
    return workOut(model, readInputs(model, inputs, numberStyle()), numberStyle());
  });
  return outcome.ok ? outcome.value : authorError(page, what, outcome.message);
}

export function checkValueName(page: URL, what: string, model: Model, name: string): void {
  const names = valueNames(model);
  if (!names.includes(name))
    authorError(page, what, `There is no value “${name}”: ${model.id} has ${names.join(', ')}.`);
}
