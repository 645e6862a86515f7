import { findTopic } from '../models/index.ts';
import { checkVersion, readSeed, type WordProblem, wordProblem } from '../practice/practice.ts';
import { attempt, type Refused } from '../refusal.ts';
import { styleFrom, type StyleOptions } from './options.ts';
import type { AnyModelId } from './types.ts';

export interface PracticeOptions extends StyleOptions {
  /** The generator's version. Left out, it is 1, so that a seed's problem never changes. */
  version?: number | string;
}

/** A word problem. One seed is one problem, for good. It never throws on bad input: it gives the reason instead. */
export function practice(
  model: AnyModelId,
  seed: number | string,
  options?: PracticeOptions,
): WordProblem | Refused {
  const outcome = attempt(() => {
    checkVersion(options?.version);
    return wordProblem(findTopic(model), readSeed(seed), styleFrom(options));
  });
  return outcome.ok ? outcome.value : outcome;
}
