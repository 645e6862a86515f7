import { expect, open, PAGES, test } from './site.ts';

test('search finds a lesson by a word in its prose, without TeX in the excerpt', async ({ page }) => {
  await open(page, '/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('perpetuity');
  const results = page.getByRole('dialog').getByRole('list');
  await expect(results.getByRole('link', { name: 'Annuities' })).toHaveAttribute(
    'href',
    '/lessons/annuities/',
  );
  await expect(results).not.toContainText('\\');
  await page.getByRole('searchbox').fill('qqqzzz');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('Nothing matches');
});

test('the calculator index links to every model', async ({ page }) => {
  await open(page, '/calculator/');
  const links = await page.locator('.directory a').evaluateAll((all) => all.map((link) => link.pathname));
  expect(links.sort()).toEqual(
    PAGES.map(({ path }) => path)
      .filter((path) => /^\/calculator\/.+/.test(path))
      .sort(),
  );
});

test('the chosen theme lasts from page to page', async ({ page }) => {
  await open(page, '/');
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await open(page, '/lessons/');
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(22, 24, 28)');
});

test('on a phone the menu reaches the lessons, with scripts off too', async ({ browser, baseURL }) => {
  const page = await browser.newPage({
    viewport: { width: 360, height: 640 },
    javaScriptEnabled: false,
    baseURL,
  });
  await page.goto('/');
  await page.getByRole('button', { name: 'Contents' }).click();
  await page.getByRole('navigation', { name: 'Contents' }).getByRole('link', { name: 'Inflation' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Inflation');
  await page.close();
});
