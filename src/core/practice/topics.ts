import { MODELS } from '../models/index.ts';
import { randomFrom } from './random.ts';
import { STORIES } from './stories/all.ts';

/** The models that have word problems written for them. */
export const TOPICS: string[] = [...STORIES.keys()];

/** What a lesson practises: those of its models that have word problems, or failing that all of them. */
export function topicsOfLesson(slug: string): string[] {
  const own = MODELS.filter(({ lesson }) => lesson === slug).map(({ id }) => id);
  const storied = TOPICS.filter((id) => own.includes(id));
  return storied.length > 0 ? storied : own;
}

/** The topic of a seed in a mixed run. Each round of seeds has every topic once, in an order of its own. */
export function mixedTopic(topics: string[], seed: number): string {
  const random = randomFrom(`mix ${Math.floor(seed / topics.length)}`);
  const left = topics.toSorted();
  const round = topics.flatMap(() => left.splice(random(left.length), 1));
  return round[seed % topics.length] ?? '';
}
