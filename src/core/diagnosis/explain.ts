import { toArithmetic } from '../expression/plain.ts';
import { asArithmetic, type Keyed, partsOf } from '../sheet/calculation.ts';
import { compareCalculation, compareSums, firstStepMissed, valuesIn } from './compare.ts';
import type { Judgement } from './diagnosis.ts';
import type { Problem } from './problem.ts';
import { printSum } from './search/convert.ts';
import type { Found } from './search/best-fit.ts';
import { unary } from './search/sum.ts';
import { writingCause } from './search/writing.ts';

function hedged(sentence: string): string {
  const softer = sentence.replace(/^(That is|Your calculator( is)?|You|That) /, '$&probably ');
  return softer === sentence ? `This is the likely cause. ${sentence}` : softer;
}

function stepAt({ steps }: Problem, index: number): Pick<Judgement, 'step'> {
  const label = steps[index]?.label;
  return label === undefined ? {} : { step: { number: index + 1, label } };
}

/** Puts what the search found into words, and sets its sum beside the right one. */
export function explain(problem: Problem, found: Found): Judgement {
  const { sum, right, match, probably, rival, causes: slips } = found;
  const causes = [...slips, ...match.writing.flatMap((way) => writingCause(way, problem, found) ?? [])];
  const [first = '', ...rest] = new Set(causes.map((cause) => cause.explain()));
  const ids = [...new Set(causes.map(({ id }) => id))];
  const keys = causes.flatMap((cause) => cause.keys ?? []);
  const switchTo = slips.length === 1 && slips[0]?.switchTo;
  const signed = sum && match.writing.includes('sign') ? unary('negate', sum) : sum;
  const step = Math.min(...slips.map((slip) => slip.step ?? firstStepMissed(problem, valuesIn(sum), right)));
  const comparison = signed && compareSums(problem, signed, right);
  const paragraphs = [
    probably ? hedged(first) : first,
    ...rest.map((words, at) => (at < slips.length - 1 ? `There is a second difference. ${words}` : words)),
  ];
  if (rival) paragraphs.push(`Something else gives the same figure: “${rival.explain()}”`);
  return {
    verdict: 'wrong',
    mistake: ids[0],
    ...(ids.length > 1 && { mistakes: ids }),
    ...(signed && { working: toArithmetic(printSum(signed)) }),
    ...stepAt(problem, slips.length > 0 ? step : firstStepMissed(problem, valuesIn(sum), right)),
    ...(probably && { probably }),
    ...(causes.every(({ convention }) => convention) && { convention: true }),
    ...(switchTo && { switchTo }),
    ...(keys.length > 0 && { keys }),
    message: paragraphs.join(' '),
    paragraphs,
    ...(comparison && { comparison }),
  };
}

/** A typed calculation is its own working. The search only adds a name for what went wrong in it. */
export function explainCalculation(problem: Problem, calculation: Keyed, found?: Found): Judgement {
  const { comparison, step, part } = compareCalculation(problem, calculation);
  const named = found && explain(problem, { ...found, probably: false, rival: undefined });
  const label = problem.steps[step]?.label;
  const where = part
    ? `The first part of your calculation that differs is ${part}.`
    : 'Your calculation stops too soon.';
  const advice = label ? `Compare it with step ${step + 1}, “${label}”.` : 'Compare it with the right sum.';
  // A spreadsheet's function hides its own working, and a sign or a last rounding is no part of any.
  const isSpreadsheet = partsOf(calculation).some((each) => each.kind === 'call' && /^[A-Z]/.test(each.name));
  const isWorthSaying = part && !isSpreadsheet && found?.causes.length;
  const paragraphs = named?.paragraphs
    ? [...(isWorthSaying ? [where] : []), ...named.paragraphs]
    : [`${where} ${advice}`];
  return {
    ...(named ?? { verdict: 'wrong', ...stepAt(problem, step) }),
    working: (isSpreadsheet && named?.working) || asArithmetic(calculation),
    message: paragraphs.join(' '),
    paragraphs,
    comparison,
  };
}
