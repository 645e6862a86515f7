import { isSameProblem, type ProblemRef } from './progress.ts';
import { mixedTopic } from './topics.ts';

/** Which problems a run deals. Left empty, those of version 1. */
export type Edition = Pick<ProblemRef, 'version' | 'level'>;

/** A sitting of mixed practice. */
export interface Run {
  edition: Edition;
  topics: string[];
  /** The latest seed that was dealt. A problem that comes back has its own. */
  seed: number;
  current: ProblemRef;
  /** Whether `current` was missed before. */
  again: boolean;
  /** The last few problems, the latest first. */
  recent: ProblemRef[];
  /** New problems since one last came back. */
  sinceReturn: number;
}

/** New problems between one that is missed and its return, and between two returns. */
const GAP = 2;

export function startRun(
  topics: string[],
  seed: number,
  edition: Edition = {},
  topic = mixedTopic(topics, seed),
): Run {
  return {
    edition,
    topics,
    seed,
    current: { topic, seed, ...edition },
    again: false,
    recent: [],
    sinceReturn: GAP,
  };
}

/** The next problem: the oldest missed one that is due, or else that of the next seed. */
export function advance(run: Run, missed: ProblemRef[]): Run {
  const recent = [run.current, ...run.recent].slice(0, GAP);
  const due = missed.find(
    (each) => run.topics.includes(each.topic) && !recent.some((seen) => isSameProblem(seen, each)),
  );
  if (due && run.sinceReturn >= GAP) return { ...run, recent, current: due, again: true, sinceReturn: 0 };
  return { ...startRun(run.topics, run.seed + 1, run.edition), recent, sinceReturn: run.sinceReturn + 1 };
}
