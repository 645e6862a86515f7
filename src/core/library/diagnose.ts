import { readInputs } from '../working/read-inputs.ts';
import { findTopic } from '../models/index.ts';
import { attempt } from '../refusal.ts';
import { styleFrom, type StyleOptions } from './options.ts';
import { workOut } from '../working/solution.ts';
import { type Diagnosis, judge } from '../diagnosis/judge.ts';
import type { AnyModelId, GivenInputs } from './types.ts';

/** Says whether `typed` answers a problem, and if not, which slip gives it. A problem that `solve` refuses is `unreadable`. */
export function diagnose<Id extends AnyModelId>(
  model: Id,
  inputs: GivenInputs<Id>,
  typed: string | number,
  options?: StyleOptions,
): Diagnosis {
  const outcome = attempt(() => {
    const [{ model: found, slips }, style] = [findTopic(model), styleFrom(options)];
    return judge(workOut(found, readInputs(found, inputs, style), style), typed, slips);
  });
  return outcome.ok ? outcome.value : { verdict: 'unreadable', message: outcome.message };
}
