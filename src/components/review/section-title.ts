interface Heading {
  slug: string;
  text: string;
}

/** The words of the heading that an anchor names, or that a kept anchor stands in or under. Nothing if there is none. */
export function sectionTitle(anchor: string, headings: Heading[], source: string): string | undefined {
  const own = headings.find(({ slug }) => slug === anchor);
  if (own) return own.text;
  const lines = source.split('\n');
  const at = lines.findIndex((line) => line.includes(`id="${anchor}"`));
  const heading = lines.slice(0, at + 1).findLast((line) => /^#+ /.test(line));
  return heading?.replace(/^#+ |<[^>]*>/g, '').trim();
}
