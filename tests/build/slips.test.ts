import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseHTML } from 'linkedom';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { pageFaults } from '../../src/build/check-pages.ts';

describe('a real build', () => {
  const copy = mkdtempSync(join(tmpdir(), 'compound-notebook-'));

  // The site's own code, with one guide page and no other route, so that each build is quick.
  beforeAll(() => {
    for (const name of ['src', 'scripts', 'astro.config.mjs', 'package.json', 'tsconfig.json'])
      cpSync(name, join(copy, name), { recursive: true });
    for (const folder of ['src/pages', 'src/content/pages', 'src/content/lessons']) {
      rmSync(join(copy, folder), { recursive: true, force: true });
      mkdirSync(join(copy, folder));
    }
    cpSync('src/pages/[slug].astro', join(copy, 'src/pages/[slug].astro'));
    mkdirSync(join(copy, 'node_modules'));
    for (const name of readdirSync('node_modules').filter((name) => !name.startsWith('.'))) {
      symlinkSync(resolve('node_modules', name), join(copy, 'node_modules', name), 'junction');
    }
  });
  afterAll(() => rmSync(copy, { recursive: true, force: true }));

  const example = (attributes, inside = '') =>
    `<Example id="one" model="apy" n="12" ${attributes}>${inside}</Example>\n\n`;

  test.each([
    [
      'an unknown model',
      '<Example id="one" model="futur-value" />',
      'Example “one” on /slip/: There is no model “futur-value”',
    ],
    ['an unknown input', example('rat="8"'), 'There is no input “rat”: apy takes rate, n.'],
    ['an unknown value', example('rate="8"', '<Value of="fv" />'), 'There is no value “fv”'],
    ['a repeated id', example('rate="8"').repeat(2), 'Another example on this page has the same id.'],
    ['bad TeX', 'So $$\\frak{1}{2}\\oops$$.', 'on /slip/: Undefined control sequence: \\oops'],
    ['a dead link', '[gone](/lessons/gone/)', 'On /slip/, the link /lessons/gone/ is dead'],
  ])('fails on %s, in plain words', { timeout: 180_000 }, (_, body, message) => {
    writeFileSync(
      join(copy, 'src/content/pages/slip.mdx'),
      `---\ntitle: Slip\ndescription: A slip.\n---\n\n${body}\n`,
    );
    const env = Object.fromEntries(
      Object.entries(process.env).filter(
        ([name]) => !/^(VITEST|NODE_ENV|BASE_URL|MODE|DEV|PROD|SSR|TEST)/.test(name),
      ),
    );
    const { status, stdout, stderr } = spawnSync(process.execPath, ['scripts/astro.mjs', 'build'], {
      cwd: copy,
      encoding: 'utf8',
      env,
    });
    expect(stdout + stderr).toContain(message);
    expect(status).toBe(1);
  });
});

describe('the check of finished pages', () => {
  const faults = (html) => {
    const page = (body) => parseHTML(`<html><body>${body}</body></html>`).document;
    const lesson = page('<p id="one" data-example="one" data-model="apy"></p>');
    return pageFaults(
      new Map([
        ['/', page(html)],
        ['/lesson/', lesson],
      ]),
      (path) => path === '/icon.svg',
    );
  };

  test('passes good links', () => {
    expect(
      faults(
        '<a href="/lesson/?one.rate=5#one"></a><img src="/icon.svg"><a href="https://example.org/x"></a>',
      ),
    ).toEqual([]);
  });

  test.each([
    ['<a href="/lesson"></a>', 'no such page'],
    ['<a href="/lesson/#two"></a>', 'nothing there has the id “two”'],
    ['<a href="/lesson/?two.rate=5"></a>', 'no example “two”'],
    ['<a href="/lesson/?one.rate=lots"></a>', 'rate=lots'],
    ['<p id="a"></p><p id="a"></p>', 'two things have the id “a”'],
    ['<span data-value="fv"></span>', 'outside any <Example>'],
  ])('finds the fault in %s', (html, message) =>
    expect(faults(html)).toEqual([expect.stringContaining(message)]),
  );
});
