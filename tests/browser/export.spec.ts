import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { violations } from './axe.ts';
import { eachOf, expect, test } from './site.ts';

const BONUS = 'future-value/?pv=10000&rate=8&years=10&n=12';

async function openPanel(page, address, label) {
  await page.goto(`/calculator/${address}`);
  await page.locator('[data-example][data-ready]').getByRole('button', { name: label }).click();
  await page.locator('.export').waitFor();
}

async function downloaded(page, name) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name }).click(),
  ]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

test('the formula follows the inputs, and is not offered while they are unusable', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openPanel(page, BONUS, 'In a spreadsheet');
  await page.locator('input[name="rate"]').fill('5');
  await page.getByRole('button', { name: 'Copy formula' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('=FV(5%/12,12*10,0,-10000)');
  await expect(page.locator('.export-outcome')).toContainText('$16,470.09');
  expect(await violations(page, { within: '.export' })).toEqual([]);
  await page.locator('input[name="rate"]').fill('five');
  for (const button of await eachOf(page.locator('.export button'))) await expect(button).toBeDisabled();
});

test('the table downloads as CSV, and the workbook’s code arrives only on its click', async ({ page }) => {
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  await openPanel(page, BONUS, 'In a spreadsheet');
  const csv = await downloaded(page, '.csv');
  expect(csv.name).toBe('future-value-year-by-year.csv');
  expect(csv.bytes.toString()).toMatch(/^\ufeffYear,[^]*,22196\.40\r\n$/);
  expect(scripts.join()).not.toContain('xlsx');

  const workbook = await downloaded(page, 'Workbook');
  expect(scripts.join()).toContain('xlsx');
  expect(strFromU8(unzipSync(workbook.bytes)['xl/worksheets/sheet1.xml'])).toContain('</f><v>22196.4</v>');
});

test('a long loan’s workbook is made too', async ({ page }) => {
  await openPanel(page, 'loan/?pv=200000&rate=6&years=100&n=365', 'In a spreadsheet');
  const { bytes } = await downloaded(page, 'Workbook');
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']).match(/<row /g)?.length).toBeGreaterThan(
    1200,
  );
});

test('a workbook that cannot be fetched is reported', async ({ page }) => {
  await openPanel(page, BONUS, 'In a spreadsheet');
  await page.route(/xlsx.*\.js/, (route) => route.abort());
  await page.getByRole('button', { name: 'Workbook' }).click();
  await expect(page.locator('.export [role="alert"]')).toContainText('could not be made');
});

test('calculator entries have their signs, and say why a part period differs', async ({ page }) => {
  await openPanel(page, 'annuity/?pmt=1000&rate=10&years=2.5&n=1', 'On a calculator');
  await expect(page.locator('[data-key="PMT"]')).toContainText('−1000');
  await expect(page.locator('[data-key="FV"]')).toContainText('2690.59');
  await expect(page.locator('.export-outcome')).toContainText('part-way through a period');
  expect(await violations(page, { within: '.export' })).toEqual([]);
});

test('a model with no such form offers only its table', async ({ page }) => {
  await openPanel(page, 'sequence/', 'In a spreadsheet');
  await expect(page.getByRole('button', { name: '.csv' }).first()).toBeVisible();
  await expect(page.getByRole('button', { name: /Workbook|Copy formula|On a calculator/ })).toHaveCount(0);
});
