import { findTopic, TOPICS } from '../../core/models/index.ts';
import { topicsOfLesson } from '../../core/practice/topics.ts';
import { lessonsByPart } from '../course/lessons.ts';
import type { TopicGroups } from './TopicChoice.tsx';

/** The topics that have word problems, in the book's order. For the build only. */
export async function topicGroups(): Promise<TopicGroups> {
  return (await lessonsByPart())
    .map(({ part, lessons }) => ({
      part,
      topics: lessons
        .flatMap(({ id }) => topicsOfLesson(TOPICS, id))
        .filter((topic) => findTopic(topic).stories),
    }))
    .filter(({ topics }) => topics.length > 0);
}
