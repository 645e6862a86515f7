import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { AstroIntegration } from 'astro';
import { parseHTML } from 'linkedom';
import { readAddress } from '../core/links/address.ts';
import { linkedInputs } from '../core/links/inputs.ts';
import { findModel } from '../core/models/index.ts';
import { numberStyle } from '../core/numbers/style.ts';
import { bareFigures } from './bare-figures.ts';

const ORIGIN = 'https://site.invalid';

/** What is wrong with a link to a page that exists: its fragment, or the inputs that it sets. */
function linkFaults({ pathname, search, hash }: URL, target: Document): string[] {
  // A notebook's fragment is its content, which was checked as the link was made.
  if (pathname.endsWith('/notebook/')) return [];
  const address = readAddress(search + hash);
  const examples = [...target.querySelectorAll<HTMLElement>('[data-example]')];
  const owners = new Set([...address.values.keys()].map((key) => /^(.*)\./.exec(key)?.[1]));
  return [
    ...(hash && !target.getElementById(decodeURIComponent(hash.slice(1)))
      ? [`nothing there has the id “${hash.slice(1)}”`]
      : []),
    ...[...owners].flatMap((id) => {
      const example = id ? examples.find(({ dataset }) => dataset.example === id) : examples[0];
      if (!example) return id ? [`there is no example “${id}” there`] : [];
      return linkedInputs(findModel(example.dataset.model), address, id ? `${id}.` : '', numberStyle())
        .problems;
    }),
  ];
}

/** Authors' slips that show only in the finished pages. `pages` maps each path, with the base, to its document. */
export function pageFaults(pages: Map<string, Document>, hasFile: (path: string) => boolean): string[] {
  return [...pages].flatMap(([path, page]) => {
    const ids = [...page.querySelectorAll('[id]')].map(({ id }) => id);
    const faults = [
      ...ids
        .filter((id, index) => ids.indexOf(id) !== index)
        .map((id) => `two things have the id “${id}”; a heading gets its id from its words.`),
      ...[...page.querySelectorAll<HTMLElement>('[data-value]:empty')].map(
        ({ dataset }) => `<Value of="${dataset.value}" /> is outside any <Example>.`,
      ),
      ...(page.querySelector('template[data-loose-task]') ? ['a <Task> is outside any <Example>.'] : []),
      ...(/\/(lessons|primers)\//.test(path) ? bareFigures(page) : []).map(
        (text) =>
          `“${text}” would not follow the reader’s number style. Put it in the prose, or write it in words.`,
      ),
    ];
    for (const element of page.querySelectorAll('[href], [src]')) {
      const written = element.getAttribute('href') ?? element.getAttribute('src') ?? '';
      const url = new URL(written, ORIGIN + path);
      if (url.origin !== ORIGIN) continue;
      const target = pages.get(url.pathname);
      const reasons = target
        ? linkFaults(url, target)
        : hasFile(url.pathname)
          ? []
          : ['there is no such page (an address ends in “/”)'];
      faults.push(...reasons.map((reason) => `the link ${written} is dead: ${reason}`));
    }
    return faults.map((fault) => `On ${path}, ${fault}`);
  });
}

export function checkPages(): AstroIntegration {
  let base = '/';
  return {
    name: 'check-pages',
    hooks: {
      'astro:config:done': ({ config }) => void (base = config.base.replace(/\/?$/, '/')),
      'astro:build:done'({ dir }) {
        const files = readdirSync(dir, { recursive: true, encoding: 'utf8' }).map((file) =>
          file.replaceAll('\\', '/'),
        );
        const read = (file: string): Document => parseHTML(readFileSync(new URL(file, dir), 'utf8')).document;
        const pages = new Map(
          files
            .filter((file) => file.endsWith('.html'))
            .map((file) => [base + file.replace(/index\.html$/, ''), read(file)]),
        );
        const hasFile = (path: string): boolean =>
          path.startsWith(base) && /\.\w+$/.test(path) && existsSync(new URL(path.slice(base.length), dir));
        const faults = pageFaults(pages, hasFile);
        if (faults.length > 0) throw new Error(faults.join('\n'));
      },
    },
  };
}
