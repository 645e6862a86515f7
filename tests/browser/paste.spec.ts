import { violations } from './axe.ts';
import { expect, test } from './site.ts';

test('a pasted table says how it was read, and its column and order can be switched', async ({ page }) => {
  await page.goto('/calculator/sequence/');
  await page.locator('[data-example][data-ready]').waitFor();
  const box = page.locator('textarea[name="returns"]');
  await box.fill('Year\tShares\tBonds\n2023\t-9%\t1%\n2022\t4%\t2%\n2021\t15%\t7%');
  const reading = page.getByRole('group', { name: 'How the paste was read' });
  await expect(reading).toContainText('first 15% (2021), last −9% (2023)');
  expect(await violations(page, { within: '.field-note' })).toEqual([]);
  await reading.getByLabel('Column').selectOption('Bonds');
  await expect(box).toHaveValue('7%, 2%, 1%');
  await reading.getByLabel('Order').selectOption('as pasted');
  await expect(page).toHaveURL(/returns=1_2_7/);
});
