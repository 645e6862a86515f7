import { addPrerequisite } from './prerequisites.ts';

/**
 * For a `lazy` script whose CSS should stay out of every page's sheet. Call it at the top of the script with
 * `import sheet from './its.css?url'`, and the script is not shown until its CSS has come.
 */
export function needsStylesheet(href: string): void {
  if (import.meta.env.SSR) return;
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  // Without its CSS the part is plain, but it works.
  addPrerequisite(new Promise((resolve) => (link.onload = link.onerror = resolve)));
  document.head.append(link);
}
