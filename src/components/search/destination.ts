import { termId } from '../course/term-id.ts';

interface Passage {
  url: string;
  /** The page's own text, escaped by Pagefind, with the matches in <mark>. */
  excerpt: string;
}

/** What Pagefind says of a page that matches. */
export interface Hit extends Passage {
  meta: { title: string };
  anchors: { id: string; element: string }[];
  sub_results: (Passage & { title: string; weighted_locations: { balanced_score: number }[] })[];
}

export interface Destination extends Passage {
  page: string;
  section?: string;
}

const scoreOf = ({ weighted_locations }: Hit['sub_results'][number]): number =>
  weighted_locations.reduce((sum, { balanced_score }) => sum + balanced_score, 0);

/** Where on a page to send someone who searched for these words. */
export function destination({ url, excerpt, meta, anchors, sub_results }: Hit, words: string): Destination {
  const top = { url, excerpt, page: meta.title };
  if (meta.title.toLowerCase().startsWith(words.toLowerCase())) return top;
  const term = anchors.find(({ id, element }) => element === 'div' && id === termId(words));
  if (term) return { ...top, url: `${url}#${term.id}` };
  // The first section with much to say is where the idea is explained. A later one may use the word more.
  const most = Math.max(...sub_results.map(scoreOf));
  const best = sub_results.find((section) => section.url.includes('#') && scoreOf(section) >= most / 4);
  return best ? { ...top, url: best.url, excerpt: best.excerpt, section: best.title } : top;
}
