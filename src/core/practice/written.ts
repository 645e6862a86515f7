import { toText } from '../expression/plain.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { isNamed } from './parts.ts';
import { letterOf, type Part, partName, type Problem } from './problem.ts';

/** The sentences to choose from, each with its letter. Short names are already in the story. */
export const letteredChoices = (part: Part): string[] =>
  part.type === 'choice' && !isNamed(part.choices)
    ? part.choices.map((choice, index) => `${letterOf(index)}. ${choice}`)
    : [];

/** The story. A single question runs on from it. */
export const openingOf = ({ text, parts }: Problem): string =>
  parts.length > 1 ? text : `${text} ${parts[0]?.ask}`.trim();

/** The whole problem as plain text. */
export function problemText(problem: Problem, style: NumberStyle): string {
  const { quoted = [], parts } = problem;
  const asked = parts.length > 1 ? parts : [];
  return [
    openingOf(problem),
    ...quoted.map(({ step, equation }, at) => `Line ${at + 1}. ${step.label}: ${toText(equation, style)}`),
    ...asked.flatMap((part, at) => [`${partName(problem, at)} ${part.ask}`, ...letteredChoices(part)]),
  ].join('\n');
}
