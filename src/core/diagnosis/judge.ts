import { type Decimal, isHuge, withPrecision } from '../numbers/decimal.ts';
import { formatValue } from '../numbers/format.ts';
import { attempt } from '../refusal.ts';
import type { Solution } from '../working/solution.ts';
import { type Answer, isExactly, isRounded, readAnswer } from './answer.ts';
import { type Problem, problemOf } from './problem.ts';
import { mainSteps } from './rework.ts';
import { roundedEarly } from './rounded-early.ts';
import { type Finding, roundedEachPeriod, roundedOtherWay } from './rounding.ts';
import { formulaSlips, type Slipped } from './slips/all.ts';
import type { Slip } from './slip.ts';

export interface Diagnosis {
  verdict: 'right' | 'wrong' | 'unreadable';
  /** The slip that gives the typed figure. Absent where none does: a slip is never guessed. */
  mistake?: string;
  /** Where the slip happened, counting the steps of `solve` from 1. */
  step?: { number: number; label: string };
  message: string;
}

const SUBTLE_DIGITS = 5;

function formulaSlip(problem: Problem, answer: Answer, slips: Slipped[]): Finding | undefined {
  const { unit, solution } = problem;
  const exact = slips.filter(({ value }) => isExactly(answer, value, unit, solution.style));
  const isTelling = answer.value.sd() >= SUBTLE_DIGITS || (unit === 'count' && answer.places > 0);
  // A small figure, such as 0.75 years, has only two digits when it is written to two places.
  const isShortened = (value: Decimal): boolean =>
    isRounded(answer, value) ||
    (answer.places >= 2 && answer.digits >= 2 && value.toDP(answer.places).eq(answer.value));
  const [first] = exact.length
    ? exact
    : slips.filter(({ slip, value }) => isShortened(value) && (isTelling || !slip.subtle));
  return first && { id: first.slip.id, step: first.step, message: first.slip.explain(problem) };
}

function findSlip(problem: Problem, own: Slip[], answer: Answer, isRough: boolean): Finding | undefined {
  const slips = formulaSlips(problem, own);
  const among = (subtle: boolean): Finding | undefined =>
    formulaSlip(
      problem,
      answer,
      slips.filter(({ slip }) => Boolean(slip.subtle) === subtle),
    );
  // The answer itself to two digits is what many early roundings give too, so it tells none of them.
  if (isRough && answer.digits < 3) return among(false);
  return (
    among(false) ??
    roundedOtherWay(problem, answer) ??
    roundedEarly(problem, answer) ??
    roundedEachPeriod(problem, answer) ??
    among(true)
  );
}

function judgeRead(problem: Problem, own: Slip[], answer: Answer): Diagnosis {
  const { solution, exact, unit } = problem;
  const { style } = solution;
  const inFull = formatValue(solution.answer, unit, style);
  if (isExactly(answer, exact, unit, style))
    return { verdict: 'right', message: `That is right: ${inFull}.` };

  const finer = unit === 'money' || isHuge(exact) ? undefined : Math.max(answer.places + 2, 4);
  const nearly: Diagnosis = {
    verdict: 'right',
    message: `That is right, as far as you rounded it. More exactly, it is ${formatValue(solution.answer, unit, style, unit === 'count' ? 0 : finer)}.`,
  };
  if (isRounded(answer, exact) || isRounded(answer, solution.answer)) return nearly;

  const isRough = answer.value.eq(exact.toSD(2));
  const finding = findSlip(problem, own, answer, isRough);
  if (finding) {
    const step = { number: finding.step + 1, label: mainSteps(solution)[finding.step]?.label ?? '' };
    return { verdict: 'wrong', mistake: finding.id, step, message: finding.message };
  }
  // Many people write .00 after an amount that they have rounded.
  if (unit === 'money' && answer.value.isInt() && isRounded({ ...answer, places: 0 }, exact)) return nearly;
  return {
    verdict: 'wrong',
    message: isRough
      ? 'That is close, but too rough to tell. Give at least three significant digits.'
      : 'That is not the answer, and none of the usual slips gives it. Go through the working step by step to find where it goes astray.',
  };
}

/** Judges an answer: exact, right to fewer places, a slip in the formula, a slip in rounding, or none of these. */
export function judge(solution: Solution, typed: unknown, own: Slip[] = []): Diagnosis {
  return withPrecision(solution.precision, () => {
    const problem = problemOf(solution);
    const answer = attempt(() => readAnswer(typed, problem.unit, solution.style));
    return answer.ok
      ? judgeRead(problem, own, answer.value)
      : { verdict: 'unreadable', message: answer.message };
  });
}
