import { violations } from './axe.ts';
import { expect, test } from './site.ts';

test('a wrong figure or calculation is set beside the right sum', async ({ page }) => {
  await page.goto('/calculator/future-value/?pv=2500&rate=6&years=4&n=1');
  await page
    .locator('[data-example][data-ready]')
    .getByRole('button', { name: 'I got a different answer' })
    .click();
  const panel = page.locator('.different-answer');
  const field = panel.locator('input[name="answer"]');
  const marked = (side) => panel.locator(`[data-sum="${side}"] [data-role="differs"]`);
  async function submit(typed) {
    await field.fill(typed);
    await field.press('Enter');
  }

  await submit((2500 * 1.005 ** 4).toFixed(2));
  await expect(panel.locator('[data-mistake="payments-per-year"]')).toContainText('2ND P/Y');
  await expect(marked('yours')).toContainText('12');

  await field.fill('2500(1+.06)*4');
  await expect(panel.locator('[data-calculation]')).toContainText('10,600');
  await field.press('Enter');
  await expect(panel.locator('[data-mistake="times-for-power"]')).toContainText('Your calculation');
  await expect(marked('right')).toContainText('4');
  expect(await violations(page, { within: '.different-answer' })).toEqual([]);

  await submit((2500 * 1.015 ** 16).toFixed(2));
  await panel.getByRole('button', { name: /Switch .* quarterly/ }).click();
  await expect(panel.locator('[data-verdict="right"]')).toBeVisible();
  await expect(page.locator('select[name="n"]')).toHaveValue('4');

  await panel.getByLabel('I was working out').selectOption('interest');
  await expect(panel.locator('[data-mistake="other-result"]')).toBeVisible();
  await submit('=FV(6%/4,16,0,-2500)-2500');
  await expect(panel.locator('[data-verdict="right"]')).toBeVisible();
});
