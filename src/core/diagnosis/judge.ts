import { finish } from '../finish.ts';
import { withPrecision } from '../numbers/decimal.ts';
import { attempt } from '../refusal.ts';
import type { Solution } from '../working/solution.ts';
import type { Answer } from './answer.ts';
import type { Judgement } from './diagnosis.ts';
import { explain, explainCalculation } from './explain.ts';
import { whatIsStillTrue } from './no-fit.ts';
import { newBudget, type Problem, problemOf } from './problem.ts';
import { readingsOf } from './readings.ts';
import { search, type Work } from './search/search.ts';
import type { Slip } from './slip.ts';
import { slipsFor } from './slips/all.ts';
import { type Acceptance, acceptAny, acceptRounded, isPadded, unpadded } from './verdict.ts';

function* judgeRight(problem: Problem, slips: Slip[], { message, rough }: Acceptance): Work<Judgement> {
  const found = rough && (yield* search(problem, slips, [rough], { depth: 'common' }));
  const [cause] = found?.match.isExact && found.match.writing.length === 0 ? found.causes : [];
  if (!cause) return { verdict: 'right', message };
  return {
    verdict: 'right',
    alsoFits: cause.id,
    message: `${message} A wrong method gives exactly your figure too, so check that this is not what you did: “${cause.explain()}”`,
  };
}

function* judgeRead(solution: Solution, typed: unknown, own: Slip[], result?: string): Work<Judgement> {
  const budget = newBudget();
  const problem = problemOf(solution, result, budget);
  const readings = readingsOf(typed, problem.unit, solution.style);
  const slips = slipsFor(problem, own);
  const accepted = acceptAny(problem, readings);
  if (accepted) return yield* judgeRight(problem, slips, accepted);

  const size = ({ value }: Answer): number => Math.abs(value.e - problem.exact.e);
  const [answer = readings[0]] = readings.sort((a, b) => size(a) - size(b));
  const bare = unpadded(problem, answer);
  if (bare && isPadded(problem, answer)) {
    const found = yield* search(problem, slips, [answer], { depth: 'rounding' });
    return found?.match.writing.length === 0
      ? explain(problem, found)
      : { verdict: 'right', message: acceptRounded(problem, bare).message };
  }
  // Many slips give the answer itself to two digits, so that figure tells none of the rarer ones.
  const isRough = answer.digits < 3 && answer.value.eq(problem.exact.toSD(2));
  const depth = isRough ? 'common' : 'all';
  const found = yield* search(problem, slips, bare ? [...readings, bare] : readings, { depth, budget });
  if (answer.calculation) return explainCalculation(problem, answer.calculation, found);
  if (found) return explain(problem, found);
  const message = answer.value.eq(problem.exact.toSD(2))
    ? 'That is close, but too rough to tell. Give at least three significant digits.'
    : whatIsStillTrue(problemOf(solution, result), answer.value);
  return { verdict: 'wrong', message };
}

/** `judge` in small pieces of work, so that a page can pause between them. */
export function* judging(
  solution: Solution,
  typed: unknown,
  own: Slip[] = [],
  result?: string,
): Work<Judgement> {
  const work = judgeRead(solution, typed, own, result);
  for (;;) {
    // The precision is shared, so it is put back at every pause.
    const piece = attempt(() => withPrecision(solution.precision, () => work.next()));
    if (!piece.ok) return { verdict: 'unreadable', message: piece.message };
    if (piece.value.done) return piece.value.value;
    yield;
  }
}

/** Says whether an answer is right, and if not, which slips give it. `own` are the slips of its topic. */
export function judge(...given: Parameters<typeof judging>): Judgement {
  return finish(judging(...given));
}
