import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const STATED = /^(\S.*); \/\/ (.+)$/gm;

/** A page's `js` blocks as one module, which gathers each `code; // value` as a pair. */
function asModule(page) {
  const code = [...page.matchAll(/^```js\n(.*?)^```/gms)].map(([, block]) => block).join('');
  return `export const stated = [];\n${code}`
    .replaceAll("'compound-notebook'", JSON.stringify(resolve('src/core/index.ts')))
    .replace(STATED, (line, code, value) => `stated.push([${JSON.stringify(line)}, ${code}, ${value}]);`);
}

test.each([
  ['README.md', 3],
  ['docs/library.md', 20],
])('the examples in %s give what they say', async (path, fewest) => {
  const folder = mkdtempSync(resolve('tests/docs/.run-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'page.js'), asModule(readFileSync(path, 'utf8')));
  const { stated } = await import(join(folder, 'page.js'));
  expect(stated.length).toBeGreaterThanOrEqual(fewest);
  for (const [line, got, said] of stated) expect(got, line).toEqual(said);
});
