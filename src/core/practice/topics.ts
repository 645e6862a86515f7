import { randomFrom } from './random.ts';
import type { PracticeTopic } from './story.ts';

/** What a lesson practises: those of its models that have word problems, or failing that all of them. */
export function topicsOfLesson(all: readonly PracticeTopic[], slug: string): string[] {
  const own = all.filter(({ model }) => model.lesson === slug);
  const storied = own.filter(({ stories }) => stories);
  return (storied.length > 0 ? storied : own).map(({ model }) => model.id);
}

/** The topic of a seed in a mixed run. Each round of seeds has every topic once, in an order of its own. */
export function mixedTopic(topics: string[], seed: number): string {
  const random = randomFrom(`mix ${Math.floor(seed / topics.length)}`);
  const left = topics.toSorted();
  const round = topics.flatMap(() => left.splice(random(left.length), 1));
  return round[seed % topics.length] ?? '';
}
