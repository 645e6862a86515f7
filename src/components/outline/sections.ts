import type { MarkdownHeading } from 'astro';

export interface Section {
  slug: string;
  text: string;
}

export const sectionsIn = (headings: MarkdownHeading[]): Section[] =>
  headings.filter(({ depth }) => depth === 2);
