import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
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

const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter(
  (path) =>
    path.endsWith('.md') && /^```js\nimport .* from 'compound-notebook'/m.test(readFileSync(path, 'utf8')),
);

test('the library’s own page is among those that are run', () => {
  expect(PAGES).toEqual(expect.arrayContaining(['README.md', 'docs/library.md']));
});

test.each(PAGES)('the examples in %s give what they say', async (path) => {
  const fewest = { 'README.md': 3, 'docs/library.md': 20 }[path] ?? 1;
  const folder = mkdtempSync(resolve('tests/docs/.run-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'page.js'), asModule(readFileSync(path, 'utf8')));
  const { stated } = await import(join(folder, 'page.js'));
  expect(stated.length).toBeGreaterThanOrEqual(fewest);
  for (const [line, got, said] of stated) expect(got, line).toEqual(said);
});
