import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { filesIn } from '../built-files.ts';
import { scriptFaults } from './scripts.ts';
import { styleFaults } from './styles.ts';

const INLINE = /<(script|style)(?![^>]*json)[^>]*>(.+?)<\/\1>/gs;

/** Every script and stylesheet of a built site, those inside pages too, each once. */
function codeIn(site: string): Map<string, { file: string; isScript: boolean }> {
  const found = new Map();
  for (const file of filesIn(site, /\.(js|css|html)$/)) {
    const text = readFileSync(file, 'utf8');
    if (!file.endsWith('.html')) found.set(text, { file, isScript: file.endsWith('.js') });
    else
      for (const [, tag, code] of text.replace(/<script[^>]*><\/script>/g, '').matchAll(INLINE))
        found.set(code, { file, isScript: tag === 'script' });
  }
  return found;
}

/** One line for each thing in a built site that the oldest browsers lack, beginning with the source that has it. */
export function floorFaults(site: string, source: string): string[] {
  const sources = filesIn(source, /\.(tsx?|astro|css)$/)
    .filter((file) => !relative(source, file).startsWith('build'))
    .map((file) => ({ file, text: readFileSync(file, 'utf8') }));
  const lines = [...codeIn(site)].flatMap(([code, { file, isScript }]) =>
    (isScript ? scriptFaults(code) : styleFaults(code)).map(({ feature, clues }) => {
      const suspects = sources.filter(
        ({ file, text }) =>
          (isScript ? /[^s]$|\.ts$/ : /\.(css|astro)$/).test(file) &&
          clues.every((clue) => text.includes(clue)),
      );
      return `${suspects.map(({ file }) => file).join(' or ') || 'A package'}: ${feature} (built into ${file})`;
    }),
  );
  return [...new Set(lines)].sort();
}
