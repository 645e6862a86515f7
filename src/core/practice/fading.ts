import { isCheckable } from '../diagnosis/check-step.ts';
import type { Step } from '../expression/tree.ts';
import { FORMULAS, LEVELS, type Shape, shapeOf } from './kinds.ts';
import type { LessonProgress, Stage } from './progress.ts';
import type { Setting } from './setting.ts';
import { settingsTaughtIn } from './topics.ts';

export type Position = LessonProgress['next'];

/** How many of the steps are worked for the student. */
export function stepsGiven(steps: Step[], stage: Stage): number {
  const last = steps.length - 1;
  if (stage !== 2) return stage === 1 ? last : 0;
  const searched = steps.slice(0, last).findLastIndex((step) => !isCheckable(step)) + 1;
  return Math.max(Math.floor(steps.length / 2) - (steps.length === 2 ? 1 : 0), searched);
}

/** A solved problem leads to one with less help, then up the levels, and then to the lesson's next topic. */
export function afterSolving(position: Position, topics: string[]): Position {
  const { topic, stage, level } = position;
  const next = { ...position, seed: position.seed + 1 };
  if (stage < 3) return { ...next, stage: (stage + 1) as Stage };
  if (level && level < LEVELS.length) return { ...next, level: level + 1 };
  const following = topics[topics.indexOf(topic) + 1];
  return following
    ? { ...next, topic: following, stage: 1, level: level === FORMULAS ? level : level && 1 }
    : next;
}

/**
 * The first version 2 problem from this position on that the lesson has taught. While steps are given, it is one
 * that a single formula answers.
 */
export function fittingLesson(position: Position, settings: Setting[], lesson: string): Position {
  const { stage } = position;
  const level = position.level === FORMULAS || stage === 3 ? (position.level ?? 1) : 1;
  const taught = settingsTaughtIn(settings, lesson);
  const fits = ({ kind, setting }: Shape): boolean =>
    taught.includes(setting) && (stage === 3 || kind !== 'meaning');
  let { seed } = position;
  while (!fits(shapeOf(seed, settings.length, level))) seed++;
  return { ...position, version: 2, level, seed };
}
