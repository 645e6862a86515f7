import type { Page } from '@playwright/test';
import { expect, test } from './site.ts';

const ready = (page: Page, model: string) => page.locator(`[data-model="${model}"][data-ready]`).waitFor();
const result = (page: Page, name: string) => page.locator(`[data-result="${name}"]`);
const field = (page: Page, name: string) => page.locator(`input[type="text"][name="${name}"]`);
const pick = (page: Page, name: string) => page.getByRole('radio', { name, exact: true }).check();

async function open(page: Page, query = '', model = 'future-value') {
  await page.goto(`/calculator/${query}`);
  await ready(page, model);
}

test('opens on 1,000 at 5% monthly for ten years, with its chart and table', async ({ page }) => {
  await open(page);
  await expect(page.locator('[data-result]')).toHaveText(['$1,647.01', '$1,000.00', '$0.00', '$647.01']);
  await expect(page.locator('[data-chart] svg')).toBeVisible();
  await expect(page.locator('tbody tr')).toHaveCount(10);
  await expect(page.locator('tbody tr').last()).toContainText('$1,647.01');
});

test('the numbers and the answer carry over, and survive a reload', async ({ page }) => {
  await open(page);
  const visits = await page.evaluate(() => history.length);
  await field(page, 'pv').fill('2000');
  await pick(page, 'Rate');
  await expect(field(page, 'fv')).toHaveValue('$3,294.02');
  await expect(result(page, 'rate')).toHaveText('5.00%');
  await page.reload();
  await ready(page, 'growth-rate');
  await expect(page.getByRole('radio', { name: 'Rate' })).toBeChecked();
  await expect(field(page, 'pv')).toHaveValue('$2,000');
  await pick(page, 'Time');
  await expect(field(page, 'rate')).toHaveValue('5%');
  expect(await page.evaluate(() => history.length)).toBe(visits);
});

test('every question can be reached by keyboard, and has an answer', async ({ page }) => {
  await open(page);
  const seen = new Set();
  for (const [kind, unknowns] of [
    ['Saving', 5],
    ['Borrowing', 5],
    ['Simple interest', 4],
  ] as const) {
    await pick(page, kind);
    await page.getByRole('radio', { name: kind }).press('Tab');
    for (let turn = 0; turn < unknowns; turn++) {
      await page.keyboard.press('ArrowRight');
      seen.add(await page.locator('[data-ready]').getAttribute('data-model'));
      await expect(page.getByRole('alert')).toHaveCount(0);
    }
  }
  expect(seen.size).toBe(14);
});

test('text that cannot be used is carried over as typed', async ({ page }) => {
  await open(page);
  await field(page, 'rate').fill('five');
  await pick(page, 'Borrowing');
  await ready(page, 'loan');
  await expect(field(page, 'rate')).toHaveValue('five');
  await expect(page.getByRole('alert')).toContainText('five');
});

test('a link’s unusable choice is named while the rest applies', async ({ page }) => {
  await open(page, '?kind=simple&find=pmt&pv=500&rate=10&years=2', 'simple-interest');
  await expect(page.getByRole('alert')).toContainText('find=pmt');
  await expect(result(page, 'fv')).toHaveText('$600.00');
});

test('a schedule of 40,000 payments is shown a page at a time, down to zero', async ({ page }) => {
  await open(page, '?kind=borrowing&find=pmt&pv=4000000&rate=0&years=1000&n=12&m=40', 'loan');
  await page.getByRole('button', { name: 'Payment by payment' }).click();
  await page.getByRole('button', { name: 'Last', exact: true }).click();
  const last = page.locator('tbody tr').last().locator('th, td');
  await expect(last).toHaveText(['40,000', '$100.00', '$0.00', '$100.00', '$0.00']);
  expect(await page.locator('tbody tr').count()).toBeLessThan(100);
  await field(page, 'pv').fill('8000000');
  await expect(last).toHaveText(['40,000', '$200.00', '$0.00', '$200.00', '$0.00']);
});

test('three plain questions lead to a calculator, by touch or by keyboard', async ({ page }) => {
  await open(page);
  await page.getByRole('link', { name: 'Find the right calculator' }).click();
  const answer = (name: string) => page.getByRole('link', { name });
  await expect(answer('Something else')).toHaveAttribute('href', '/calculator/timeline/');
  await page.getByText('Regular payments', { exact: true }).click();
  await page.getByText('They repay a debt').click();
  await expect(answer('How much I still owe')).toBeVisible();

  await page.getByText('One amount of money', { exact: true }).click();
  await expect(answer('How much I still owe')).toBeHidden();
  for (const key of ['Tab', 'ArrowDown', 'ArrowDown', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await ready(page, 'growth-rate');
  await expect(result(page, 'rate')).toHaveText('−14.76%');
});
