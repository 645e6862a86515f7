import { readInputs } from '../inputs/read.ts';
import { findModel } from '../models/index.ts';
import { type NumberStyle, numberStyle } from '../numbers/style.ts';
import { type Solution, workOut } from '../working/solution.ts';
import { type WordProblem, wordProblem } from './practice.ts';
import type { ProblemRef } from './progress.ts';

/** A problem with its solution. Screen and paper both come here, so they agree. */
export function workedProblem(
  { topic, seed }: ProblemRef,
  style: NumberStyle,
): WordProblem & { solution: Solution } {
  const model = findModel(topic);
  const problem = wordProblem(model, seed, style);
  return { ...problem, solution: workOut(model, readInputs(model, problem.inputs, numberStyle()), style) };
}
