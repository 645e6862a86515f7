import { isCheckable } from '../diagnosis/check-step.ts';
import type { Step } from '../expression/tree.ts';
import type { LessonProgress, Stage } from './progress.ts';

export type Position = LessonProgress['next'];

/** How many of the steps are worked for the student. */
export function stepsGiven(steps: Step[], stage: Stage): number {
  const last = steps.length - 1;
  if (stage !== 2) return stage === 1 ? last : 0;
  const searched = steps.slice(0, last).findLastIndex((step) => !isCheckable(step)) + 1;
  return Math.max(Math.floor(steps.length / 2) - (steps.length === 2 ? 1 : 0), searched);
}

/** A solved problem leads to one with less help, and a whole one to the lesson's next topic. */
export function afterSolving({ topic, seed, stage }: Position, topics: string[]): Position {
  if (stage < 3) return { topic, seed: seed + 1, stage: (stage + 1) as Stage };
  const following = topics[topics.indexOf(topic) + 1];
  return { topic: following ?? topic, seed: seed + 1, stage: following ? 1 : 3 };
}
