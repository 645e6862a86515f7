import { execFileSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { host, saveForOffline, searchFor } from './host.ts';
import { PAGES, samplePages } from './site.ts';

const BASE = '/school/maths/';

test('a build under a sub-path has no dead link or asset, and works offline', async ({
  page,
  request,
}, info) => {
  test.setTimeout(900_000);
  const folder = info.outputPath('site');
  execFileSync(process.execPath, ['scripts/astro.mjs', 'build', '--outDir', folder], {
    env: { ...process.env, BASE_PATH: BASE, SITE_URL: 'https://example.org' },
  });
  const { origin, stop } = await host(folder);
  const files = (pattern) => globSync(pattern, { cwd: folder }).map((file) => file.replaceAll('\\', '/'));
  const wanted = new Set();
  const errors = [];
  page.on('request', (sent) => wanted.add(sent.url()));
  page.on('pageerror', (error) => errors.push(error.message));

  try {
    // The build has checked the links written in every page.
    for (const { path } of [...samplePages(PAGES, 1, 4), { path: '/404.html' }]) {
      await page.goto(origin + BASE + path.slice(1));
      await expect(page.locator('[data-example]:not([data-ready])')).toHaveCount(0);
      // Read from the live page, so that links made by scripts count too.
      const links = await page
        .locator('a[href], link[href], [src]')
        .evaluateAll((elements) => elements.map((element) => element.href ?? element.src));
      for (const link of links) wanted.add(link);
    }
    expect(files('**/*.css')).not.toEqual([]);
    for (const file of files('**/*.css'))
      for (const [, path] of readFileSync(`${folder}/${file}`, 'utf8').matchAll(/url\(["']?([^"')]+)/g))
        wanted.add(new URL(path, origin + BASE + file).href);

    const own = [...wanted].filter((url) => String(url).startsWith(origin));
    const paths = new Set(own.map((url) => new URL(url).pathname));
    const dead = [];
    for (const path of paths)
      if ((await request.head(origin + path, { maxRedirects: 0 })).status() !== 200) dead.push(path);
    expect(paths.size).toBeGreaterThan(50);
    expect({ dead, errors }).toEqual({ dead: [], errors: [] });

    await page.goto(origin + BASE);
    await saveForOffline(page);
  } finally {
    stop();
  }

  await page.goto(`${origin}${BASE}calculator/simple-interest/?pv=1000&rate=10&years=2`);
  await expect(page.locator('[data-ready] [data-result="fv"]')).toHaveText('$1,200.00');
  await (await searchFor(page, 'inflation')).click();
  await expect(page).toHaveURL(new RegExp(`^${origin}${BASE}.*inflation`));
  await expect(page.locator('h1')).toContainText(/inflation/i);
});
