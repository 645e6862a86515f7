import { FIGURE } from './figures-plugin.ts';

const WRITTEN = 'main :is(h1, h2, h3, .lede, .passage, .example-sentence, [data-objectives], [data-task])';
const FOLLOWS_STYLE = '[data-figure], [data-value], .tex, code, astro-island, script, style';

/** Figures in a lesson's own words that the page cannot restyle, as in a heading or an attribute. */
export function bareFigures(page: Document): string[] {
  const found = [...page.querySelectorAll(WRITTEN)].flatMap((element) => {
    const copy = element.cloneNode(true) as Element;
    for (const part of copy.querySelectorAll(FOLLOWS_STYLE)) part.replaceWith(' ');
    const text = copy.textContent ?? '';
    return [...text.matchAll(new RegExp(`${FIGURE.source}|[$£€₹¥]\\S*`, 'g'))].map(([figure]) => figure);
  });
  return [...new Set(found)];
}
