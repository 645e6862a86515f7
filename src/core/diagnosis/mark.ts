import { withPrecision } from '../numbers/decimal.ts';
import { attempt } from '../refusal.ts';
import type { Solution } from '../working/solution.ts';

import type { Diagnosis } from './diagnosis.ts';
import { judge } from './judge.ts';
import { problemOf } from './problem.ts';
import { readingsOf } from './readings.ts';
import { acceptAny, isPadded } from './verdict.ts';

type Mark = Pick<Diagnosis, 'verdict' | 'message'>;

const WRONG: Mark = { verdict: 'wrong', message: 'That is not the answer.' };

/** The verdict of `judge`, without its search for the slip. `result` names a side result to mark. */
export function mark(solution: Solution, typed: unknown, result?: string): Mark {
  const outcome = attempt(() =>
    withPrecision(solution.precision, (): Mark => {
      const problem = problemOf(solution, result);
      const readings = readingsOf(typed, problem.unit, solution.style);
      const accepted = acceptAny(problem, readings);
      if (accepted) return { verdict: 'right', message: accepted.message };
      if (!isPadded(problem, readings[0])) return WRONG;
      const { verdict, message } = judge(solution, typed, [], result);
      return verdict === 'right' ? { verdict, message } : WRONG;
    }),
  );
  return outcome.ok ? outcome.value : { verdict: 'unreadable', message: outcome.message };
}
