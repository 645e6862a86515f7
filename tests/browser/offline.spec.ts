import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { compress } from '../../src/build/compression.ts';
import { writeWorker } from '../../src/build/offline-worker.ts';
import { host, saveForOffline, searchFor } from './host.ts';

const test = base.extend({
  async site({ page }, use, testInfo) {
    const folder = testInfo.outputPath('site');
    cpSync('dist', folder, { recursive: true });
    const site = await host(folder);
    await page.goto(site.origin);
    await use({ ...site, folder });
    site.stop();
  },
});

const stored = (page) =>
  page.evaluate(async () => ({
    workers: (await navigator.serviceWorker.getRegistrations()).length,
    caches: (await caches.keys()).length,
  }));
const NOTHING = { workers: 0, caches: 0 };

test('a saved site opens a link with parameters, draws and searches with no network', async ({
  page,
  site,
}) => {
  await saveForOffline(page);
  site.stop();

  await page.goto(`${site.origin}/calculator/future-value?pv=1000&rate=10&years=2&n=1&pmt=0`);
  await expect(page.locator('[data-ready] [data-result="fv"]')).toHaveText('$1,210.00');
  // Continuous compounding is a new shape of formula, so it needs the typesetter.
  await page.goto(`${site.origin}/calculator/future-value/?pv=1000&rate=10&years=1&n=continuous&pmt=0`);
  await expect(page.locator('[data-ready] [data-result="fv"]')).toHaveText('$1,105.17');
  await expect(page.locator('[data-step] .katex').last()).toContainText('1,105.17');
  await expect(page.locator('.chart')).not.toHaveAttribute('data-outdated');
  await expect(await searchFor(page, 'inflation')).toContainText(/inflation/i);

  await page.goto(`${site.origin}/notebook/`);
  await page.getByRole('button', { name: 'Add text' }).click();
  await page.keyboard.type('$$x^2$$');
  await expect(page.locator('[data-cell] .katex')).toBeVisible();

  await page.goto(`${site.origin}/nowhere/`);
  await expect(page.locator('h1')).toHaveText('There is no page at this address');
});

test('a new release replaces the old', async ({ page, site }) => {
  await saveForOffline(page);
  const keepsDroppedPage = () =>
    page.evaluate(async () => !!(await caches.match('/calculator/apy/index.html', { ignoreSearch: true })));
  expect(await keepsDroppedPage()).toBe(true);
  const home = `${site.folder}/index.html`;
  writeFileSync(home, readFileSync(home, 'utf8').replace(/<title>[^<]*/, '<title>Second release'));
  rmSync(`${site.folder}/calculator/apy`, { recursive: true });
  await writeWorker(site.folder);
  await compress(site.folder);

  await page.reload();
  await expect(page).toHaveTitle('Second release');
  await expect.poll(keepsDroppedPage, { timeout: 90_000 }).toBe(false);

  site.stop();
  await page.reload();
  await expect(page).toHaveTitle('Second release');
  expect(await stored(page)).toEqual({ workers: 1, caches: 1 });
});

test('nothing is kept until the reader asks, or after they remove it', async ({ page, site }) => {
  await page.waitForLoadState('networkidle');
  expect(await stored(page)).toEqual(NOTHING);
  await saveForOffline(page);
  await page.reload();
  await page.getByRole('button', { name: 'Remove offline copy' }).click();
  await expect(page.locator('[data-offline]')).toContainText('removed');
  expect(await stored(page)).toEqual(NOTHING);

  await saveForOffline(page);
  site.stop();
  await page.goto(`${site.origin}/lessons/`);
  await expect(page.locator('h1')).toHaveText('Lessons');
});

test('progress shows, and a download that breaks off says so and leaves nothing', async ({ page, site }) => {
  const [serve] = site.server.listeners('request');
  site.server.removeAllListeners('request');
  // One file never arrives, which holds the download part of the way.
  site.server.on('request', (request, response) => {
    if (request.url !== '/lessons/index.html') serve(request, response);
  });

  await page.getByRole('button', { name: 'Save for offline' }).click();
  const bar = page.getByRole('progressbar', { name: 'Saving for offline' });
  await expect.poll(() => bar.evaluate(({ value }) => value > 0 && value < 1)).toBe(true);
  site.stop();
  await expect(page.locator('[data-offline]')).toContainText('The download stopped');
  expect(await stored(page)).toEqual(NOTHING);
});
