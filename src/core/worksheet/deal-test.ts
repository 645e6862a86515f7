import { FORMULAS, KINDS } from '../practice/kinds.ts';
import type { ProblemRef } from '../practice/progress.ts';
import { randomFrom } from '../practice/random.ts';
import type { PracticeTopic } from '../practice/story.ts';
import { type LessonTopics, mixedTopic } from '../practice/topics.ts';
import { fillPlaces, levelsOf } from './deal-sheets.ts';

const ROUNDS = 10_000;

/** One question of each kind, or one formula for each topic. No lesson is left out. */
export function lengthOfTest(lessons: LessonTopics[]): number {
  const isFormulas = lessons.every(({ formulas }) => formulas);
  return Math.max(lessons.length, isFormulas ? lessons.flatMap(({ topics }) => topics).length : KINDS.length);
}

/** A part's test or review. The lessons take turns, and so do each lesson's topics. */
export function dealTest(
  lessons: LessonTopics[],
  { use, seed, versions }: { use: 'test' | 'review'; seed: number; versions: number },
  findTopic: (id: string) => PracticeTopic,
): Generator<ProblemRef[], void> {
  const key = `${use} ${seed}`;
  const round = randomFrom(key)(ROUNDS);
  const slugs = lessons.map(({ slug }) => slug);
  const places = levelsOf(lengthOfTest(lessons)).map((place, index) => {
    const lesson = mixedTopic(slugs, round * slugs.length + index);
    const { topics, formulas } = lessons[slugs.indexOf(lesson)] as LessonTopics;
    const topic = mixedTopic(topics, round * topics.length + Math.floor(index / slugs.length));
    return { ...place, topic, lesson, level: formulas ? FORMULAS : place.level };
  });
  return fillPlaces(places, key, versions, findTopic);
}
