import { createHash } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { parse } from 'postcss';
import { filesIn } from './built-files.ts';

const SHARED_LINK = /<link rel="stylesheet" href="[^"]*\/_astro\/(style\.[\w-]+\.css)">/g;

/** Of two equal rules the later one decides, so the earlier can go. */
export function withoutRepeats(css: string): string {
  const rules = parse(css).nodes.map((rule) =>
    rule.type === 'atrule' && !rule.nodes ? `${rule};` : `${rule}`,
  );
  return [...new Set(rules.reverse())].reverse().join('');
}

function joinSheets(folder: string): void {
  const pages = filesIn(folder, /\.html$/).map((path) => ({ path, html: readFileSync(path, 'utf8') }));
  const linked = pages.flatMap(({ html }) =>
    [...html.matchAll(SHARED_LINK)].map(([, name]) => name as string),
  );
  const sheets = [...new Set(linked)].map((name) => join(folder, '_astro', name));
  const css = withoutRepeats(sheets.map((sheet) => readFileSync(sheet, 'utf8')).join(''));
  const joined = join(
    folder,
    '_astro',
    `style.${createHash('sha256').update(css).digest('hex').slice(0, 8)}.css`,
  );
  for (const sheet of sheets) rmSync(sheet);
  writeFileSync(joined, css);
  for (const { path, html } of pages) {
    let count = 0;
    writeFileSync(
      path,
      html.replace(SHARED_LINK, (link, name: string) =>
        count++ ? '' : link.replace(name, basename(joined)),
      ),
    );
  }
}

/** Astro writes the CSS of every island twice, in the pages' sheet and in the scripts'. This makes one of them. */
export function oneStylesheet(): AstroIntegration {
  return {
    name: 'one-stylesheet',
    hooks: { 'astro:build:done': ({ dir }) => joinSheets(fileURLToPath(dir)) },
  };
}
