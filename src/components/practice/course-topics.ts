// What each lesson practises. For the build only.
import { findModel, TOPICS } from '../../core/models/index.ts';
import { type LessonTopics, topicsOfLesson } from '../../core/practice/topics.ts';
import { type Lesson, lessonsByPart } from '../course/lessons.ts';
import type { TopicGroups } from './TopicChoice.tsx';

/** The lesson whose answers are spreadsheet formulas. */
const SPREADSHEETS = 'spreadsheets';

export const practiceOf = ({ id, data }: Lesson): LessonTopics => ({
  slug: id,
  title: data.title,
  topics: data.practice?.map((topic) => findModel(topic).id) ?? topicsOfLesson(TOPICS, id),
  formulas: id === SPREADSHEETS,
});

export async function practiceByPart(): Promise<{ part: string; lessons: LessonTopics[] }[]> {
  return (await lessonsByPart()).map(({ part, lessons }) => ({
    part,
    lessons: lessons.map(practiceOf).filter(({ topics }) => topics.length > 0),
  }));
}

/** Every topic once, under the part that teaches it. */
export async function topicGroups(): Promise<TopicGroups> {
  return (await lessonsByPart())
    .map(({ part, lessons }) => ({
      part,
      topics: [...new Set(lessons.flatMap(({ id }) => topicsOfLesson(TOPICS, id)))],
    }))
    .filter(({ topics }) => topics.length > 0);
}
