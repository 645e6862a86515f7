import { numberStyle } from '../numbers/style.ts';
import { wordProblem } from '../practice/practice.ts';
import type { ProblemRef } from '../practice/progress.ts';
import { randomFrom } from '../practice/random.ts';
import { mixedTopic } from '../practice/topics.ts';
import type { PracticeTopic } from '../practice/story.ts';

/** What fixes a worksheet's problems. */
export interface Order {
  topics: string[];
  count: number;
  seed: number;
  versions: number;
  /** The rest are for version 2. Without a level, the levels rise. */
  level?: number;
  /** Keeps to the settings that this lesson teaches. */
  lesson?: string;
  /** The number of a problem, once for each time that it was swapped. */
  swap?: number[];
}

// Printed worksheets depend on these, and on every draw below.
const SEEDS = 100_000;
/** A topic has only so many problems, so the search for an unused one must end. */
const DRAWS = 20;

/**
 * Version 1 of a worksheet: gives each version's problems in turn. Problem 3 has the same topic in every version, so that the
 * versions are equally hard. Asking for more problems or versions leaves the earlier ones as they were.
 */
export function* deal(
  { topics, count, seed, versions }: Order,
  findTopic: (id: string) => PracticeTopic,
): Generator<ProblemRef[], void> {
  const firstRound = randomFrom(`worksheet ${seed}`)(SEEDS);
  const places = Array.from({ length: count }, (_, index) => ({
    topic: mixedTopic(topics, firstRound * topics.length + index),
    used: new Set<string>(),
  }));
  for (let version = 1; version <= versions; version++) {
    const onSheet = new Set<string>();
    yield places.map(({ topic, used }, index) => {
      const random = randomFrom(`worksheet ${seed} ${version} ${index + 1}`);
      for (let draw = 1; ; draw++) {
        const problem = { topic, seed: random(SEEDS) };
        const { inputs } = wordProblem(findTopic(topic), problem.seed, numberStyle());
        const numbers = JSON.stringify([topic, Object.entries(inputs).sort()]);
        if (draw < DRAWS && (onSheet.has(numbers) || used.has(numbers))) continue;
        onSheet.add(numbers);
        used.add(numbers);
        return problem;
      }
    });
  }
}
