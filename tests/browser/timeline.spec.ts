import { expectCleanInBothThemes } from './axe.ts';
import { expect, open, test } from './site.ts';

const PATH = '/calculator/timeline/';

async function dragBy(page, handle, across, down) {
  await handle.hover();
  const { x, y, width, height } = await handle.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + across, y + height / 2 + down, { steps: 3 });
  await page.mouse.up();
}

test('the picture, the rows and the steps are one timeline', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await open(page, `${PATH}?flows=-1000at0_tenat1_600at1_700at3&rates=10`);
  const box = (name) => page.getByRole('textbox', { name, exact: true }).first();
  const [value, row] = [
    page.locator('[data-result="value"]'),
    (number) => page.locator(`[data-row="${number}"]`),
  ];
  await expect(page.getByRole('alert')).toContainText('Row 2');
  await expect(value).toHaveText('$71.37');

  await page.locator('[data-step="3"]').hover();
  await expect(page.locator('[data-chart]')).toContainText('÷ 1.1³ → 525.92');
  await row(2).hover();
  await expect(page.locator('[data-pointed]')).toContainText('$600, back 1 year');

  const year = (await row(2).boundingBox()).x - (await row(1).boundingBox()).x;
  await dragBy(page, row(2), year, 4);
  await expect(box('Row 2: When')).toHaveValue('2 years');
  await expect(box('Row 2: Amount')).toHaveValue('$600');
  await dragBy(page, page.locator('[data-date]'), 3 * year, 0);
  await expect(value).toHaveText('$29.00');
  await expect(page.getByText('Value at year 3')).toBeVisible();
  await dragBy(page, row(3), 0, -20);
  await expect(box('Row 3: Amount')).toHaveValue(/^\$(9|1,0)\d0$/);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(value).toHaveText('$29.00');

  // What cannot be read is named, and stays with its row when another row goes.
  await box('Row 3: When').fill('soon');
  await page.getByRole('button', { name: 'Remove row 2' }).click();
  await expect(page.getByRole('alert').last()).toContainText('Row 2:');
  await expect(box('Row 2: When')).toHaveValue('soon');
  await box('Row 2: When').fill('2');
  await box('Row 2: Amount').fill('x');
  await expect(page.locator('[data-result="amount"]')).toHaveText('$1,210.00');
  await page.getByRole('radio', { name: 'the rate' }).check();
  await expect(page.locator('[data-result="rate"]')).toHaveText('10%');
  await expect(page).toHaveURL(/flows=-1000at0_1210at2&rates=10&find=rate&at=3/);

  await page.getByRole('button', { name: 'Cash-flow keys' }).click();
  await expect(page.getByText('irr(-1000,{0,1210},{1,1})')).toBeVisible();
  await expectCleanInBothThemes(page);
});

test('a pasted column of 400 amounts fills the rows, and a starter replaces it', async ({ page }) => {
  await open(page, PATH);
  await page.getByRole('button', { name: 'Paste a column' }).click();
  await page.locator('.timeline-rows textarea').fill(Array(400).fill('90').join('\n'));
  await page.getByRole('button', { name: /^Use / }).click();
  await expect(page.locator('[data-result="value"]')).toHaveText('$1,090.00');
  await expect(page.getByText('Rows 1 to 10 of 400')).toBeVisible();
  await page.getByLabel('Start from').selectOption('A bond');
  await expect(page.locator('[data-result="value"]')).toHaveText('$937.19');
});

test('a loan opens as a timeline that finds the same payment', async ({ page }) => {
  await open(page, '/calculator/loan/?pv=9000&rate=7&years=4');
  await page.getByRole('button', { name: 'As a timeline' }).click();
  await page.getByRole('link', { name: 'Open as a timeline' }).click();
  await expect(page.locator('[data-model="timeline"] [data-result="amount"]')).toHaveText('$215.52');
});
