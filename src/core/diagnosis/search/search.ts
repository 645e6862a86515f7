import type { Answer } from '../answer.ts';
import { type Budget, type Problem, problemOf } from '../problem.ts';
import type { Slip } from '../slip.ts';
import { wrongTiming } from '../slips/calculator.ts';
import { BestFit, type Found } from './best-fit.ts';
import { type Candidate, COMMON, costOf, fromSlip } from './candidate.ts';
import { sumOf } from './convert.ts';
import { targetOf } from './evidence.ts';
import { expand, type Sieve } from './expand.ts';
import { misreadAndSolve } from './solve-again.ts';
import { isClose, isSearched } from './sum.ts';

/** Work that pauses often, and ends with a result. */
export type Work<Result> = Generator<void, Result>;

const MOST_COST = { common: COMMON, rounding: COMMON + 2, all: Infinity };

interface Options {
  /** How far to go: the common slips, those and a plain rounding, or any one or two slips. */
  depth: keyof typeof MOST_COST;
  budget?: Budget;
}

/** The most nodes that are worked out for one answer. */
const MOST_EFFORT = 1_500_000;

/** The cheapest explanation of a typed figure: first one slip, then two. */
export function* search(
  problem: Problem,
  slips: Slip[],
  readings: Answer[],
  { depth, budget }: Options,
): Work<Found | undefined> {
  const best = new BestFit(readings.map((answer) => targetOf(answer, problem)));
  const right = sumOf(problem.answer, problem.solution.style);
  const singles: Candidate[] = [];
  let [effort, isFirstRound] = [0, true];

  const sieve: Sieve = {
    limit: () => (effort > MOST_EFFORT ? 0 : Math.min(best.limit(), MOST_COST[depth])),
    wants(value, size, cost) {
      effort += size;
      return best.isHit(value) || (isFirstRound && Number.isFinite(value) && cost + COMMON <= best.limit());
    },
    isNear: (value) => best.isNear(value),
    take(candidate) {
      if (isClose(candidate.value, right.value)) return;
      if (isFirstRound) singles.push(candidate);
      best.offer(candidate);
    },
  };

  function* trySlips(on: Problem, timing?: Candidate): Work<void> {
    const more = timing ?? { causes: [], cost: 0 };
    for (const slip of slips) {
      const cost = costOf(slip) + more.cost;
      if (cost > sieve.limit() || (timing && slip === wrongTiming)) continue;
      for (const wrong of slip.work(on)) {
        if (!wrong || !sieve.wants(wrong.value.toNumber(), 0, cost)) continue;
        const made = fromSlip(problem, slip, wrong, right);
        sieve.take({ ...made, causes: [...made.causes, ...more.causes], cost });
      }
      yield;
    }
  }

  const start = { causes: [], cost: 0, value: right.value, sum: right.size > 1 ? right : undefined, right };
  best.offer(start);
  yield* trySlips(problem);
  yield* expand(problem, start, sieve);
  if (isSearched(right)) yield* misreadAndSolve(problem, right, sieve);
  if (depth !== 'all') return best.found();

  isFirstRound = false;
  // The timing of payments changes the whole formula, so no rule can add it to another slip.
  const [timed] = slips.includes(wrongTiming) && 2 * COMMON <= sieve.limit() ? wrongTiming.work(problem) : [];
  if (timed && timed.solution && problem.asks in timed.solution.results)
    yield* trySlips(
      problemOf(timed.solution, problem.asks, budget),
      fromSlip(problem, wrongTiming, timed, right),
    );
  for (const single of singles.sort((a, b) => a.cost - b.cost)) {
    if (single.cost + COMMON > sieve.limit()) break;
    yield* expand(problem, single, sieve);
  }
  return best.found();
}
