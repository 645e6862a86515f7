import type { Problem } from '../problem.ts';
import type { Cause } from './candidate.ts';
import type { Found } from './best-fit.ts';

/** In bits, as a rule's cost is. */
export const WRITING_COSTS = { sign: 1, cut: 2, twice: 3, up: 3.5 };

/** What happened to a figure between the calculator and the page. */
export type Writing = keyof typeof WRITING_COSTS;

const NEAREST = 'The working is the same. This page rounds to the nearest digit.';

const ALONE = {
  cut: `That is the answer with its last digits cut off, as some books do. ${NEAREST}`,
  up: `That is the answer rounded up, as some books and lenders do. ${NEAREST}`,
  twice:
    'That is the answer rounded up, or rounded twice. To round once, look only at the first digit that you drop.',
};

const AFTER_A_SLIP = {
  cut: 'The last digits of the result were then cut off.',
  up: 'The result was then rounded up.',
  twice: 'The result was then rounded up, or rounded twice.',
};

function signInWords({ unit, exact }: Problem, isAlone: boolean): string {
  const habit = 'Calculators and spreadsheets put a minus sign or brackets on money that goes the other way.';
  if (!isAlone)
    return unit === 'money' && exact.gt(0) ? `${habit} Leave that off here.` : 'The sign also differs.';
  return unit === 'money' && exact.gt(0)
    ? `The size is right, but not the sign. ${habit} Give the amount as a positive number.`
    : `The size is right, but not the sign: this answer is ${exact.gt(0) ? 'above' : 'below'} zero.`;
}

export function writingCause(way: Writing, problem: Problem, { causes, match }: Found): Cause | undefined {
  const isAlone = causes.length === 0;
  if (way !== 'sign')
    return {
      id: 'rounded-other-way',
      convention: true,
      explain: () => (isAlone ? ALONE : AFTER_A_SLIP)[way],
    };
  // To drop the minus that a slip led to is not one more slip.
  if (!isAlone && problem.exact.isNeg() === match.target.value < 0) return undefined;
  return { id: 'wrong-sign', explain: () => signInWords(problem, isAlone) };
}
