import { type CollectionEntry, getCollection } from 'astro:content';
import { sitePath } from '../browser/paths.ts';
import { PARTS } from './parts.ts';

export type Lesson = CollectionEntry<'lessons'>;

export const lessonPath = (slug: string): string => sitePath(`/lessons/${slug}/`);

export async function lessonsByPart(): Promise<{ part: string; lessons: Lesson[] }[]> {
  const all = (await getCollection('lessons')).sort((a, b) => a.data.order - b.data.order);
  return PARTS.map((part) => ({ part, lessons: all.filter(({ data }) => data.part === part) })).filter(
    ({ lessons }) => lessons.length > 0,
  );
}

export async function lessonsInOrder(): Promise<Lesson[]> {
  return (await lessonsByPart()).flatMap(({ lessons }) => lessons);
}

export const primerPath = (slug: string): string => sitePath(`/primers/${slug}/`);
