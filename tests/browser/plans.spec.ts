import { sample } from '../sweep.ts';
import { pageCount } from './paper.ts';
import { expect, LESSONS, open, PAGES, test } from './site.ts';

const PLANS = PAGES.filter(({ path }) => /^\/plans\/.+/.test(path));

test('every lesson has a plan', () => {
  expect(PLANS.map(({ path }) => path.replace('plans', 'lessons'))).toEqual(LESSONS.map(({ path }) => path));
});

for (const { path } of sample(PLANS, 3)) {
  test(`${path} prints on one page, and its exit ticket and homework open`, async ({ page }) => {
    await open(page, path);
    expect([await pageCount(page, 'A4'), await pageCount(page, 'Letter')]).toEqual([1, 1]);
    const answer = (await page.locator('.plan-ticket b').textContent()).replace('Answer: ', '');
    await page.getByRole('link', { name: 'Exit ticket' }).click();
    await page.locator('input[name="answer"]').fill(answer);
    await page.keyboard.press('Enter');
    await expect(page.locator('[data-verdict="right"]')).toBeVisible();
    await page.goBack();
    await page.getByRole('link', { name: 'Homework notebook' }).click();
    await expect(page.locator('.notebook-question')).toHaveCount(5);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}
