import type { Step } from '../expression/tree.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { attempt } from '../refusal.ts';
import { type Answer, isExactly, isRounded, readAnswer } from './answer.ts';
import type { Diagnosis } from './diagnosis.ts';

/** A search's guesses and a schedule's totals are not figures that a student's own working would have. */
export const isCheckable = (step: Step): boolean => step.inner !== undefined || step.unit === 'count';

function readStep(step: Step, typed: string, style: NumberStyle): Answer {
  if (step.unit !== 'number' || !typed.includes('%')) return readAnswer(typed, step.unit, style);
  const { value, places, digits } = readAnswer(typed, 'percent', style);
  return { value: value.div(100), places: places + 2, digits };
}

/** Judges the student's figure for one step on the way to the answer. */
export function checkStep(step: Step, typed: string, style: NumberStyle): Diagnosis {
  const read = attempt(() => readStep(step, typed, style));
  if (!read.ok) return { verdict: 'unreadable', message: read.message };
  const answer = read.value;
  if (isExactly(answer, step.value, step.unit, style)) return { verdict: 'right', message: 'That agrees.' };

  // 0.0067 has only two significant digits, but it shows that the step was understood.
  const isRough = answer.places >= 3 && answer.digits >= 2 && step.value.toDP(answer.places).eq(answer.value);
  // The page's own earlier figures are rounded, so the last of many digits may differ from ours.
  const isNear = answer.value.minus(step.value).abs().lte(step.value.abs().times('1e-6'));
  if (isNear) return { verdict: 'right', message: 'That agrees.' };
  if (isRounded(answer, step.value) || isRough)
    return {
      verdict: 'right',
      message: 'That agrees, but it is rounded. Carry all the digits into the next step.',
    };
  return { verdict: 'wrong', message: 'This step comes to something else.' };
}
