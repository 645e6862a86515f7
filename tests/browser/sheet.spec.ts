import { violations } from './axe.ts';
import { expect, test } from './site.ts';

const LESSON = '/lessons/spreadsheets/';

async function open(page, address = LESSON) {
  await page.goto(address);
  const sheet = page.locator('[data-sheet="own"][data-ready]');
  await sheet.waitFor();
  return { sheet, cell: (name) => sheet.locator(`[data-cell="${name}"] input`) };
}

test('by keyboard alone, a changed input flows through, and Esc takes typing back', async ({ page }) => {
  const { sheet, cell } = await open(page);
  await sheet.getByRole('textbox', { name: 'Formula bar' }).focus();
  await page.keyboard.press('Tab');
  await expect(cell('B5')).toHaveValue('=FV(B1/B2, B2*B3, 0, -B4)');
  for (let row = 5; row > 2; row--) await page.keyboard.press('ArrowUp');
  await page.keyboard.type('1');
  await page.keyboard.press('Enter');
  await expect(cell('B5')).toHaveValue('$21,589.25');
  await page.keyboard.type('99');
  await page.keyboard.press('Escape');
  await expect(cell('B5')).toHaveValue('$21,589.25');
  await page.keyboard.press('Home');
  await page.keyboard.press('ArrowLeft');
  await expect(cell('A3')).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(sheet.locator(':focus')).toHaveCount(0);
});

test('a click selects the whole cell, so that typing replaces it', async ({ page }) => {
  const { cell } = await open(page);
  await cell('B4').click();
  await page.keyboard.type('20000');
  await expect(cell('B5')).toHaveValue('$44,392.80');
});

test('a reference has the colour of the cell that it names', async ({ page }) => {
  const { sheet, cell } = await open(page);
  const colour = (locator) => locator.evaluate((element) => getComputedStyle(element).color);
  const reference = sheet.locator('.sheet-bar .sheet-reference', { hasText: 'B4' });
  expect(await colour(reference)).toBe(await colour(cell('B4')));
  expect(await colour(reference)).not.toBe(await colour(cell('B1')));
});

test('slips get a hint, errors an explanation, and markup stays text', async ({ page }) => {
  const { sheet, cell } = await open(page);
  const bar = sheet.getByRole('textbox', { name: 'Formula bar' });
  await bar.fill('=FV(B1/B2, B2*B3, 0, B4)');
  await expect(sheet.locator('.sheet-hint')).toContainText('pv has no minus sign');
  await bar.fill('=B5+1');
  await expect(cell('B5')).toHaveValue('#REF!');
  await expect(sheet.locator('.problem')).toContainText('circular reference');
  await bar.fill('=<img src=x>');
  await expect(sheet.locator('.sheet-bar')).toContainText('<img src=x>');
  await expect(sheet.locator('img')).toHaveCount(0);
  await sheet.getByRole('button', { name: 'Reset' }).click();
  await expect(cell('B5')).toHaveValue('$22,196.40');
});

test('a reload and a copied link keep what was typed', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { sheet, cell } = await open(page);
  await cell('B6').focus();
  await page.keyboard.type('=B4*(1+10%)');
  await expect(page).toHaveURL(/own\.b6=.*10%25\)/);
  await page.reload();
  await expect(cell('B6')).toHaveValue('$11,000.00');
  await sheet.getByRole('button', { name: 'Copy link' }).click();
  const other = await open(
    await context.newPage(),
    await page.evaluate(() => navigator.clipboard.readText()),
  );
  await expect(other.cell('B6')).toHaveValue('$11,000.00');
});

test('on a phone, a long formula and its error neither scroll sideways nor trouble axe', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const { sheet } = await open(page);
  await sheet
    .getByRole('textbox', { name: 'Formula bar' })
    .fill(`=RATE(12,${'9'.repeat(20)}${'+B1'.repeat(60)},B4)`);
  await expect(sheet.locator('.problem')).toContainText('#NUM!');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  expect(await violations(page, { within: '[data-sheet]' })).toEqual([]);
});

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('the grid still shows its formula and its answer', async ({ page }) => {
    await page.goto(LESSON);
    await expect(page.locator('#own .sheet-bar')).toContainText('=FV(B1/B2, B2*B3, 0, -B4)');
    await expect(page.locator('#own [data-cell="B5"] input')).toHaveValue('$22,196.40');
  });
});
