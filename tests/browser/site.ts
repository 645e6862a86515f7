import { readdirSync, readFileSync } from 'node:fs';
import { expect, test as base } from '@playwright/test';

const files = readdirSync('dist', { recursive: true, encoding: 'utf8' }).filter((file) =>
  file.endsWith('index.html'),
);

/** Every built page, found without a list, with the examples that it holds. */
export const PAGES = files.sort().map((file) => ({
  path: `/${file.replaceAll('\\', '/').replace(/index\.html$/, '')}`,
  examples: [...readFileSync(`dist/${file}`, 'utf8').matchAll(/ data-example="([^"]+)"/g)].map(
    ([, id]) => id,
  ),
}));

export const LESSONS = PAGES.filter(({ path }) => /^\/lessons\/.+/.test(path));

/** Opens a page and waits until its examples respond. */
export async function open(page, path) {
  await page.goto(path);
  await expect(page.locator('[data-example]:not([data-ready])')).toHaveCount(0);
  await expect(page.locator('html[data-link]')).toHaveCount(0);
}

/** Fails any test in which the page throws, or asks another host for something. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      if (/^https?:\/\/(?!127\.0\.0\.1|localhost)/.test(request.url()))
        faults.push(`asked for ${request.url()}`);
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export { expect };
