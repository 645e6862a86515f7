import { violations } from './axe.ts';
import { expect, test } from './site.ts';

async function openPanel(page, query) {
  await page.goto(`/calculator/future-value/?${query}`);
  await page
    .locator('[data-example][data-ready]')
    .getByRole('button', { name: 'I got a different answer' })
    .click();
  const panel = page.locator('.different-answer');
  const field = panel.locator('input[name="answer"]');
  async function submit(typed) {
    await field.fill(typed);
    await field.press('Enter');
  }
  return { panel, field, submit };
}

test('a wrong figure or calculation is set beside the right sum', async ({ page }) => {
  const { panel, field, submit } = await openPanel(page, 'pv=2500&rate=6&years=4&n=1');
  const marked = (side) => panel.locator(`[data-sum="${side}"] [data-role="differs"]`);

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
  await panel.getByRole('button', { name: /Switch .*quarterly/ }).click();
  await expect(panel.locator('[data-verdict="right"]')).toBeVisible();
  await expect(page.locator('select[name="n"]')).toHaveValue('4');

  await panel.getByLabel('I was working out').selectOption('interest');
  await expect(panel.locator('[data-mistake="other-result"]')).toBeVisible();
  await submit('=FV(6%/4,16,0,-2500)-2500');
  await expect(panel.locator('[data-verdict="right"]')).toBeVisible();
});

test('an example explains a different answer, and checks the steps where no slip fits', async ({ page }) => {
  const { panel, submit } = await openPanel(page, 'pv=10000&rate=8&years=10&n=12');

  await submit('22,284.77');
  await expect(panel.locator('[data-mistake="rounded-early"]')).toContainText('rounded to 0.0067');
  await expect(panel.locator('[data-step="1"]')).toContainText('Rate for one month');
  await submit('lots');
  await expect(panel.getByRole('alert')).toContainText('“lots”');

  await submit('21589.25');
  await expect(panel.locator('[data-mistake="ignored-frequency"]')).toBeVisible();
  await page.locator('select[name="n"]').selectOption('1');
  await expect(panel.locator('.feedback')).toHaveAttribute('data-verdict', 'right');

  await submit('30451.24');
  await panel.getByRole('button', { name: 'Check my working step by step' }).click();
  await expect(panel.getByLabel('Growth in one year')).toBeFocused();
  for (const key of [...'1.08', 'Tab', ...'3.045', 'Enter']) await page.keyboard.press(key);
  await expect(panel.locator('[data-step="1"]')).toHaveAttribute('data-verdict', 'right');
  await expect(panel.locator('[data-step="2"]')).toHaveAttribute('data-verdict', 'wrong');
  expect(await violations(page, { within: '.different-answer' })).toEqual([]);
});
