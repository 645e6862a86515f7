import { expect, open, PAGES, test } from './site.ts';

test('search finds a lesson’s section by a word in its prose, without TeX in the excerpt', async ({
  page,
}) => {
  await open(page, '/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('perpetuity');
  const results = page.getByRole('dialog').getByRole('list');
  await expect(results.getByRole('link').first()).toHaveAttribute('href', /^\/lessons\/annuities\/#./);
  await expect(results).not.toContainText('\\');
  await page.getByRole('searchbox').fill('qqqzzz');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('Nothing matches');
});

test('search puts the lesson first, and knows everyday words', async ({ page }) => {
  await open(page, '/');
  await page.getByRole('button', { name: 'Search' }).click();
  const first = page.getByRole('dialog').getByRole('link').first();
  for (const [words, lesson] of [
    ['mortgage', 'loans'],
    ['APY', 'compounding-frequency'],
    ['cost of living', 'inflation'],
    ['credit card', 'everyday-credit'],
  ]) {
    await page.getByRole('searchbox').fill(words);
    await expect(first, words).toHaveAttribute('href', new RegExp(`^/lessons/${lesson}/`));
  }
});

test('a lesson’s outline reaches each of its sections, and its buttons print it and make its worksheet', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await open(page, '/lessons/loans/');
  await page.evaluate(() => (window.print = () => (document.title = 'printed')));
  await page.getByRole('button', { name: 'Print', exact: true }).click();
  await expect(page).toHaveTitle('printed');

  await page.getByText('On this page', { exact: true }).click();
  const links = page.getByRole('navigation', { name: 'On this page' }).getByRole('link');
  const headings = page.locator('main :is(.passage, .lesson-practice) > h2');
  expect(await links.allInnerTexts()).toEqual(await headings.allInnerTexts());
  await links.nth(2).click();
  await expect(headings.nth(2)).toBeInViewport();

  // From the middle of the lesson, the menu has the same list.
  await page.getByRole('button', { name: 'Contents' }).click();
  const menu = page.getByRole('navigation', { name: 'Contents' });
  await menu.getByRole('link', { name: await headings.nth(4).innerText(), exact: true }).click();
  await expect(menu).toBeHidden();
  await expect(headings.nth(4)).toBeInViewport();

  await page.getByRole('link', { name: 'Make a worksheet' }).click();
  await expect(page).toHaveURL(/lesson=loans/);
  await expect(page.locator('[data-problem]').first()).toBeVisible();
});

test('the glossary’s A to Z reaches the first term of each letter', async ({ page }) => {
  await open(page, '/glossary/');
  const terms = await page.locator('dt').allInnerTexts();
  const letters = page.getByRole('navigation', { name: 'A to Z' }).getByRole('link');
  expect(await letters.allInnerTexts()).toEqual([...new Set(terms.map((term) => term[0].toUpperCase()))]);
  await letters.getByText('P', { exact: true }).click();
  await expect(page.locator(':target dt')).toHaveText(terms.find((term) => term.startsWith('P')));
});

test('the home page shows a different figure for every lesson', async ({ page }) => {
  await open(page, '/');
  const figures = await page
    .locator('.lesson-directory svg')
    .evaluateAll((all) => all.map((svg) => svg.innerHTML));
  expect(new Set(figures).size).toBe(await page.locator('.lesson-directory a').count());
  expect(figures.length).toBeGreaterThan(12);
  expect(figures.join()).not.toContain('NaN');
});

test('a chart can be enlarged, read there and closed', async ({ page }) => {
  await open(page, '/calculator/future-value/');
  const small = await page.locator('[data-chart]').boundingBox();
  await page.getByRole('button', { name: 'Enlarge the chart' }).click();
  const dialog = page.getByRole('dialog');
  const large = await dialog.locator('[data-chart] svg').boundingBox();
  expect(large.width * large.height).toBeGreaterThan(4 * small.width * small.height);
  await page.mouse.move(large.x + 2, large.y + 100);
  await expect(dialog.getByRole('status')).toContainText('Today');
  await page.keyboard.press('Escape');
  await expect(dialog).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Enlarge the chart' })).toBeFocused();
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
