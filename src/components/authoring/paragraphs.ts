export const wordsOf = (html: string): string =>
  html
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ')
    .trim();

/** Splits what an author wrote between two tags into its first paragraph, without the `<p>`, and the rest. */
export function firstAndRest(html: string): [first: string, rest: string] {
  // MDX makes no paragraph of a line that holds only a component.
  const parts = /^\s*<p>(.*?)<\/p>(.*)$/s.exec(html) ?? /^(.*?)(<p>.*)$/s.exec(html);
  const [, first = html, rest = ''] = parts ?? [];
  return [first, wordsOf(rest) ? rest : ''];
}
