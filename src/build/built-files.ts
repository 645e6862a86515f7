import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The path of every file under `folder` whose name matches. */
export const filesIn = (folder: string, pattern: RegExp): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));
