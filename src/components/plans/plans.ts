import { getEntry } from 'astro:content';
import { sitePath } from '../browser/paths.ts';
import type { Lesson } from '../course/lessons.ts';
import type { Plan } from './schema.ts';

export const planPath = (slug: string): string => sitePath(`/plans/${slug}/`);

export const planOf = async ({ id }: Lesson): Promise<Plan | undefined> =>
  (await getEntry('plans', id))?.data;
