import { type Decimal, isHuge, round } from '../numbers/decimal.ts';
import { formatValue } from '../numbers/format.ts';
import { type Answer, isExactly, isRounded, toPlaces } from './answer.ts';
import type { Problem } from './problem.ts';
import { byEqualPayments } from './result-working.ts';
import { rework } from './rework.ts';

/** Why an answer counts as right. A `rough` one has fewer digits than the answer. */
export interface Acceptance {
  message: string;
  rough?: Answer;
}

function written({ solution, asks, unit, exact }: Problem, places?: number): string {
  return formatValue(solution.results[asks] ?? exact, unit, solution.style, places);
}

export function acceptRounded(problem: Problem, rough: Answer): Acceptance {
  const { unit, exact } = problem;
  const finer = unit === 'money' || isHuge(exact) ? undefined : Math.max(rough.places + 2, 4);
  const inFull = written(problem, unit === 'count' ? 0 : finer);
  return { message: `That is right, as far as you rounded it. More exactly, it is ${inFull}.`, rough };
}

/** A time in whole periods, where interest or payments come only at the end of each. */
export function inWholePeriods(problem: Problem, way: 'ceil' | 'floor'): Decimal | undefined {
  const { unit, exact, perYear, pays, solution } = problem;
  const isSmooth =
    solution.model.calculator?.kind === 'simple' || (solution.texts.n === 'continuous' && !pays);
  return unit === 'years' && !isSmooth ? round(exact.times(perYear), 9)[way]().div(perYear) : undefined;
}

function accept(problem: Problem, answer: Answer): Acceptance | undefined {
  const { solution, asks, exact, unit, period } = problem;
  const { style } = solution;
  const is = (value?: Decimal): boolean => value !== undefined && isExactly(answer, value, unit, style);
  const isNear = (value?: Decimal): boolean => value !== undefined && (is(value) || isRounded(answer, value));
  // Our differences are of amounts in whole cents. A student who keeps every digit is as right.
  const unrounded = (): Decimal | undefined =>
    rework(problem.answer, (node) => node.kind === 'literal' && node.source)?.value;

  if (is(exact)) return { message: `That is right: ${written(problem)}.` };
  if (isNear(exact) || isNear(solution.results[asks])) return acceptRounded(problem, answer);
  if (byEqualPayments(solution, asks) && (isNear(problem.answer.value) || is(unrounded()))) {
    return {
      message: `That is right if every payment is the same. A lender changes the last payment to clear the debt exactly, which gives ${written(problem)}.`,
    };
  }
  if (isNear(inWholePeriods(problem, 'ceil'))) {
    return {
      message: `That is right, rounded up to the next whole ${period}. The formula gives ${written(problem)}, but you must wait until that ${period} ends.`,
      rough: answer,
    };
  }
  if (!answer.calculation) return undefined;
  if (is(unrounded())) return { message: `That is right: ${written(problem)}.` };
  if (unit === 'percent' && is(exact.div(100)))
    return {
      message: `That is right. Your calculation gives a decimal; as a percentage it is ${written(problem)}.`,
    };
  return undefined;
}

export const acceptAny = (problem: Problem, readings: Answer[]): Acceptance | undefined =>
  readings.map((answer) => accept(problem, answer)).find(Boolean);

/** Many people write .00 after an amount that they have rounded. This is the amount without it. */
export function unpadded({ unit }: Problem, { value, places, calculation }: Answer): Answer | undefined {
  return unit === 'money' && places > 0 && value.isInt() && !calculation ? toPlaces(value, 0) : undefined;
}

/** Whether the answer is right but for its .00. Only a search can tell that from a slip that gives it exactly. */
export function isPadded(problem: Problem, answer: Answer): boolean {
  const bare = unpadded(problem, answer);
  return bare !== undefined && isRounded(bare, problem.exact);
}
