import { readdirSync, readFileSync } from 'node:fs';
import { expect, test as base } from '@playwright/test';
import { sample } from '../sweep.ts';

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
if (LESSONS.length === 0) throw new Error('dist holds no lessons. Run `npm run build` first.');

/** `/embed/loan/` and `/embed/apy/` come from one template. `/embed/` and `/glossary/` each stand alone. */
const template = ({ path }) => /^\/[^/]+\/(?=.)/.exec(path)?.[0].concat('*') ?? path;

/** Every page that stands alone, and `count` from each template: lessons, calculators and embeds. See `sample`. */
export function samplePages(pages, count, turn = 0) {
  if (pages.length === 0) throw new Error('There are no pages to sample, so the check could not fail.');
  // Each template starts at a different place, so that the two frames of a card show different models.
  return [...Map.groupBy(pages, template).values()].flatMap((alike, index) =>
    sample(alike, count, turn + index),
  );
}

/** Opens a page and waits until its examples respond. */
export async function open(page, path) {
  const response = await page.goto(path);
  // The 404 page would pass most checks. A change of fragment alone has no response.
  expect(response?.status() ?? 200, path).toBeLessThan(400);
  await expect(page.locator('[data-example]:not([data-ready])')).toHaveCount(0);
  await expect(page.locator('html[data-link]')).toHaveCount(0);
}

/** Keeps matching files from the page. `release` fails if none was asked for, as when a script has been renamed. */
export async function holdBack(page, pattern) {
  const { promise: released, resolve } = Promise.withResolvers();
  let held = 0;
  await page.route(pattern, (route) => {
    held++;
    return released.then(() => route.continue());
  });
  return async function release() {
    await expect.poll(() => held, `requests for ${pattern}`).toBeGreaterThan(0);
    resolve();
  };
}

/** Each match of a locator. It fails where `locator.all()` would leave a loop with nothing to check. */
export async function eachOf(locator) {
  await expect(locator).not.toHaveCount(0);
  return locator.all();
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
