import { sitePath } from '../browser/paths.ts';
import { type Destination, destination, type Hit } from './destination.ts';

export type PageKind = 'lesson' | 'other';

interface Result {
  /** Has "title" or "keywords" when the words were found there. */
  matchedMetaFields?: string[];
  data(): Promise<Hit>;
}

interface Pagefind {
  debouncedSearch(words: string): Promise<unknown>;
  search(words: string, options: { filters: { kind: PageKind } }): Promise<{ results: Result[] }>;
}

const KINDS: PageKind[] = ['lesson', 'other'];
const MOST_OF_A_KIND = 4;

const isAbout = ({ matchedMetaFields }: Result): number => matchedMetaFields?.length ?? 0;

async function best(pagefind: Pagefind, words: string, kind: PageKind): Promise<Destination[]> {
  const { results } = await pagefind.search(words, { filters: { kind } });
  const chosen = results.sort((a, b) => isAbout(b) - isAbout(a)).slice(0, MOST_OF_A_KIND);
  return Promise.all(chosen.map(async (result) => destination(await result.data(), words)));
}

function entry({ url, excerpt, page, section }: Destination): HTMLElement {
  const item = document.createElement('li');
  const link = Object.assign(document.createElement('a'), { href: url, textContent: page });
  if (section) link.append(Object.assign(document.createElement('span'), { textContent: ` › ${section}` }));
  item.append(link, Object.assign(document.createElement('p'), { innerHTML: excerpt }));
  return item;
}

/** Shows the sections that match what is in `field`, lessons first. The index is fetched on the first search. */
export async function search(field: HTMLInputElement, status: Element, list: Element): Promise<void> {
  const words = field.value.trim();
  const pagefind = (await import(/* @vite-ignore */ sitePath('/pagefind/pagefind.js'))) as Pagefind;
  if (!(await pagefind.debouncedSearch(words))) return;
  const found = words ? (await Promise.all(KINDS.map((kind) => best(pagefind, words, kind)))).flat() : [];
  if (field.value.trim() !== words) return;
  list.replaceChildren(...found.map(entry));
  const count = found.length === 1 ? 'One page matches.' : `The best ${found.length} matches:`;
  status.textContent =
    words && (found.length ? count : `Nothing matches “${words}”. Try a shorter or a plainer word.`);
}
