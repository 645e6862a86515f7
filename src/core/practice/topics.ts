import { randomFrom } from './random.ts';
import { lessonOf, type Setting } from './setting.ts';
import type { PracticeTopic } from './story.ts';

/** What a lesson's practice, worksheet and share of a test are made from. */
export interface LessonTopics {
  slug: string;
  title: string;
  topics: string[];
  /** Whether its answers are spreadsheet formulas. */
  formulas: boolean;
}

/** The topics that have a setting which the lesson teaches. */
export function topicsOfLesson(all: readonly PracticeTopic[], slug: string): string[] {
  return all
    .filter(({ problems }) => problems?.some((setting) => lessonOf(setting) === slug))
    .map(({ model }) => model.id);
}

/** The places of the settings that a lesson teaches. A lesson that borrows the topic has them all. */
export function settingsTaughtIn(settings: Setting[], lesson?: string): number[] {
  const all = [...settings.keys()];
  const own = all.filter((at) => lessonOf(settings[at] as Setting) === lesson);
  return own.length > 0 ? own : all;
}

/** The topic of a seed in a mixed run. Each round of seeds has every topic once, in an order of its own. */
export function mixedTopic(topics: string[], seed: number): string {
  const random = randomFrom(`mix ${Math.floor(seed / topics.length)}`);
  const left = [...topics].sort();
  const round = topics.flatMap(() => left.splice(random(left.length), 1));
  return round[seed % topics.length] ?? '';
}
