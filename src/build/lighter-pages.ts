import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { filesIn } from './built-files.ts';

const PAGE_SCRIPT = /<script type="module" src="([^"]*\/_astro\/)([^"/]+\.js)"><\/script>/g;
/** In characters. Such a script's own request would cost about as much as its code. */
const SMALL = 1500;

/** Puts a page's small scripts in the page, and drops the comments of those that were there and a drawing's needless digits. */
export function lighter(html: string, scriptNamed: (name: string) => string): string {
  return html
    .replace(/<script>.*?<\/script>/gs, (script) => script.replace(/^\s*\/\/ .*\n|^ +/gm, ''))
    .replace(/ (?:d|[xy][12]?|style)="[^"]*"/g, (place) => place.replace(/(\.\d{4})\d{6,}(?![\de])/g, '$1'))
    .replace(PAGE_SCRIPT, (tag, folder: string, name: string) => {
      const code = scriptNamed(name);
      // `import.meta` would no longer be the script's own address.
      if (code.length > SMALL || /import\.meta|<\/script/.test(code)) return tag;
      return `<script type="module">${code.replace(/(from"|import"|import\([`"])\.\//g, `$1${folder}`).trim()}</script>`;
    });
}

export function lighterPages(): AstroIntegration {
  return {
    name: 'lighter-pages',
    hooks: {
      'astro:build:done'({ dir }) {
        const folder = fileURLToPath(dir);
        const scriptNamed = (name: string): string => readFileSync(join(folder, '_astro', name), 'utf8');
        for (const page of filesIn(folder, /\.html$/))
          writeFileSync(page, lighter(readFileSync(page, 'utf8'), scriptNamed));
      },
    },
  };
}
