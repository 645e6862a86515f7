import { sitePath } from '../browser/paths.ts';

interface Hit {
  url: string;
  /** The page's own text, escaped by Pagefind, with the matches in <mark>. */
  excerpt: string;
  meta: { title: string };
}

interface Pagefind {
  debouncedSearch(words: string): Promise<{ results: { data(): Promise<Hit> }[] } | null>;
}

const MOST_HITS = 8;

function entry({ url, excerpt, meta }: Hit): HTMLElement {
  const item = document.createElement('li');
  const link = Object.assign(document.createElement('a'), { href: url, textContent: meta.title });
  item.append(link, Object.assign(document.createElement('p'), { innerHTML: excerpt }));
  return item;
}

/** Shows the pages that match what is in `field`. The index is fetched on the first search. */
export async function search(field: HTMLInputElement, status: Element, list: Element): Promise<void> {
  const words = field.value.trim();
  try {
    const pagefind = (await import(/* @vite-ignore */ sitePath('/pagefind/pagefind.js'))) as Pagefind;
    const found = await pagefind.debouncedSearch(words);
    const hits = await Promise.all(found?.results.slice(0, MOST_HITS).map((result) => result.data()) ?? []);
    if (!found || field.value.trim() !== words) return;
    list.replaceChildren(...hits.map(entry));
    const count = hits.length === 1 ? 'One page matches.' : `The best ${hits.length} pages:`;
    status.textContent =
      words && (hits.length ? count : `Nothing matches “${words}”. Try a shorter or a plainer word.`);
  } catch {
    status.textContent = import.meta.env.DEV
      ? 'Search needs the built site: use npm start.'
      : 'Search could not be loaded. Check your connection and reload the page.';
  }
}
