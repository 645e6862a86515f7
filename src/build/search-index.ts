import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { close, createIndex } from 'pagefind';
import { mkdir, writeFile } from 'node:fs/promises';

/** Pagefind also ships ready-made search boxes, which the site does not use. */
const UNUSED = /^pagefind-(.*ui|highlight)\./;

/** Indexes the built pages with Pagefind. */
export function searchIndex(): AstroIntegration {
  return {
    name: 'search-index',
    hooks: {
      async 'astro:build:done'({ dir }) {
        const { index, errors } = await createIndex({
          excludeSelectors: ['button', '.katex', '.card-drawer'],
        });
        const added = await index?.addDirectory({ path: fileURLToPath(dir) });
        if (!index || added?.errors.length)
          throw new Error(`The search index failed: ${[...errors, ...(added?.errors ?? [])].join(' ')}`);
        for (const { path, content } of (await index.getFiles()).files.filter(
          (file) => !UNUSED.test(file.path),
        )) {
          const file = new URL(`pagefind/${path}`, dir);
          await mkdir(new URL('.', file), { recursive: true });
          await writeFile(file, content);
        }
        await close();
      },
    },
  };
}
