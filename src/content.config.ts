import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { defineCollection } from 'astro:content';
import { PARTS } from './components/course/parts.ts';
import { planSchema } from './components/plans/schema.ts';

const page = z.strictObject({ title: z.string(), description: z.string() });

const lesson = page.extend({
  /** The question that the lesson opens with, and answers. */
  question: z.string(),
  part: z.enum(PARTS),
  /** Its place within the part. */
  order: z.number(),
  /** How long it takes to read and to do, without the practice. The build holds it near its own estimate. */
  minutes: z.number().int().positive().optional(),
  /** Each finishes "After this lesson you can". */
  objectives: z.array(z.string()).min(2).max(6).optional(),
  /** The slugs of the lessons and primers to take first. */
  needs: z.array(z.string()).default([]),
  /** Everyday words and other countries' terms that should find this lesson in search. */
  keywords: z.array(z.string()).default([]),
  /** The figure beside it in the lesson list: a `model`, any `figure`, and inputs. Left out, its first model's. */
  cover: z.record(z.string(), z.string()).optional(),
  /** The models to practise at the end. Left out, those that name this lesson. */
  practice: z.array(z.string()).optional(),
});

export const collections = {
  lessons: defineCollection({
    loader: glob({ base: './src/content/lessons', pattern: '*.mdx' }),
    schema: lesson,
  }),
  plans: defineCollection({
    loader: glob({ base: './src/content/plans', pattern: '*.yaml' }),
    schema: planSchema,
  }),
  primers: defineCollection({
    loader: glob({ base: './src/content/primers', pattern: '*.mdx' }),
    schema: page,
  }),
  pages: defineCollection({ loader: glob({ base: './src/content/pages', pattern: '*.mdx' }), schema: page }),
};
