import { readInputs } from '../working/read-inputs.ts';
import { type NumberStyle, numberStyle } from '../numbers/style.ts';
import { type Solution, workOut } from '../working/solution.ts';
import { type WordProblem, wordProblem } from './practice.ts';
import type { PracticeTopic } from './story.ts';

/** A problem with its solution. Screen and paper both come here, so they agree. */
export function workedProblem(
  topic: PracticeTopic,
  seed: number,
  style: NumberStyle,
): WordProblem & { solution: Solution } {
  const { model } = topic;
  const problem = wordProblem(topic, seed, style);
  return { ...problem, solution: workOut(model, readInputs(model, problem.inputs, numberStyle()), style) };
}
