import { readInputs } from '../inputs/read.ts';
import { findModel } from '../models/index.ts';
import { attempt } from '../refusal.ts';
import { styleFrom, type StyleOptions } from '../solve.ts';
import { workOut } from '../working/solution.ts';
import { type Diagnosis, judge } from './judge.ts';

/** Says whether `typed` answers a problem, and if not, which slip gives it. A problem that `solve` refuses is `unreadable`. */
export function diagnose(
  model: string,
  inputs: Record<string, string | number | undefined>,
  typed: string | number,
  options?: StyleOptions,
): Diagnosis {
  const outcome = attempt(() => {
    const [found, style] = [findModel(model), styleFrom(options)];
    return judge(workOut(found, readInputs(found, inputs, style), style), typed);
  });
  return outcome.ok ? outcome.value : { verdict: 'unreadable', message: outcome.message };
}
