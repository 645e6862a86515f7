import { findTopic } from '../models/index.ts';
import type { NumberStyle } from '../numbers/style.ts';
import type { Kind } from '../practice/kinds.ts';
import { poseProblem } from '../practice/pose.ts';
import { readLevel, readSeed, readVersion, type WordProblem, wordProblem } from '../practice/practice.ts';
import { letterOf, type Part, type Problem } from '../practice/problem.ts';
import { marksOf } from '../practice/scheme.ts';
import { problemText } from '../practice/written.ts';
import { attempt, refuse, type Refused } from '../refusal.ts';
import { styleFrom, type StyleOptions } from './options.ts';
import type { AnyModelId } from './types.ts';

export interface PracticeOptions extends StyleOptions {
  /** The generator's version. Left out, it is 1, so that a seed's problem never changes. */
  version?: number | string;
  /** In version 2: 1, 2, 3 or `formulas`. Left out, the seed chooses. */
  level?: number | string;
}

export interface ProblemPart {
  ask: string;
  /** A decimal string, the letter of a choice, or a spreadsheet formula. */
  answer: string;
  /** As a key prints it. */
  shown: string;
  /** A is the first. */
  choices?: string[];
  marks: number;
}

/** Version 2 adds these. Its `text` holds every part, a line each. */
export interface PracticeProblem extends WordProblem {
  kind?: Kind;
  level?: number;
  parts?: ProblemPart[];
}

function plainPart(part: Part): ProblemPart {
  const common = { ask: part.ask, shown: part.answer, marks: marksOf(part).length };
  if (part.type === 'choice') return { ...common, answer: letterOf(part.right), choices: part.choices };
  if (part.type === 'formula') return { ...common, answer: part.answer };
  const { answer, asked, style } = part.solution;
  return {
    ...common,
    answer: asked.unit === 'money' ? answer.toFixed(style.cents) : answer.toSD(12).toFixed(),
  };
}

function plainProblem(problem: Problem, style: NumberStyle): PracticeProblem {
  const { inputs, kind, level, parts } = problem;
  return { ok: true, text: problemText(problem, style), inputs, kind, level, parts: parts.map(plainPart) };
}

/** A word problem. One seed is one problem, for good. It never throws on bad input: it gives the reason instead. */
export function practice(
  model: AnyModelId,
  seed: number | string,
  options?: PracticeOptions,
): PracticeProblem | Refused {
  const outcome = attempt(() => {
    const [version, level] = [readVersion(options?.version), readLevel(options?.level)];
    const [topic, ref, style] = [
      findTopic(model),
      { seed: readSeed(seed), version, level },
      styleFrom(options),
    ];
    if (version > 1) return plainProblem(poseProblem(topic, ref, style), style);
    if (level) refuse('Version 1 has no levels. Ask for version 2.', 'level');
    return wordProblem(topic, ref.seed, style);
  });
  return outcome.ok ? outcome.value : outcome;
}
