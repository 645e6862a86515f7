/** Spans that only record what kind of atom they hold. KaTeX has already turned that into spacing. */
const IDLE = /^<span class="(?:(?:mord|mbin|mrel|mopen|mclose|minner|mop|mtight) ?)+">$/;
/** KaTeX's style sheet finds the parts of these by their depth, so they are left whole. */
const TABLE = /^<span class="(?:mfrac|msupsub|vlist-t)\b/;
const EMPTY = /<span class="(?:katex-strut|mspace (?:allow|no)break)"[^>]*><\/span>/g;
const GLUE = /<span class="mspace"[^>]*><\/span>/g;

/**
 * KaTeX's HTML for a line that is laid out again at every move, with a third of the boxes. A space in KaTeX's
 * own font stands in for the glue round a sign: the two differ by under 0.03 em.
 */
export function flatten(html: string): string {
  const open: { dropped: boolean; inTable: boolean }[] = [];
  return html
    .replace(EMPTY, '')
    .replace(GLUE, '\u00a0')
    .replace(/<span[^>]*>|<\/span>/g, (tag) => {
      if (tag === '</span>') return open.pop()?.dropped ? '' : tag;
      const inTable = open.at(-1)?.inTable || TABLE.test(tag);
      const dropped = !inTable && IDLE.test(tag);
      open.push({ dropped, inTable });
      return dropped ? '' : tag;
    });
}
