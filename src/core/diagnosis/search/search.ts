import { evaluate } from '../../expression/printed.ts';
import type { Answer } from '../answer.ts';
import { type Budget, type Problem, problemOf } from '../problem.ts';
import type { Slip } from '../slip.ts';
import { wrongTiming } from '../slips/calculator.ts';
import { type Candidate, COMMON, costOf, fromSlip } from './candidate.ts';
import { printSum, sumOf } from './convert.ts';
import { BITS_A_ZERO, type Match, matchOf, targetOf } from './evidence.ts';
import { expand, misreadAndSolve, type Sieve } from './expand.ts';
import { isClose, isSearched } from './sum.ts';

/** Work that pauses often, and ends with a result. */
export type Work<Result> = Generator<void, Result>;

export interface Found extends Candidate {
  match: Match;
  probably: boolean;
}

interface Options {
  /** How far to go: the common slips, any one slip, or two together. */
  depth: 'common' | 'one' | 'two';
  budget?: Budget;
}

/** The bits by which the evidence must pass an explanation's cost: to name it, and to drop the "probably". */
const [MARGIN, SURE] = [4, 7];
/** The most nodes that are worked out for one answer. */
const MOST_EFFORT = 2_000_000;

/** Floats can lose every digit in a subtraction, so a sum that a rule made is worked again in decimals. */
function holdsInDecimals({ sum, stage }: Candidate, { target }: Match): boolean {
  if (!sum || stage === undefined) return true;
  const value = evaluate(printSum(sum)).abs().toNumber();
  return Math.abs(value - Math.abs(target.value)) <= target.unit;
}

/** The cheapest explanation of a typed figure that is much likelier than a chance match. */
export function* search(
  problem: Problem,
  slips: Slip[],
  readings: Answer[],
  options: Options,
): Work<Found | undefined> {
  const targets = readings.map((answer) => targetOf(answer, problem));
  const right = sumOf(problem.answer, problem.solution.style);
  const bonus = Math.max(...targets.map(({ zeros }) => zeros * BITS_A_ZERO));
  const affordable = Math.max(COMMON, ...targets.map(({ nearEvidence }) => nearEvidence + bonus - MARGIN));
  const singles: Candidate[] = [];
  let best: Found | undefined;
  let [bestCost, effort, isFirstRound] = [Infinity, 0, true];

  function weigh(candidate: Candidate, match: Match): void {
    const { causes } = candidate;
    const { target, writing } = match;
    const isPlain = causes.length === 0;
    // The contract's order: a common slip in the formula comes before a slip in rounding the answer.
    const cost =
      (isPlain && writing.at(-1) !== 'sign' ? COMMON + 0.25 : candidate.cost + match.cost) - match.bonus;
    const evidence = causes.every(({ subtle }) => subtle) ? target.nearEvidence : target.evidence;
    const isCommon = candidate.cost <= COMMON && writing.every((way) => way === 'sign');
    const isEnough = isPlain ? writing.length > 0 : isCommon || evidence - cost >= MARGIN;
    if (!isEnough || cost >= bestCost || !holdsInDecimals(candidate, match)) return;
    best = { ...candidate, match, probably: !isPlain && target.evidence - cost < SURE };
    bestCost = cost;
  }

  const sieve: Sieve = {
    limit: () =>
      effort > MOST_EFFORT ? 0 : Math.min(options.depth === 'common' ? COMMON : affordable, bestCost + bonus),
    wants(value, size) {
      effort += size;
      return isFirstRound ? Number.isFinite(value) : targets.some((target) => matchOf(target, value));
    },
    take(candidate) {
      if (candidate.causes.length > 0 && isClose(candidate.value, right.value)) return;
      if (isFirstRound) singles.push(candidate);
      for (const match of targets.flatMap((target) => matchOf(target, candidate.value) ?? []))
        weigh(candidate, match);
    },
  };

  function* trySlips(on: Problem, after?: Candidate): Work<void> {
    for (const slip of slips) {
      if (costOf(slip) + (after?.cost ?? 0) > sieve.limit() || (after && slip === wrongTiming)) continue;
      for (const wrong of slip.work(on)) {
        if (!wrong) continue;
        const made = fromSlip(problem, slip, wrong, right);
        sieve.take(
          after ? { ...made, causes: [...made.causes, ...after.causes], cost: made.cost + after.cost } : made,
        );
      }
      yield;
    }
  }

  const start = { causes: [], cost: 0, value: right.value, sum: right.size > 1 ? right : undefined, right };
  sieve.take(start);
  yield* trySlips(problem);
  yield* expand(problem, start, sieve);
  if (isSearched(right)) yield* misreadAndSolve(problem, right, sieve);
  if (options.depth !== 'two') return best;

  isFirstRound = false;
  // The timing of payments changes the whole formula, so no rule can add it to another slip.
  const [timed] = slips.includes(wrongTiming) && 2 * COMMON <= sieve.limit() ? wrongTiming.work(problem) : [];
  if (timed && timed.solution)
    yield* trySlips(
      problemOf(timed.solution, problem.asks, options.budget),
      fromSlip(problem, wrongTiming, timed, right),
    );
  for (const single of singles.slice(1).sort((a, b) => a.cost - b.cost)) {
    if (single.cost + COMMON > sieve.limit()) break;
    yield* expand(problem, single, sieve);
  }
  return best;
}
