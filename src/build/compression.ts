import { readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { AstroIntegration } from 'astro';
import { filesIn } from './built-files.ts';

/** The highest quality would add many seconds to every build. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } };

/** Puts a `.gz` and a `.br` beside each text file. Browsers ask for Brotli only over HTTPS and from localhost. */
export async function compress(folder: string): Promise<void> {
  for (const file of filesIn(folder, /\.(html|js|css|svg)$/)) {
    const content = await readFile(file);
    const [gz, br] = await Promise.all([
      promisify(gzip)(content),
      promisify(brotliCompress)(content, BROTLI),
    ]);
    await Promise.all([writeFile(`${file}.gz`, gz), writeFile(`${file}.br`, br)]);
  }
}

export function compression(): AstroIntegration {
  return { name: 'compression', hooks: { 'astro:build:done': ({ dir }) => compress(fileURLToPath(dir)) } };
}
