import { toText } from '../expression/plain.ts';
import type { Line } from './lines.ts';
import type { Solution } from './solution.ts';
import { showValue } from './values.ts';

/** The whole working as plain text, for pasting into homework or a message. */
export function transcript(solution: Solution, title: string, inputNames: string[]): string {
  const { model, style, formula, where, words, remarks } = solution;
  const stated = (name: string, label = name): string => `${label}: ${showValue(solution, name).text}`;
  const worked = ({ step, equation, note }: Line): string =>
    `${step.label}: ${toText(equation, style)}${note ? ` (${note})` : ''}`;
  const lines = solution.lines();
  const paragraphs = [
    [title],
    inputNames.map((name) => stated(name, model.inputs[name]?.label)),
    [
      ...formula.map((equation) => toText(equation, style)),
      ...where.map((equation) => `where ${toText(equation, style)}`),
      words,
    ],
    lines.filter(({ step }) => !step.aside).map((line, index) => `${index + 1}. ${worked(line)}`),
    lines.filter(({ step }) => step.aside).map(worked),
    Object.entries(model.results).flatMap(([name, { label, quiet }]) =>
      quiet || !solution.results[name] ? [] : [stated(name, label)],
    ),
    remarks,
  ];
  return paragraphs.flatMap((paragraph) => (paragraph.length ? [paragraph.join('\n')] : [])).join('\n\n');
}
