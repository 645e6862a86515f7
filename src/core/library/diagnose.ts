import type { Diagnosis } from '../diagnosis/diagnosis.ts';
import { judge } from '../diagnosis/judge.ts';
import { findTopic } from '../models/index.ts';
import { attempt } from '../refusal.ts';
import { readInputs } from '../working/read-inputs.ts';
import { workOut } from '../working/solution.ts';
import { styleFrom, type StyleOptions } from './options.ts';
import type { AnyModelId, GivenInputs } from './types.ts';

export interface DiagnoseOptions extends StyleOptions {
  /** The result that `typed` is meant to be, such as a loan's "interest". Left out, it is the answer. */
  result?: string;
}

/** Says whether `typed` answers a problem, and if not, which slips give it. A problem that `solve` refuses is `unreadable`. */
export function diagnose<Id extends AnyModelId>(
  model: Id,
  inputs: GivenInputs<Id>,
  typed: string | number,
  options?: DiagnoseOptions,
): Diagnosis {
  const outcome = attempt(() => {
    const [{ model: found, slips }, style] = [findTopic(model), styleFrom(options)];
    const judged = judge(
      workOut(found, readInputs(found, inputs, style), style),
      typed,
      slips,
      options?.result,
    );
    delete judged.comparison;
    delete judged.paragraphs;
    return judged;
  });
  return outcome.ok ? outcome.value : { verdict: 'unreadable', message: outcome.message };
}
