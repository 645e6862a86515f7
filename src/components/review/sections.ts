// For the build only.
import { getEntry, render } from 'astro:content';
import { findTopic } from '../../core/models/index.ts';
import { settingsOf } from '../../core/practice/pose.ts';
import { type LessonTopics, settingsTaughtIn } from '../../core/practice/topics.ts';
import { authorError } from '../authoring/author-error.ts';
import { lessonPath } from '../course/lessons.ts';
import { practiceByPart } from '../practice/course-topics.ts';
import { partSlug } from './paths.ts';
import { sectionTitle } from './section-title.ts';
import type { Sections } from './Summary.tsx';

export interface PartProps {
  part: string;
  lessons: LessonTopics[];
}

/** A page for each part of the course. */
export async function partPages(): Promise<{ params: { part: string }; props: PartProps }[]> {
  const parts = (await practiceByPart()).filter(({ lessons }) => lessons.length > 0);
  return parts.map((props) => ({ params: { part: partSlug(props.part) }, props }));
}

/** Where a formula's mistakes are explained. */
const FORMULA_SECTION = 'spreadsheets#solve-for-anything';

/** Every section that these lessons' problems send a student back to. One that does not exist fails the build. */
export async function sectionsOf(page: URL, lessons: LessonTopics[]): Promise<Sections> {
  const named = lessons.flatMap(({ slug, topics, formulas }) =>
    topics.flatMap((topic) => {
      const settings = settingsOf(findTopic(topic));
      return formulas
        ? FORMULA_SECTION
        : settingsTaughtIn(settings, slug).map((at) => settings[at]?.section ?? '');
    }),
  );
  const sections: Sections = {};
  for (const section of new Set(named)) {
    const [slug = '', anchor = ''] = section.split('#');
    const lesson = await getEntry('lessons', slug);
    const title =
      lesson && anchor && sectionTitle(anchor, (await render(lesson)).headings, lesson.body ?? '');
    if (!lesson || title === undefined)
      authorError(page, `The section “${section}”`, 'A topic’s problems.ts names it, but no lesson has it.');
    sections[section === FORMULA_SECTION ? 'formula' : section] = {
      href: lessonPath(slug) + (anchor && `#${anchor}`),
      title: [lesson.data.title, title].filter(Boolean).join(': '),
    };
  }
  return sections;
}
