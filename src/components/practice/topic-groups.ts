import { TOPICS, topicsOfLesson } from '../../core/practice/topics.ts';
import { lessonsByPart } from '../site/lessons.ts';
import type { TopicGroups } from './TopicChoice.tsx';

/** The topics that have word problems, in the book's order. For the build only. */
export async function topicGroups(): Promise<TopicGroups> {
  return (await lessonsByPart())
    .map(({ part, lessons }) => ({
      part,
      topics: lessons.flatMap(({ id }) => topicsOfLesson(id)).filter((topic) => TOPICS.includes(topic)),
    }))
    .filter(({ topics }) => topics.length > 0);
}
